namespace VoleFit.Census;

internal enum Measure
{
    Count,
    Density,
}

/// <summary>A validated census, and the account of how its file was read.</summary>
internal sealed record CensusTable(string File, string Sha256, IReadOnlyList<CensusRow> Rows, Measure Measure)
{
    public const string UnnamedSite = "site", SimulatedPrefix = "simulated";

    /// <summary>Each column's role and each assumption, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<string> Covariates { get; init; } = [];

    public bool IsSimulated => File.StartsWith(SimulatedPrefix, StringComparison.OrdinalIgnoreCase)
        || Rows.All(row => row.Site.StartsWith(SimulatedPrefix, StringComparison.OrdinalIgnoreCase));

    /// <summary>The count or density in use, or NaN where nothing was trapped.</summary>
    public double Value(CensusRow row) => row.Effort == 0 ? double.NaN : Measure == Measure.Count ? row.Count : row.Density;

    public bool IsTrapped(CensusRow row) => Value(row) >= 0;
}
