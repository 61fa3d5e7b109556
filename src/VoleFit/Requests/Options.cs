namespace VoleFit.Requests;

/// <summary>What the user asked for. Each property is the command-line option of the same name; null is its default.</summary>
internal sealed record Options
{
    public string? Model { get; init; }

    public IReadOnlyList<string>? Column { get; init; }

    public IReadOnlyList<string>? Missing { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public string? DateFormat { get; init; }

    public string? Decimal { get; init; }

    public string? SeasonMonths { get; init; }

    public string? Effort { get; init; }

    public IReadOnlyList<string>? Site { get; init; }

    public IReadOnlyList<string>? Species { get; init; }

    public string? Years { get; init; }

    public string? Group { get; init; }

    public string? Season { get; init; }

    public int? Split { get; init; }

    public IReadOnlyList<string>? Exclude { get; init; }

    public double? Step { get; init; }

    public int? Order { get; init; }

    public IReadOnlyList<string>? Covariate { get; init; }

    public IReadOnlyList<string>? Prior { get; init; }

    public string? Resource { get; init; }

    public string? Consumer { get; init; }

    public string? Observation { get; init; }

    public double? Offset { get; init; }

    public double? SummerLength { get; init; }

    public IReadOnlyList<string>? Set { get; init; }

    public IReadOnlyList<string>? Vary { get; init; }

    public int? Starts { get; init; }

    public bool? Continuation { get; init; }

    public string? Shard { get; init; }

    public string? Models { get; init; }

    public int? Forecast { get; init; }

    public string? SiteCounts { get; init; }

    public string? Durations { get; init; }

    public double? Catch { get; init; }

    public int? Studies { get; init; }

    public IReadOnlyList<string>? Scenario { get; init; }

    public double? PriorScale { get; init; }

    public double? S1 { get; init; }

    public double? S2 { get; init; }

    public double? W1 { get; init; }

    public double? W2 { get; init; }

    public double? S1Se { get; init; }

    public double? S2Se { get; init; }

    public double? W1Se { get; init; }

    public double? W2Se { get; init; }

    public string? Method { get; init; }

    public int? Chains { get; init; }

    public int? Draws { get; init; }

    public long? Seed { get; init; }
}
