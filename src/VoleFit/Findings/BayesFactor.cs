using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>The log of how much more probable a census is under one scenario than another, and its Monte Carlo error.</summary>
internal readonly record struct BayesFactor(double Log, double Error)
{
    public bool FavoursFirst => Log > 0;

    public bool IsModerate => Reaches(Thresholds.ModerateBayesFactor);

    public bool IsStrong => Reaches(Thresholds.StrongBayesFactor);

    public static BayesFactor Of(Evidence first, Evidence second) =>
        new(first.LogEvidence - second.LogEvidence, double.Hypot(first.Mcse, second.Mcse));

    public static BayesFactor Of(ScenarioResult first, ScenarioResult second) =>
        Of(new Evidence(first.LogEvidence, first.Mcse), new Evidence(second.LogEvidence, second.Mcse));

    /// <summary>In either direction, after allowing for its error.</summary>
    private bool Reaches(double factor) => Math.Abs(Log) - (Thresholds.StandardErrors * Error) >= Math.Log(factor);
}
