namespace VoleFit.Summaries;

/// <summary>The log of the probability of a census under a scenario, with its Monte Carlo error.</summary>
internal sealed record Evidence(double LogEvidence, double Mcse);

/// <summary>One scenario of the evidence test. Its effects are season length × parameter.</summary>
internal sealed record ScenarioResult(
    double LogEvidence,
    double Mcse,
    string Vole,
    IReadOnlyList<string> Absent,
    double PriorKept,
    int Runs,
    int Particles,
    Dictionary<string, Evidence> ByPriorScale,
    Dictionary<string, Summary> Parameters,
    Dictionary<string, Check> Checks,
    Replicates Replicates,
    Bands? Unseen = null
)
{
    /// <summary>An older result has none.</summary>
    public SummerPath? SummerPath { get; init; }
}

/// <summary>One design of a power analysis. Right, undecided and wrong add to 1.</summary>
internal sealed record DesignPower(int Sites, int Years, int Studies, Dictionary<string, Share> Shares)
{
    /// <summary>The same for the library's verdict. Only the shard with the design's first study has it.</summary>
    public LibraryPerformance? Library { get; init; }
}

/// <summary>How one simulated study came out. The log Bayes factor is the true scenario's over the other.</summary>
internal sealed record Study(
    int Sites,
    int Years,
    int Number,
    string Truth,
    string Verdict,
    double LogBayesFactor,
    string SignRule
);
