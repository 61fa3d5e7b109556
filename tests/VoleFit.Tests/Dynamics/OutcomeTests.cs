using VoleFit.Dynamics;
using VoleFit.Summaries;

namespace VoleFit.Tests.Dynamics;

public class OutcomeTests
{
    [Theory]
    [InlineData("stable", nameof(OutcomeKind.Stable), 1)]
    [InlineData("annual", nameof(OutcomeKind.Annual), 1)]
    [InlineData("4-year", nameof(OutcomeKind.Periodic), 4)]
    [InlineData("12-step", nameof(OutcomeKind.Periodic), 12)]
    [InlineData("cyclic", nameof(OutcomeKind.Cyclic), null)]
    [InlineData("chaos", nameof(OutcomeKind.Chaos), null)]
    [InlineData("quasi-periodic", nameof(OutcomeKind.QuasiPeriodic), null)]
    [InlineData("damped cycle", nameof(OutcomeKind.DampedCycle), 1)]
    [InlineData("damped 2-year", nameof(OutcomeKind.DampedTwoYear), 1)]
    [InlineData("unbounded", nameof(OutcomeKind.Unbounded), null)]
    [InlineData("declining", nameof(OutcomeKind.Declining), null)]
    [InlineData("asymptotic", nameof(OutcomeKind.Asymptotic), null)]
    [InlineData("crash", nameof(OutcomeKind.Crash), null)]
    [InlineData("overflow", nameof(OutcomeKind.Overflow), null)]
    [InlineData("solver-failed", nameof(OutcomeKind.SolverFailed), null)]
    [InlineData("invalid", nameof(OutcomeKind.Invalid), null)]
    [InlineData("semi-stable", nameof(OutcomeKind.Unknown), null)]
    public void A_stored_name_gives_its_kind_and_period(string name, string kind, int? period)
    {
        var outcome = Outcome.Named(name);
        Assert.Equal(name, outcome.Name);
        Assert.Equal(kind, outcome.Kind.ToString());
        Assert.Equal(period, outcome.Period);
    }

    [Fact]
    public void Outcomes_are_counted_together_when_their_names_are_the_same()
    {
        Outcome[] outcomes = [Outcome.Cyclic(3), Outcome.Cyclic(), Outcome.Periodic(3), Outcome.Periodic(4)];
        Assert.Equal(["cyclic", "3-year", "4-year"], outcomes.Distinct().Select(outcome => outcome.Name));
    }

    [Fact]
    public void Bifurcations_keep_their_stored_names()
    {
        string[] names = ["fold", "period-doubling", "Neimark-Sacker"];
        Assert.Equal(names, BifurcationKinds.All.Select(kind => kind.Name()));
        Assert.Equal(BifurcationKinds.All, names.Select(BifurcationKinds.Named));
    }
}
