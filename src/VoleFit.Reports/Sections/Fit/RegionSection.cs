using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The region against its sites: what they share, which dynamics were fitted, and each level's own.</summary>
internal static class RegionSection
{
    private const string Question = "Do the sites move together?";

    private const string Start =
        "Log abundance at a site was its mean level plus a regional series plus its own departure from that. The "
        + "regional series started from normal(0, 2), and each departure from normal(0, 1) (mean, standard deviation).";

    private const string LevelsCaption =
        "Density dependence at each level, with 95% intervals. The region's coefficients describe what all sites "
        + "share. The sites' describe how one site's departure from the region fades, and include any movement of "
        + "animals between it and its surroundings.";

    public static IEnumerable<Answer> Answers(Fit fit)
    {
        if (fit.Estimation.Posterior is not { } posterior || fit.Data.Sites == 1)
        {
            return [];
        }

        return [posterior.Region is { } region ? AnswerOf(region) : FromEarlierModel()];
    }

    public static IEnumerable<Block> Blocks(Fit fit)
    {
        if (fit.Estimation.Posterior is not { Region: { } region } posterior)
        {
            yield break;
        }

        yield return new Heading("The region and its sites");
        if (region.Chosen.Dynamics == SiteDynamics.Regional)
        {
            yield return Levels(posterior.Parameters);
        }

        yield return LagFigures.RegionalSpectrum(region.Spectrum);
    }

    /// <summary>Each population has its own choice of dynamics.</summary>
    public static string Methods(IEnumerable<Fit> fits)
    {
        IEnumerable<RegionSummary> regions = fits.Select(fit => fit.Estimation.Posterior?.Region)
            .OfType<RegionSummary>();
        ChosenDynamics[] choices = [.. regions.Select(region => region.Chosen)];
        if (choices.Length == 0)
        {
            return "";
        }

        const string Regional = "had two lags at most, with coefficients of their own (regional dynamics)";
        const string Common = "followed the same coefficients as the region (common dynamics)";
        SiteDynamics[] fitted = [.. choices.Select(choice => choice.Dynamics).Distinct()];
        string departures = fitted switch
        {
            [SiteDynamics.Regional] => $"The departures {Regional}.",
            [SiteDynamics.Common] => $"The departures {Common}.",
            _ => $"Where the sites moved together the departures {Regional}; elsewhere they {Common}.",
        };
        bool wasChosen = choices.Any(choice => choice.Reason == DynamicsReason.Synchrony);
        string rule = wasChosen
            ? "That was chosen before fitting, from the correlation between the sites' catches."
            : "";
        return Say.Sentences(Start, departures, rule);
    }

    private static Answer AnswerOf(RegionSummary region)
    {
        Summary share = region.SharedShare;
        string verdict =
            $"The region holds {Words.Percent(share.Median)} of the variation "
            + $"({Words.Percent(share.Q025)} to {Words.Percent(share.Q975)}), and the rest is each site's own.";
        string ofSites = region.LocalCycle is >= Thresholds.Likely and double cycle
            ? $"The sites' departures from it {(cycle >= Thresholds.Sure ? "" : "probably ")}cycle "
                + $"({Say.Chance(new(cycle))})."
            : "";
        string subject =
            region.Chosen.Dynamics == SiteDynamics.Regional
                ? "The other answers are about the region."
                : "One set of coefficients serves the region and every site.";
        return new(Question, verdict, Say.Sentences(Choice(region.Chosen), ofSites))
        {
            Brief = Say.Sentences(subject, ofSites),
            InAWord = $"{Words.Percent(share.Median)} shared",
        };
    }

    private static string Choice(ChosenDynamics chosen)
    {
        Synchrony synchrony = chosen.Synchrony;
        string correlation =
            $"the sites' catches correlate at {Say.Fixed(synchrony.Correlation, 2)} "
            + $"(in this design, {Say.Fixed(synchrony.Threshold, 2)} counts as moving together)";
        string why = chosen.Reason switch
        {
            DynamicsReason.Named => $"as {Option.Dynamics} asked; {correlation}",
            DynamicsReason.LocalPrior => $"because a {Option.Prior} names a local coefficient; {correlation}",
            _ => $"because {correlation}",
        };
        string meaning =
            chosen.Dynamics == SiteDynamics.Regional
                ? "So the other answers are about the region."
                : "So one set of coefficients serves the region and every site.";
        return $"The dynamics are {chosen.Dynamics.Name()}, {why}. {meaning}";
    }

    private static Answer FromEarlierModel() =>
        new(
            Question,
            "This result cannot say: run the fit again.",
            "It was made by VoleFit 0.1.0, whose model of several sites misses regional cycles and can misplace the means."
        );

    private static Table Levels(ByParameter<Summary> posterior)
    {
        List<string[]> rows = [];
        foreach ((Parameter coefficient, Summary ofRegion) in posterior)
        {
            if (posterior.Find(CommonParameters.Local(coefficient)) is { } ofSites)
            {
                rows.Add([coefficient.Name, coefficient.Meaning, Say.Estimate(ofRegion), Say.Estimate(ofSites)]);
            }
        }

        return new(
            LevelsCaption,
            ["Coefficient", "Meaning", "The region", "The sites' departures"],
            [.. rows],
            TextColumns: 2
        );
    }
}
