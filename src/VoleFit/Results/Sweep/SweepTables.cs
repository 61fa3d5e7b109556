using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The CSV files of a sweep.</summary>
internal static class SweepTables
{
    public static List<ResultFile> Of(SweepMap map)
    {
        List<ResultFile> files = [new("sweep.csv", () => Runs(map.Runs))];
        if (map.Runs.Starts.Count > 0)
        {
            files.Add(new("shares.csv", () => Shares(map.Runs)));
        }

        if (map.Bifurcations is { } found)
        {
            files.Add(new("bifurcations.csv", () => Curves(found)));
        }

        return files;
    }

    /// <summary>A state's label as the name of a column.</summary>
    public static string FirstWord(string label) => label.Split(' ')[0];

    private static string Runs(SweepRuns sweep)
    {
        bool hasStarts = sweep.Starts.Count > 0;
        string[] startColumns = hasStarts
            ? ["start", .. sweep.Labels.Select(label => "start_" + FirstWord(label))]
            : [];
        var csv = new CsvText([.. AxisNames(sweep), .. startColumns, "outcome", "dominant_period", "amplitude"]);
        for (int run = 0; run < sweep.Runs.Length; run++)
        {
            double[] start = hasStarts ? StartOf(sweep, run) : [];
            string outcome = sweep.Names[(int)sweep.Outcome[run]];
            csv.Row([.. sweep.At(sweep.Cell(run)), .. start, outcome, sweep.DominantPeriod[run], sweep.Amplitude[run]]);
        }

        return csv.ToString();
    }

    /// <summary>Its number, from 1, and then its state.</summary>
    private static double[] StartOf(SweepRuns sweep, int run)
    {
        int start = (int)sweep.Runs[run] % sweep.Starts.Count;
        return [start + 1, .. sweep.Starts[start]];
    }

    private static string Shares(SweepRuns sweep)
    {
        var csv = new CsvText([.. AxisNames(sweep), "outcome", "runs", "share"]);
        foreach (IGrouping<int, int> cell in Enumerable.Range(0, sweep.Runs.Length).GroupBy(sweep.Cell))
        {
            foreach ((string outcome, int count) in cell.CountBy(run => sweep.Names[(int)sweep.Outcome[run]]))
            {
                csv.Row([.. sweep.At(cell.Key), outcome, count, count / (double)cell.Count()]);
            }
        }

        return csv.ToString();
    }

    private static string Curves(Bifurcations found)
    {
        var csv = new CsvText("curve", "orbit_period", "type", "l", "g", "bounds_stable");
        foreach ((int index, BifurcationCurve curve) in found.Curves.Index())
        {
            for (int point = 0; point < curve.First.Length; point++)
            {
                csv.Row(
                    index + 1,
                    curve.Period,
                    curve.Kind,
                    curve.First[point],
                    curve.Second[point],
                    curve.BoundsStable[point]
                );
            }
        }

        return csv.ToString();
    }

    private static IEnumerable<string> AxisNames(SweepRuns sweep) => sweep.Axes.Select(axis => axis.Name);
}
