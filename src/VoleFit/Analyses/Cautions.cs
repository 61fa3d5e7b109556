using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Reasons to distrust a fit, in words, the gravest first.</summary>
internal static class Cautions
{
    public static void RequireVariation(Panel panel)
    {
        if (panel.Zeros == panel.Trapped)
        {
            throw new InputException("nothing was caught at any census, so there are no dynamics to fit. Choose other sites, years or species.");
        }

        if (Enumerable.Range(0, panel.Sites.Length).All(site => IsConstant(panel, site)))
        {
            throw new InputException("abundance is the same every year, so there are no dynamics to fit. Check that the right column holds the catch.");
        }
    }

    public static bool Varies(Panel panel) => panel.Zeros < panel.Trapped && !Enumerable.Range(0, panel.Sites.Length).All(site => IsConstant(panel, site));

    public static IEnumerable<string> Of(ModelResult result, CensusTable census, params IReadOnlyList<Panel> panels) =>
    [
        .. OfSampler(result),
        .. OfPriors(result),
        .. result.Parts.Zip(panels, (part, panel) => OfFit(part).Concat(OfData(part with { Parameters = result.Parameters }, census, panel))
            .Select(caution => panels.Count > 1 ? $"{Words.Printable(part.Species!)}: {caution}" : caution)).SelectMany(cautions => cautions),
        .. result is { Parameters: null, LeastSquares: not null } ? [LeastSquaresAlone(panels[0])] : Array.Empty<string>(),
    ];

    public static IEnumerable<string> Pooling(CensusTable census, CensusTable pooled) => ReferenceEquals(census, pooled) ? []
        : [$"The {census.Rows.DistinctBy(row => row.Site).Count()} sites were pooled into one regional series: {(census.Measure == Measure.Count ? "the total catch for the total effort" : "their mean index")}. "
            + "A site that starts or stops shifts that series, so choose --site or --years if the sites differ much."];

    public static string? Misfit(Dictionary<string, Check>? checks, string subject) => checks?.Values.Where(check => check.Fails).ToArray() is { Length: > 0 } failed
        ? $"{subject} does not reproduce every feature of the census: "
            + Words.List(failed.Select(check => $"the real {check.Label} is {(check.PValue < 0.5 ? "higher" : "lower")}")) + " than in the central 95% of its replicates."
        : null;

    /// <summary>Null unless the share of the noise that is observation error could be anything from small to large.</summary>
    public static string? NoisesConfounded(Posterior posterior, double usualStep)
    {
        string[] errors = [.. posterior.Names.Where(name => name.StartsWith("sigma_obs", StringComparison.Ordinal) || name.StartsWith("overdispersion", StringComparison.Ordinal))];
        foreach (string error in errors)
        {
            string species = errors.Length > 1 ? error[error.LastIndexOf('_')..] : "";
            double[][] process = [.. posterior.Names.Except(errors).Where(name => name.StartsWith("sigma", StringComparison.Ordinal) && name.EndsWith(species, StringComparison.Ordinal)).Select(name => posterior[name])];
            if (process.Length == 0)
            {
                continue;
            }

            Summary share = Summary.Of(posterior[error].Select((sd, i) => sd * sd / ((sd * sd) + (usualStep * process.Average(noise => noise[i] * noise[i])))));
            if (share.Q975 - share.Q025 > 0.5)
            {
                return $"Process noise and observation error cannot be told apart: the error could be {Words.Percent(share.Q025)} to {Words.Percent(share.Q975)} of their variance. "
                    + "The intervals allow for that, but quote neither alone.";
            }
        }

        return null;
    }

    /// <summary>Page one names only what bears on the answers. The report's section on priors has the rest.</summary>
    private static IEnumerable<string> OfPriors(ModelResult result) => result.PriorChecks?.Where(check => check.Value.BarelyMoved || check.Value.Sensitive)
        .Select(check => check.Key).Where(name => name.Split('_')[0] is not ("sigma" or "shared" or "sd" or "mean" or "overdispersion" or "scale")).ToArray() is { Length: > 0 } names
        ? [$"The priors matter for {Words.Printable(Words.List(names))}, which the data alone do not settle. See whether your conclusions survive another --prior."] : [];

