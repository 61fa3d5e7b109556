using ScottPlot;
using VoleFit.Dynamics;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The colour of each outcome of a sweep. The commonest have their own, and the rest share one.</summary>
internal sealed class OutcomeColours
{
    private static readonly Color[] Distinct = Palette.Outcomes[..^1];
    private static readonly Swatch Rarer = new("rarer outcomes", Palette.Outcomes[^1]);

    private readonly SweepRuns sweep;

    /// <summary>In the order of the sweep's names of outcomes.</summary>
    private readonly Swatch[] swatches;

    public OutcomeColours(SweepMap map)
    {
        sweep = map.Runs;
        string[] commonest = Commonest(map);
        swatches = [.. sweep.Names.Select(name => SwatchOf(name, commonest))];
    }

    /// <summary>The outcomes that are words come first, and then the cycles, from the shortest.</summary>
    public Key[] Legend =>
        [
            .. swatches
                .Distinct()
                .OrderBy(swatch => IsCycle(swatch.Label) ? swatch.Label.Length : 0)
                .ThenBy(swatch => swatch.Label, StringComparer.Ordinal)
                .Select(swatch => new Key(swatch.Label, swatch.Colour, Mark.Tile)),
        ];

    public Color OfRun(int run) => swatches[(int)sweep.Outcome[run]].Colour;

    private static bool IsCycle(string name) => Outcome.Named(name).Kind == OutcomeKind.Periodic;

    /// <summary>Some outcomes look the same in every sweep.</summary>
    private static Color? Reserved(string name) =>
        Outcome.Named(name).Kind switch
        {
            OutcomeKind.Stable or OutcomeKind.Annual => Palette.Pale,
            OutcomeKind.Crash or OutcomeKind.Unbounded => Palette.Ink,
            OutcomeKind.Chaos or OutcomeKind.QuasiPeriodic => Palette.Grey,
            OutcomeKind.Invalid => Colors.White,
            _ => null,
        };

    /// <summary>Those that get a distinct colour. Shorter names go first, so 9-year precedes 10-year.</summary>
    private static string[] Commonest(SweepMap map)
    {
        Dictionary<string, int> runs = map.RunsByOutcome();
        IEnumerable<string> unreserved = runs.Keys.Where(name => Reserved(name) is null);
        IEnumerable<string> chosen = unreserved.OrderByDescending(name => runs[name]).Take(Distinct.Length);
        return [.. chosen.Order(StringComparer.Ordinal).OrderBy(name => name.Length)];
    }

    private static Swatch SwatchOf(string name, string[] commonest)
    {
        if (Reserved(name) is { } colour)
        {
            return new(name, colour);
        }

        int place = Array.IndexOf(commonest, name);
        return place < 0 ? Rarer : new(name, Distinct[place]);
    }

    private sealed record Swatch(string Label, Color Colour);
}
