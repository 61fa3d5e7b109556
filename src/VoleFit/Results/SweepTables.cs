using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The CSV files of a sweep.</summary>
internal static class SweepTables
{
    public static List<(string, Func<string>)> Of(ModelResult result) =>
        [
            ("sweep.csv", () => Runs(result.Sweep!)),
            .. result.Sweep!.Starts.Count > 0
                ? [("shares.csv", () => Shares(result.Sweep))]
                : Array.Empty<(string, Func<string>)>(),
            .. result.Bifurcations is { } found
                ? [("bifurcations.csv", () => Curves(found))]
                : Array.Empty<(string, Func<string>)>(),
        ];

    private static string Runs(SweepRuns sweep)
    {
        bool many = sweep.Starts.Count > 0;
        var csv = new CsvText([
            .. sweep.Axes.Select(axis => axis.Name),
            .. many
                ? ["start", .. sweep.Labels.Select(label => "start_" + label.Split(' ')[0])]
                : Array.Empty<string>(),
            "outcome",
            "dominant_period",
            "amplitude",
        ]);
        for (int i = 0; i < sweep.Runs.Length; i++)
        {
            int start = many ? (int)sweep.Runs[i] % sweep.Starts.Count : 0;
            csv.Row([
                .. sweep.At(sweep.Cell(i)),
                .. many ? [start + 1.0, .. sweep.Starts[start]] : Array.Empty<double>(),
                sweep.Names[(int)sweep.Outcome[i]],
                sweep.DominantPeriod[i],
                sweep.Amplitude[i],
            ]);
        }

        return csv.ToString();
    }

    private static string Shares(SweepRuns sweep)
    {
        var csv = new CsvText([.. sweep.Axes.Select(axis => axis.Name), "outcome", "runs", "share"]);
        foreach (var cell in sweep.Outcome.Index().GroupBy(run => sweep.Cell(run.Index), run => (int)run.Item))
        {
            foreach ((int outcome, int count) in cell.CountBy(outcome => outcome))
            {
                csv.Row([.. sweep.At(cell.Key), sweep.Names[outcome], count, count / (double)cell.Count()]);
            }
        }

        return csv.ToString();
    }

    private static string Curves(Bifurcations found)
    {
        var csv = new CsvText("curve", "orbit_period", "type", "l", "g", "bounds_stable");
        foreach ((int i, BifurcationCurve curve) in found.Curves.Index())
        {
            for (int k = 0; k < curve.First.Length; k++)
            {
                csv.Row(i + 1, curve.Period, curve.Kind, curve.First[k], curve.Second[k], curve.BoundsStable[k]);
            }
        }

        return csv.ToString();
    }
}
