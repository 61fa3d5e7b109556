using System.Text.Json.Serialization;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>One model on one population. A command fills the keys that apply to it.</summary>
internal sealed record StoredEntry
{
    public required string Model { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? Group { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? Species { get; init; }

    /// <summary>The part of a split census.</summary>
    public string? Years { get; init; }

    /// <summary>Why this model was used, when the user named none.</summary>
    public string? Choice { get; init; }

    /// <summary>True too when nothing was sampled.</summary>
    public bool Converged { get; init; } = true;

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public StoredFindings? Findings { get; init; }

    public string? Observation { get; init; }

    /// <summary>What was added to each value to give observed log abundance.</summary>
    public double? Offset { get; init; }

    public DataSummary? Data { get; init; }

    /// <summary>The trapping methods, if their factors on the catch are among the parameters.</summary>
    public MethodSummary? Catchability { get; init; }

    public IReadOnlyList<SiteCoverage>? Coverage { get; init; }

    public Dictionary<string, Summary>? Parameters { get; init; }

    /// <summary>
    /// Quantities that exist in only some draws, such as the period, and so have no chain diagnostics.
    /// </summary>
    public Dictionary<string, Summary>? Derived { get; init; }

    public Dictionary<string, LeastSquaresEstimate>? LeastSquares { get; init; }

    /// <summary>How many cases each regression had.</summary>
    public Dictionary<string, int>? Cases { get; init; }

    public Dictionary<string, double>? Probabilities { get; init; }

    public IReadOnlyList<CriterionResult>? Criteria { get; init; }

    public MechanismResult? Mechanism { get; init; }

    public Dictionary<string, ScenarioResult>? Scenarios { get; init; }

    public string? Verdict { get; init; }

    public string? VerdictReason { get; init; }

    /// <summary>That of the thesis's scenarios alone.</summary>
    public string? LinearVerdict { get; init; }

    public string? LinearVerdictReason { get; init; }

    public LibraryResult? Library { get; init; }

    /// <summary>The predator's over the vegetation's.</summary>
    public double? LogBayesFactor { get; init; }

    public IReadOnlyList<DesignPower>? Power { get; init; }

    public IReadOnlyList<Study>? Studies { get; init; }

    public IReadOnlyList<RunSummary>? Runs { get; init; }

    public Forecast? Forecast { get; init; }

    public Comparison? Comparison { get; init; }

    public string? Outcome { get; init; }

    public double? Period { get; init; }

    public double? DominantPeriod { get; init; }

    public double? Amplitude { get; init; }

    /// <summary>Absent where the run ended, or neighbouring runs merge exactly.</summary>
    public double? Lyapunov { get; init; }

    public SkeletonRun? Skeleton { get; init; }

    public IReadOnlyList<string>? Remarks { get; init; }

    /// <summary>The paper that a mechanistic model is from.</summary>
    public string? Source { get; init; }

    public SweepRuns? Sweep { get; init; }

    public Bifurcations? Bifurcations { get; init; }

    public IReadOnlyList<ReplicatedTable>? Replication { get; init; }

    /// <summary>The settings that are words.</summary>
    public Dictionary<string, string>? Choices { get; init; }

    /// <summary>Where species were fitted together: each one's census, fitted abundance and checks.</summary>
    public IReadOnlyList<StoredEntry>? BySpecies { get; init; }

    public Dictionary<string, Check>? Checks { get; init; }

    public Replicates? Replicates { get; init; }

    public ResidualCheck? Residuals { get; init; }

    public Trend? Trend { get; init; }

    public SiteSynchrony? Synchrony { get; init; }

    public Change? Change { get; init; }

    /// <summary>In each period of a change.</summary>
    public IReadOnlyList<CycleInPart>? CycleByPart { get; init; }

    public Dictionary<string, string>? Priors { get; init; }

    /// <summary>The values that a simulation ran with.</summary>
    public Dictionary<string, double>? Settings { get; init; }

    public Dictionary<string, PriorCheck>? PriorChecks { get; init; }

    /// <summary>Each covariate effect's name, with the standard deviation that it is given per.</summary>
    public Dictionary<string, double>? CovariateSds { get; init; }

    /// <summary>Results that are single numbers.</summary>
    public Dictionary<string, double>? Values { get; init; }

    public IReadOnlyList<OrderFit>? Orders { get; init; }

    public Spectrum? Spectrum { get; init; }

    public StoredRegion? Region { get; init; }

    public WeighedOrders? Lags { get; init; }

    public GrowthIntervals? Intervals { get; init; }

    public SamplerSummary? Sampler { get; init; }

    public Abundance? Abundance { get; init; }

    /// <summary>Evenly thinned draws, for figures.</summary>
    public Dictionary<string, double[]>? Sample { get; init; }

    [JsonIgnore]
    public IReadOnlyList<StoredEntry> Parts => BySpecies ?? [this];

    [JsonIgnore]
    public string Label => string.Join(", ", new[] { Species, Group, Years }.OfType<string>());
}
