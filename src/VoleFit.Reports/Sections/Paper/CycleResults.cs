using VoleFit.Findings;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Regulation, cycles and change, in sentences for a paper.</summary>
internal static class CycleResults
{
    private static readonly Claimed Cycled = new("the population", "cycled", "did not cycle");

    public static string Regulation(RegulationFinding finding)
    {
        var claim = new Claimed("abundance", "showed regulation", "showed no regulation");
        return finding switch
        {
            WeighedRegulation { IsOverruled: true } weighed =>
                $"The data could not tell whether abundance was regulated, since {Doubt(weighed.Doubt)}.",
            WeighedRegulation weighed => $"{Words.Capital(ForPaper.Hedged(weighed.Answer, claim))} "
                + $"(probability of regulation {Say.Chance(weighed.Odds)}, against a random walk).",
            _ => "Regulation was not tested against a random walk.",
        };
    }

    public static string Cycle(CycleFinding finding) =>
        finding switch
        {
            ProbableCycle cycle => Cycle(cycle),
            ChangingCycle cycle => Say.Sentences(cycle.Parts.Select(part => InPart(part, cycle.Whole.Spacing))),
            EstimatedCycle { IsVisible: true } cycle =>
                $"The estimates implied a cycle of about {Say.Fixed(cycle.Place.Period, 1)} years, with no interval.",
            EstimatedCycle => "The estimates implied no lasting cycle.",
            _ => "",
        };

    public static string Change(SpeciesFit species, bool isNamed)
    {
        if (species.Change is not { } change)
        {
            return "";
        }

        var finding = new ChangeFinding(change);
        string subject = isNamed ? $"the fluctuations of {species.Name}" : "the fluctuations";
        string odds = $"(probability of a change {Say.Chance(finding.Odds)})";
        if (!finding.IsAffirmed)
        {
            string hedged = ForPaper.Hedged(
                finding.Odds.Answer,
                new(subject, "changed over time", "did not change over time")
            );
            return $"{Words.Capital(hedged)} {odds}.";
        }

        string did = finding.Kind switch
        {
            ChangeKind.SwingsShrank => "shrank",
            ChangeKind.SwingsGrew => "grew",
            ChangeKind.Lull => "faded",
            _ => "changed their rhythm",
        };
        string back = change.Return is { } year ? $" and returned {About(year)}" : "";
        string affirmed = ForPaper.Hedged(finding.Odds.Answer, new(subject, did, DidNot: ""));
        return $"{Words.Capital(affirmed)} {About(change.Year)}{back}, with a probability of {Say.Chance(finding.Odds)}.";
    }

    private static string About(ChangeYear year) => $"about {year.Likeliest} ({year.Earliest} to {year.Latest})";

    private static string Doubt(RegulationDoubt doubt) =>
        doubt switch
        {
            RegulationDoubt.StrongTrend => "it had a trend",
            RegulationDoubt.SitesDrift => "the sites drifted apart",
            _ => "any density dependence was weak",
        };

    private static string Cycle(ProbableCycle cycle)
    {
        string verdict =
            $"{Words.Capital(ForPaper.Hedged(cycle.Answer, Cycled))} (probability of a cycle {Say.Chance(cycle.Visible)})";
        string? period = cycle.Period is { } draws ? ForPaper.Years(draws) : null;
        return cycle.Verdict switch
        {
            CycleVerdict.Cycles when period is not null => $"{verdict}, with a period of {period}.",
            CycleVerdict.Cycles when cycle.Spacing > 1 =>
                $"{verdict}, but the censuses were too far apart to give the period.",
            CycleVerdict.TooSlow => $"{verdict}, since the model's waves were too slow to show twice in the series.",
            CycleVerdict.MissesRhythm => $"{verdict}, since the model did not reproduce the rhythm of the series.",
            CycleVerdict.CannotTell when period is not null => $"{verdict}; if it did, the period was {period}.",
            _ => $"{verdict}.",
        };
    }

    private static string InPart(PartFinding finding, int spacing)
    {
        CycleInPart part = finding.Part;
        string when = $"From {part.FirstYear} to {part.LastYear}";
        if (!part.Converged)
        {
            return $"{when} the fit did not converge.";
        }

        bool hasPeriod = finding.Answer >= Certainty.Probably && spacing == 1;
        string period = hasPeriod && part.Period is { } draws ? $", with a period of {ForPaper.Years(draws)}" : "";
        return $"{when} {ForPaper.Hedged(finding.Answer, Cycled)} (probability of a cycle {Say.Chance(finding.Odds)}){period}.";
    }
}
