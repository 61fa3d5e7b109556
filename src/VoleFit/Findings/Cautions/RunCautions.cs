using VoleFit.Dynamics;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Findings;

/// <summary>Some runs of a sweep have no outcome that says anything of the model.</summary>
internal sealed record FailedRuns(Outcome Outcome, int Count) : Caution("failed_runs")
{
    private static readonly (Outcome Outcome, string Failure)[] Failures =
    [
        (Outcome.Invalid, "have parameters that cannot hold together"),
        (Outcome.SolverFailed, "could not be finished by the solver"),
        (Outcome.Overflow, "overflowed"),
    ];

    public override Phrase Text =>
        $"{Words.Count(Count, "run")} {Failures.First(one => one.Outcome == Outcome).Failure}. "
        + $"Their outcome is \"{Outcome.Name}\".";

    public static IEnumerable<Caution> Among(IReadOnlyDictionary<string, int> runsByOutcome)
    {
        foreach ((Outcome outcome, _) in Failures)
        {
            if (runsByOutcome.TryGetValue(outcome.Name, out int count))
            {
                yield return new FailedRuns(outcome, count);
            }
        }
    }
}

/// <summary>A mechanism ran away, past what any census could hold.</summary>
internal sealed record NoCensusWritten(Problem Problem) : Caution("no_census")
{
    public override Phrase Text => $"No census was written. {Problem.Fault} {Problem.Cure}";
}

internal sealed record IdleSetting(string Name, int Sites, string Observation) : Caution("idle_setting")
{
    public override Phrase Text =>
        $"{Option.Set.With(Name)} has no effect with {Words.Count(Sites, "site")} "
        + $"and {Option.Observation.With(Observation)}.";
}

internal sealed record IdleLocalSetting(string Name) : Caution("idle_setting")
{
    public override Phrase Text =>
        $"{Option.Set.With(Name)} has no effect without several sites and {Option.Dynamics.With("regional")}.";
}

internal sealed record IdleOrder(int Order) : Caution("idle_setting")
{
    public override Phrase Text =>
        $"{Option.Order.With($"{Order}")} has no effect on spring and fall censuses, which take 2 or 4. "
        + $"Both were fitted, and weighed.";
}

internal sealed record EstimatesTakenAsIndependent() : Caution("independent_estimates")
{
    public override Phrase Text =>
        "The probabilities treat the four estimates as independent and normal. A season's two coefficients are "
        + "usually correlated, so they are rough; volefit fit on the census gives exact ones.";
}
