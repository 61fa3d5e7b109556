using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>
/// The cautions that a paper's reader needs, without the advice that page one gives its author. They go by kind, which
/// is all that a stored caution keeps besides its sentence.
/// </summary>
internal static class CautionResults
{
    private static readonly Dictionary<string, string> ByKind = new()
    {
        ["trend"] = "Abundance had a trend, which the model did not allow for.",
        ["step"] = "The catch had a step in its level, which the model did not allow for.",
        ["unlinked_periods"] = "No site linked all the periods, so changes between them may reflect the sites.",
        ["hemisphere"] = "The seasons were read as northern ones, though the data suggested otherwise.",
        ["few_years"] = "The series was short for judging regulation or cycles.",
        ["mostly_zeros"] = "Most censuses caught nothing, so the results rested on few catches.",
        ["empty_sites"] = "Some sites never caught anything, and were fitted as sites of very low abundance.",
        ["pooled_sites"] = "The sites were pooled into one series.",
        ["many_zeros"] = "Many censuses caught nothing, which weakened the linear test.",
        ["part_of_year"] = "The censuses covered only part of the year, so growth in the rest was extrapolated.",
        ["few_forecast_years"] = "Few years were forecast, so the standard errors may be too small.",
        ["excess_synchrony"] =
            "The sites were more synchronous than the model allowed, so the intervals are too narrow.",
        ["wild_replicates"] = "Some series simulated from the fitted model exploded or died out.",
        ["correlated_residuals"] = "The residuals were autocorrelated, so the intervals may be too narrow.",
        ["changed"] = "The dynamics changed during the series, so estimates for all of it average unlike periods.",
        ["forecast_runs_away"] = "The forecast grew without limit, and was cut short.",
        ["may_be_unregulated"] = "The series did not show regulation, and a random walk gets the same verdict.",
        ["prior_bound"] = "The posterior of a parameter lay against the limit of its prior.",
        ["least_squares_alone"] =
            "Least squares took the catches as exact, which tends to overstate density dependence and its precision.",
        ["methods_not_compared"] =
            "The trapping methods were not compared directly, so their factors may include real differences in abundance.",
        [StoredCaution.UnknownKind] = "[Add the cautions of page one here.]",
    };

    public static string Of(IEnumerable<Caution> cautions) =>
        Say.Sentences(cautions.Select(caution => ByKind.GetValueOrDefault(caution.Kind, "")).Distinct());

    /// <summary>Of the checks that could have failed. Empty if there were none.</summary>
    public static string Checks(string model, IEnumerable<Check> checks)
    {
        Check[] all = [.. checks.Where(check => check.CanFail)];
        string[] missed = [.. all.Where(check => check.Fails).Select(check => check.Label)];
        if (missed.Length == 0)
        {
            return all.Length == 0 ? "" : $"{model} reproduced all {all.Length} features of the data that we checked.";
        }

        return $"{model} reproduced {all.Length - missed.Length} of the {all.Length} features of the data that we "
            + $"checked, and missed the {Words.List(missed.Distinct(), missed.Length)}.";
    }

    public static string Convergence(PosteriorSummary? posterior)
    {
        if (posterior is null)
        {
            return "";
        }

        Summary[] all = [.. posterior.Parameters.Values, .. (posterior.Orders?.Parameters ?? []).Values];
        string rhat = Say.Fixed(all.Max(draws => draws.Rhat), 3);
        string effective = Say.Fixed(all.Min(draws => draws.LeastEss), 0);
        int divergences = posterior.Sampler.Divergences + (posterior.Orders?.Divergences ?? 0);
        string diverged = divergences > 0 ? $"; {Words.Count(divergences, "draw")} diverged" : "";
        return $"The chains converged (largest R-hat {rhat}, least effective sample size {effective}{diverged}).";
    }

    public static string Priors(PosteriorSummary? posterior)
    {
        Parameter[] unsettled = SamplerCautions.Unsettled(posterior?.PriorChecks ?? []);
        return unsettled.Length == 0
            ? ""
            : $"The posterior of {Words.List(unsettled.Select(Symbols.Of))} was sensitive to the prior, "
                + "so the data alone did not settle it.";
    }
}
