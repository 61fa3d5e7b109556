using ScottPlot;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>Bifurcation diagrams and maps.</summary>
internal sealed class SweepFigures
{
    private static readonly Color[] Colours =
        [Palette.Sky, Palette.Orange, Palette.Green, Palette.Purple, Palette.Blue, Palette.Red, new(240, 228, 66), new(136, 34, 85), new(153, 153, 51), new(51, 34, 136), new(68, 170, 153)];

    private static readonly Color[] CurveColours = [Palette.Red, Palette.Blue, Palette.Green];
    private readonly SweepRuns sweep;
    private readonly Bifurcations? found;
    private readonly (string Name, Color Colour)[] kinds;
    private readonly IGrouping<int, int>[] cells;

    public SweepFigures(ModelResult result)
    {
        (sweep, found) = (result.Sweep!, result.Bifurcations);
        cells = [.. Enumerable.Range(0, sweep.Runs.Length).GroupBy(sweep.Cell)];
        static Color? Fixed(string name) => name switch { "stable" or "annual" => Palette.Pale, "crash" or "unbounded" => Palette.Ink, "chaos" or "quasi-periodic" => Palette.Grey, "invalid" => Colors.White, _ => null };
        string[] named = [.. sweep.Outcome.CountBy(outcome => sweep.Names[(int)outcome]).Where(one => Fixed(one.Key) is null).OrderByDescending(one => one.Value).Select(one => one.Key)
            .Take(Colours.Length - 1).OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal)];
        kinds = [.. sweep.Names.Select(name => Fixed(name) is { } colour ? (name, colour) : named.Contains(name) ? (name, Colours[Array.IndexOf(named, name)]) : ("rarer outcomes", Colours[^1]))];
    }

    private Key[] Legend => [.. kinds.Distinct().OrderBy(kind => char.IsDigit(kind.Name[0]) ? kind.Name.Length : 0).ThenBy(kind => kind.Name, StringComparer.Ordinal).Select(kind => new Key(kind.Name, kind.Colour, Mark.Area))];

    public IEnumerable<Figure> All()
    {
        bool many = sweep.Starts.Count > 1;
        if (sweep.Axes.Count == 1)
        {
            yield return new("bifurcation", "The abundances that runs settle into, once a year. One dot at a value is a steady state, a few are a cycle, and a smear is quasi-periodic or chaotic. Below are the dominant period, the amplitude and the outcomes.",
                1, 200, () => [Diagram(), Along("Dominant period", sweep.DominantPeriod), Along("Amplitude (SD of log10)", sweep.Amplitude), Shares()], Legend);
        }

        if (sweep.Axes.Count == 2)
        {
            yield return new("outcomes", "What runs settle into." + (many ? " Each cell is divided among the outcomes of its starts." : "") + (found is null ? "" : " The lines are the bifurcations that bound stable cycles: fold (red), period-doubling (blue) and Neimark–Sacker (green)."),
                1, 420, () => [Curves(Outcomes(), _ => true, thinToo: false)], Legend);
            yield return Heat("dominant-period", "The dominant period, in years", sweep.DominantPeriod, 10);
            yield return Heat("amplitude", "The amplitude: the standard deviation of log10 abundance from year to year", sweep.Amplitude, double.MaxValue);
        }

        if (found is not null)
        {
            yield return new("tongues", "The Arnold tongues. Cycles exist between the fold curves. A curve is thick where the cycle is stable on one side of it, and dark bars are the ranges on which continuation found it stable. Shaded cells are where the sweep found it.",
                2, 270, () => Enumerable.Range(2, 4).Select(period => Tongue(period)), [.. Dynamics.Cycle.Kinds.Select((kind, i) => new Key(kind, CurveColours[i], Mark.Line))]);
        }

        if (many && cells.MaxBy(cell => cell.Count() - cell.CountBy(run => sweep.Outcome[run]).Max(same => same.Value)) is { } mixed)
        {
            string where = sweep.Axes.Count == 0 ? "" : " where they differ most, at " + Words.List(sweep.Axes.Zip(sweep.At(mixed.Key), (axis, value) => $"{axis.Name} = {Words.Number(value)}"));
            yield return new("basins", $"The basins of attraction: each start, coloured by its outcome{where}. More --starts draw them more finely.", 1, sweep.Labels.Count > 1 ? 360 : 130, () => [Basins([.. mixed])], Legend);
        }
    }

    private static string Label(Axis axis) => $"{axis.Name}: {axis.Meaning.Split(';')[0]}";

    private static (double Low, double High) Edges(Axis axis, double value)
    {
        double[] v = axis.Values;
        int i = Array.BinarySearch(v, value);
        double Gap(int j) => v.Length == 1 ? 0.5 : (v[Math.Clamp(j, 1, v.Length - 1)] - v[Math.Clamp(j, 1, v.Length - 1) - 1]) / 2;
        return (value - Gap(i), value + Gap(i + 1));
    }

    private Color Colour(int run) => kinds[(int)sweep.Outcome[run]].Colour;

    private Chart Frame(string y, string title = "", bool logY = false)
    {
        Chart chart = new Chart(Label(sweep.Axes[0]), y, title) { LogY = logY }.XRange(Edges(sweep.Axes[0], sweep.Axes[0].Values[0]).Low, Edges(sweep.Axes[0], sweep.Axes[0].Values[^1]).High);
        return sweep.Axes.Count < 2 ? chart : chart.YRange(Edges(sweep.Axes[1], sweep.Axes[1].Values[0]).Low, Edges(sweep.Axes[1], sweep.Axes[1].Values[^1]).High);
    }

    /// <summary>Splits each cell from bottom to top among its colours.</summary>
    private Chart Fill(Chart chart, Func<IGrouping<int, int>, IEnumerable<Color>> colours) => chart.Tiles([.. cells.SelectMany(cell =>
    {
        double[] at = sweep.At(cell.Key);
        ((double left, double right), (double bottom, double top)) = (Edges(sweep.Axes[0], at[0]), at.Length > 1 ? Edges(sweep.Axes[1], at[1]) : (0, 1));
        var parts = colours(cell).CountBy(colour => colour).OrderBy(part => part.Key.ARGB).ToArray();
        double unit = (top - bottom) / parts.Sum(part => part.Value);
        return parts.Select(part => (new CoordinateRect(left, right, bottom, bottom += unit * part.Value), part.Key)).ToArray();
    })]);

    private Chart Outcomes() => Fill(Frame(Label(sweep.Axes[1])), cell => cell.Select(Colour));

    private Chart Shares() => Fill(Frame("Share of starts").YRange(0, 1), cell => cell.Select(Colour));

    private Chart Diagram()
    {
        (double X, double Y)[] dots = [.. sweep.Settled!.SelectMany((values, run) => values.Select(value => (sweep.At(sweep.Cell(run))[0], Math.Round(Math.Log10(value), 2)))).Distinct()];
        dots = Stats.Thin(dots, 12_000);
        return Frame(Words.Capital(sweep.Labels[0]), logY: true).Dots([.. dots.Select(dot => dot.X)], [.. dots.Select(dot => dot.Y)], Palette.Ink.WithAlpha(0.7), dots.Length > 1000 ? 1.8f : 3.5f);
    }

    private Chart Along(string label, double[] values)
    {
        (double X, double Y)[] dots = Stats.Thin([.. values.Select((value, run) => (sweep.At(sweep.Cell(run))[0], Math.Round(value, 2))).Distinct()], 4000);
        return Frame(label).Dots([.. dots.Select(dot => dot.X)], [.. dots.Select(dot => dot.Y)], Palette.Blue, 3.5f);
    }

    private Figure Heat(string name, string caption, double[] values, double ceiling)
    {
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        (double low, double high) = (known.Min(), Math.Max(Math.Min(known.Max(), ceiling), known.Min() + 1e-6));
        var map = new ScottPlot.Colormaps.Viridis();
        Color Shade(double value) => double.IsNaN(value) ? Colors.White : map.GetColor(Math.Round(Math.Clamp((value - low) / (high - low), 0, 1) * 63) / 63);
        return new(name, caption + (sweep.Starts.Count > 1 ? ", averaged over the starts" : "") + ". A white cell has none.", 1, 320,
            () => [Fill(Frame(Label(sweep.Axes[1])), cell => [Shade(Stats.KnownMean([.. cell.Select(run => values[run])]))])],
            [.. Enumerable.Range(0, 7).Select(i => low + ((high - low) * i / 6)).Select(value => new Key(Words.Number(Math.Round(value, 4), 2) + (value >= ceiling - 1e-9 ? " or more" : ""), Shade(value), Mark.Area))]);
    }

    private Chart Tongue(int period)
    {
        Chart chart = Fill(Frame(Label(sweep.Axes[1]), $"{period}-year cycles"), cell => cell.Any(run => sweep.Names[(int)sweep.Outcome[run]] == $"{period}-year") ? [Palette.Sky.WithAlpha(0.35)] : []);
        foreach (Tongue tongue in found!.Tongues.Where(tongue => tongue.Period == period))
        {
            Line(chart, [tongue.First, tongue.First], [tongue.From, tongue.To], Palette.Ink, 2.5f);
        }

        // The 2- and 4-year cycles are born where a cycle of half their length doubles.
        return Curves(chart, curve => curve.Period == period || (2 * curve.Period == period && curve.Kind == Dynamics.Cycle.Kinds[1]), thinToo: true);
    }

    private Chart Curves(Chart chart, Func<BifurcationCurve, bool> shown, bool thinToo)
    {
        foreach (BifurcationCurve curve in found?.Curves.Where(shown) ?? [])
        {
            Color colour = CurveColours[Dynamics.Cycle.Kinds.ToList().IndexOf(curve.Kind)];
            Line(chart, curve.First, thinToo ? curve.Second : [.. curve.Second.Select(_ => double.NaN)], colour, 0.7f);
            Line(chart, curve.First, [.. curve.Second.Select((value, i) => curve.BoundsStable[i] > 0 ? value : double.NaN)], colour, thinToo ? 2 : 1.3f);
        }

        return chart;
    }

    private void Line(Chart chart, double[] first, double[] second, Color colour, float width) =>
        chart.Line(sweep.Axes[0].Name == "l" ? first : second, sweep.Axes[0].Name == "l" ? second : first, colour, width);

    private Chart Basins(int[] runs)
    {
        bool pair = sweep.Labels.Count > 1;
        var chart = new Chart($"At the start: {sweep.Labels[0]}", pair ? $"At the start: {sweep.Labels[1]}" : "") { HideY = !pair };
        foreach (IGrouping<Color, double[]> same in Stats.Thin(runs, 10_000).GroupBy(Colour, run => sweep.Starts[(int)sweep.Runs[run] % sweep.Starts.Count]))
        {
            chart.Dots([.. same.Select(start => start[0])], [.. same.Select(start => pair ? start[1] : 0)], same.Key == Palette.Pale ? new(200, 200, 200) : same.Key, (float)Math.Clamp(400 / Math.Sqrt(runs.Length), 4, 14));
        }

        return chart;
    }
}
