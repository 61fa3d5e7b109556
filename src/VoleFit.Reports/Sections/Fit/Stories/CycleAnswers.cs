using System.Diagnostics;
using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Is the population regulated, and does it cycle? For any model with a place in Royama's triangle.</summary>
internal static class CycleAnswers
{
    public const string Question = "Does it cycle?";

    private static string Meaning =>
        $"A cycle is a wave that keeps at least {Say.ShareInWords(Wave.LeastVisibleDamping)} its size each year.";

    public static Answer IsRegulated(RegulationFinding finding, Estimation estimation)
    {
        string coefficients =
            estimation is Bayesian
                ? ""
                : $"The yearly coefficients are {YearlyCoefficients(estimation)}, with 95% intervals in brackets.";
        return RegulationAnswer.Of(finding, coefficients);
    }

    public static Answer DoesCycle(CycleFinding finding) =>
        finding switch
        {
            ProbableCycle cycle => new(Question, Verdict(cycle), Detail(cycle)) { Brief = Brief(cycle) },
            ChangingCycle cycle => ChangingCycleAnswer.Of(cycle),
            EstimatedCycle cycle => new(Question, Verdict(cycle), Detail(cycle.Place)),
            NoDelayFitted => new(
                Question,
                "A model of order 1 cannot say.",
                $"A cycle needs delayed density dependence. Fit it with {Option.Order} 2."
            ),
            _ => throw new UnreachableException(),
        };

    private static string YearlyCoefficients(Estimation estimation)
    {
        static bool IsYearly(Parameter one) => one.YearlyLag is not null || one == AnnualParameters.Intercept;

        IEnumerable<Parameter> yearly = estimation.LeastSquares?.Estimates.Parameters.Where(IsYearly) ?? [];
        return Words.List(yearly.Select(alpha => $"{alpha.Name} = {Say.Estimate(estimation, alpha)}"));
    }

    private static string Verdict(EstimatedCycle cycle) =>
        cycle switch
        {
            { IsVisible: true } => $"The estimates show a cycle of about {Years(cycle.Place.Period)} years.",
            { Place.Cyclic: true } => "The estimates show no cycle that anyone would see.",
            _ => "The estimates show no lasting cycle.",
        };

    private static string Detail(Royama place)
    {
        const string NoInterval = "Least squares gives no probability or interval for this.";
        if (!place.Cyclic)
        {
            return NoInterval;
        }

        return $"They give swings with a period of {Years(place.Period)} years that keep "
            + $"{Words.Percent(place.Damping)} of their size each year. {NoInterval}";
    }

    /// <summary>Every verdict has the probability, and the period if any draw has one.</summary>
    private static string Verdict(ProbableCycle cycle)
    {
        string answer = Say.Verdict(cycle.Answer);
        string chance = Say.Chance(cycle.Visible);
        string every = cycle.Period is { } period ? $"about every {Years(period.Median)} years" : "";
        string odds =
            every.Length > 0
                ? $"a cycle, {every}, has a probability of {chance}"
                : $"a cycle has a probability of {chance}";
        return cycle.Verdict switch
        {
            CycleVerdict.Cycles when every.Length > 0 => $"{answer}, {every} (probability {chance}).",
            CycleVerdict.Cycles when cycle.Spacing > 1 =>
                $"{answer} (probability {chance}), but the design cannot tell the period.",
            CycleVerdict.TooSlow =>
                $"{answer}: the model has {Say.Sentences("waves", every)} (probability {chance}), too "
                    + $"slow to show twice in this census.",
            CycleVerdict.MissesRhythm => $"{answer}: the model misses the census's own rhythm. In the model {odds}.",
            _ => $"{answer}: {odds}.",
        };
    }

    private static string Detail(ProbableCycle cycle)
    {
        string alternation =
            cycle.LikelyAlternates && cycle.Answer < Certainty.Probably
                ? $"High and low years probably alternate and fade ({Words.Chance(cycle.AlternationProbability)})."
                : "";
        string shape = cycle.Spacing > 1 ? Aliases(cycle.Spacing) : ShapeOf(cycle.Waves);
        return Say.Sentences(Meaning, shape, Weighing(cycle.Orders), alternation, MissedRhythm(cycle));
    }

    private static string Brief(ProbableCycle cycle)
    {
        bool mayCycle = cycle.Answer >= Certainty.Unknown;
        string interval =
            mayCycle && cycle.Period is { } period
                ? $"The period's 95% interval is {Years(period.Q025)} to {Years(period.Q975)} years."
                : "";
        string doubt = cycle.MissedRhythm.Count > 0 ? "The model misses some of the census's own rhythm." : Meaning;
        return Say.Sentences(interval, doubt);
    }

    private static string Aliases(int spacing) =>
        $"It was trapped only every {Say.InWords(spacing)} years, so the design cannot tell the period: waves that are "
        + $"faster and slower than {Say.InWords(2 * spacing)} years give the same catches.";

    private static string ShapeOf(Waves? waves)
    {
        if (waves is not (Summary period, Summary damping))
        {
            return "Too few draws have a wave of any kind to give a period.";
        }

        return $"The period's 95% interval is {Years(period.Q025)} to {Years(period.Q975)} years, "
            + $"and the share kept is {Words.Percent(damping.Median)} "
            + $"({Words.Percent(damping.Q025)} to {Words.Percent(damping.Q975)}).";
    }

    private static string Weighing(WeighedOrders? orders)
    {
        if (orders is null)
        {
            return "";
        }

        return $"This weighs models of two lags ({Words.Chance(orders.CycleWithTwo)}) "
            + $"and four ({Words.Chance(orders.CycleWithFour)}).";
    }

    private static string MissedRhythm(ProbableCycle cycle)
    {
        if (cycle.MissedRhythm.Count == 0)
        {
            return "";
        }

        string features = Words.List(cycle.MissedRhythm.Select(check => check.Label));
        string warning =
            $"The model does not reproduce the census's {features}, "
            + "so do not rest a conclusion about cycles on it alone.";
        return cycle is { ObservedPeriod: { } own, Spacing: 1 }
            ? $"{warning} The census's own strongest rhythm is about {Years(own)} years."
            : warning;
    }

    private static string Years(double period) => Say.Fixed(period, 1);
}
