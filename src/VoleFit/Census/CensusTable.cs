namespace VoleFit.Census;

/// <summary>What a census's values are.</summary>
internal enum Measure
{
    /// <summary>Animals caught, perhaps with the effort that it took.</summary>
    Count,

    /// <summary>An index of density.</summary>
    Density,
}

/// <summary>A validated census, and the account of how its file was read.</summary>
internal sealed record CensusTable(string File, string Sha256, IReadOnlyList<CensusRow> Rows, Measure Measure)
{
    public const string UnnamedSite = "site";

    /// <summary>A file with this at the start of its name, or of every site's, is reported as simulated.</summary>
    public const string SimulatedPrefix = "simulated";

    public Origin Origin { get; init; } = new();

    /// <summary>Each column's role and each assumption, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<string> Covariates { get; init; } = [];

    /// <summary>The heading of the rows' methods, if the user named one.</summary>
    public string? MethodColumn { get; init; }

    /// <summary>The heading of the rows' gradient, if the user named one.</summary>
    public string? GradientColumn { get; init; }

    /// <summary>The seasons were read as northern ones, but the file suggests that they are not.</summary>
    public bool LooksSouthern { get; init; }

    public bool IsSimulated => SaysSimulated(File) || Rows.All(row => SaysSimulated(row.Site));

    /// <summary>The count or density in use, or NaN where nothing was trapped.</summary>
    public double Value(CensusRow row)
    {
        if (row.Effort == 0)
        {
            return double.NaN;
        }

        return Measure == Measure.Count ? row.Count : row.Density;
    }

    public bool IsTrapped(CensusRow row) => Value(row) >= 0;

    private static bool SaysSimulated(string name) =>
        name.StartsWith(SimulatedPrefix, StringComparison.OrdinalIgnoreCase);
}
