namespace VoleFit.Summaries;

/// <summary>The ways in which a cycle's Floquet multipliers can cross the unit circle.</summary>
internal enum BifurcationKind
{
    /// <summary>A multiplier is 1. Two cycles meet and vanish.</summary>
    Fold,

    /// <summary>A multiplier is −1. A cycle of twice the period branches off.</summary>
    PeriodDoubling,

    /// <summary>A complex pair has modulus 1. A closed curve branches off.</summary>
    NeimarkSacker,
}

internal static class BifurcationKinds
{
    public static IReadOnlyList<BifurcationKind> All { get; } =
    [BifurcationKind.Fold, BifurcationKind.PeriodDoubling, BifurcationKind.NeimarkSacker];

    /// <summary>Its text in files and reports.</summary>
    public static string Name(this BifurcationKind kind) =>
        kind switch
        {
            BifurcationKind.Fold => "fold",
            BifurcationKind.PeriodDoubling => "period-doubling",
            _ => "Neimark-Sacker",
        };

    public static bool IsKnown(string name) => All.Any(kind => kind.Name() == name);

    public static BifurcationKind Named(string name) => All.First(kind => kind.Name() == name);
}
