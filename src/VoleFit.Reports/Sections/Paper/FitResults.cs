using VoleFit.Census;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The results paragraph of one population's fit.</summary>
internal static class FitResults
{
    private const string OfLeastSquares =
        "Estimates are from least squares, with 95% confidence intervals in brackets.";

    public static Block[] Blocks(RunRecord run, FittedPopulation population, ModelStory story) =>
        ForPaper.ResultsOf(run, population, population.Fit.Data, () => Sentences(population, story));

    private static string Sentences(FittedPopulation population, ModelStory story)
    {
        Fit fit = population.Fit;
        bool isPair = fit.Species.Count > 1;
        return Say.Sentences([
            fit.Estimation is Bayesian ? ForPaper.OfPosteriors : OfLeastSquares,
            story.Results(),
            .. fit.Species.Select(species => CycleResults.Change(species, isPair)),
            isPair ? "" : Synchrony(fit.Species[0].Synchrony),
            RegionalShare(fit.Estimation.Posterior?.Region),
            .. population.CovariateFindings.Select(finding =>
                CovariateSection.Result(finding, fit.Estimation, story.Covariates)
            ),
            .. CatchabilitySection.Results(fit),
            .. fit.Species.Select(species => ForecastSection.Result(species, isPair)),
            CautionResults.Convergence(fit.Estimation.Posterior),
            CautionResults.Checks("The model", fit.Checks),
            CautionResults.Priors(fit.Estimation.Posterior),
            CautionResults.Of(population.Cautions),
        ]);
    }

    private static string Synchrony(SiteSynchrony? synchrony)
    {
        List<string> means = [];
        List<string> ranges = [];
        foreach ((Season season, SiteCorrelation correlation) in synchrony?.BySeason() ?? [])
        {
            string when = season == Season.None ? "" : $" in {season.Name()}";
            means.Add($"{Say.Fixed(correlation.Mean)}{when}");
            if (correlation.ByDistance?.Classes?.RangeKm is { } km)
            {
                ranges.Add(
                    $"{Say.Number(km.Estimate, 2)} km (bootstrap interval {Say.Number(km.Q025, 2)} to {Say.Number(km.Q975, 2)}){when}"
                );
            }
        }

        string range = ranges.Count > 0 ? $", and the correlation declined to that mean at {Words.List(ranges)}" : "";
        return means.Count > 0 ? $"The mean correlation between sites was {Words.List(means)}{range}." : "";
    }

    private static string RegionalShare(RegionSummary? region) =>
        region?.SharedShare is { } share
            ? $"The sites shared {Words.Percent(share.Median)} ({Words.Percent(share.Q025)} to "
                + $"{Words.Percent(share.Q975)}) of the variation in log abundance."
            : "";
}