    private static string LeastSquaresAlone(Panel panel) => "Least squares takes the catches as exact" + (panel.Sites.Length > 1 ? " and the sites as independent" : "")
        + ", so it tends to overstate direct density dependence and its own precision. The default Bayesian fit allows for that.";

    private static IEnumerable<string> OfSampler(ModelResult result)
    {
        if (result is { Converged: false, Sampler: { } sampler })
        {
            yield return $"The fit has not converged, so do not publish its numbers: {string.Join("; ", sampler.Problems)}.";
        }
        else if (result.Sampler is { Divergences: > 0 } run)
        {
            yield return $"{run.Divergences} of {Words.Count(run.Chains * run.Draws, "draw")} diverged, which is within the limit of 1 in 200.";
        }
    }

    private static IEnumerable<string> OfFit(ModelResult result)
    {
        if (Misfit(result.Checks, "The model") is { } misfit)
        {
            yield return misfit;
        }

        if (result.Checks?.GetValueOrDefault("synchrony") is { Fails: true, PValue: < 0.5 })
        {
            yield return "The sites move together more than the model allows, so it overrates how much they tell, and its intervals are too narrow. Fit one site with --site to see how much.";
        }

        if (result.Replicates is { } replicates && replicates.Exploded + replicates.DiedOut >= 0.05)
        {
            yield return $"Of the model's replicates, {Words.Percent(replicates.Exploded)} exploded and {Words.Percent(replicates.DiedOut)} died out.";
        }

        if (result.Residuals is { } residuals && Math.Abs(residuals.Autocorrelation.Median[0]) > residuals.ChanceLimit)
        {
            yield return $"The residuals are correlated from one {residuals.LagUnit ?? "year"} to the next ({Words.Fixed(residuals.Autocorrelation.Median[0])}), so the intervals may be too narrow.";
        }
    }

    private static IEnumerable<string> OfData(ModelResult result, CensusTable census, Panel panel)
    {
        if (result.Trend is { Flagged: true } trend)
        {
            yield return $"Abundance has a trend: it {(trend.Slope > 0 ? "rises" : "falls")} by about {Words.Number(100 * Math.Abs(Math.Exp(trend.Slope) - 1), 2)}% a year. "
                + "The model assumes none, and mistakes a trend for weak regulation. Try a steadier period with --years.";
        }

        int years = panel.ToRows().Select(row => row.Year).Distinct().Count();
        if (years < 15 && panel.Dates is null)
        {
            yield return $"The census has only {Words.Count(years, "year")}. That is few to judge regulation or cycles by"
                + (result.Parameters is null ? "." : ", and the priors carry real weight.");
        }

        if (panel.Zeros > 0.7 * panel.Trapped)
        {
            yield return $"Nothing was caught at {Words.Percent(panel.Zeros / (double)panel.Trapped)} of the censuses, so the result rests on few catches.";
        }

        string[] empty = [.. panel.Sites.Where((_, site) => !panel.Values.Skip(site * panel.Censuses).Take(panel.Censuses).Any(value => value > 0))];
        if (empty.Length > 0)
        {
            yield return $"Nothing was ever caught at {Words.List(empty.Select(Words.Quote), 4)}. Such a site is fitted as one of very low abundance; "
                + "if the species does not live there, choose the others with --site.";
        }

        if (census.Rows.Select(row => row.Site).Except(panel.Sites).ToArray() is { Length: > 0 } untrapped)
        {
            yield return $"No census was trapped at {Words.List(untrapped.Select(Words.Quote), 4)}, so the fit has no such site.";
        }
    }

    /// <summary>True if the site repeats the same abundance in each season.</summary>
    private static bool IsConstant(Panel panel, int site) => Enumerable.Range(site * panel.Censuses, panel.Censuses).Where(cell => panel.Values[cell] >= 0)
        .GroupBy(cell => panel.SeasonOf(cell % panel.Censuses), cell => Words.Round(panel.Values[cell] / panel.Efforts[cell], 10)).All(season => season.Distinct().Count() == 1);
}
