using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The sentences on observation, sampling and checks that follow a model's own in the methods.</summary>
internal static class FittingMethods
{
    private const string StateSpace =
        "The model was fitted as a Bayesian state-space model, in which untrapped censuses were unknown states.";

    private const string Sites =
        "Each site had its own mean levels, drawn from a common normal distribution, and the noise had one part "
        + "shared by all sites and one of each site's own.";

    /// <param name="fits">One for each population, all of one model.</param>
    /// <param name="style">That model's.</param>
    /// <param name="replicates">The new runs that it was checked against.</param>
    public static string Of(IReadOnlyList<Fit> fits, FittingStyle style, Replicates? replicates)
    {
        // Several populations may each have an offset of their own, and the account of the file gives those.
        double offset = fits.Count == 1 ? fits[0].Offset : 0;
        if (fits[0].Estimation.Posterior is not { } posterior)
        {
            return Say.Sentences(LeastSquares(fits, style), SharedSentences.Offset(offset));
        }

        bool hasZeros = fits.Any(fit => fit.Data.Zeros > 0);
        bool sitesDiffer = posterior.Priors.Parameters.Any(parameter => parameter.Role == ParameterRole.SiteSpread);
        return Say.Sentences(
            StateSpace,
            $"{posterior.Observation.MethodsSentence(hasZeros)}.",
            CatchabilitySection.Methods(fits),
            sitesDiffer ? Sites : "",
            RegionSection.Methods(fits),
            posterior.Orders is { } orders ? FourLagsTable.Methods(orders) : "",
            fits.Count > 1 ? "Each population was fitted on its own." : "",
            style.Preparation,
            Sampling(posterior.Sampler.Chains, style, fits),
            Checking(posterior, replicates),
            LeastSquares(fits, style),
            SharedSentences.Offset(offset, UsesOfOffset(posterior, style))
        );
    }

    private static string Sampling(int chains, FittingStyle style, IEnumerable<Fit> fits)
    {
        int[] draws = [.. fits.Select(fit => fit.Estimation.Posterior?.Sampler.Draws).OfType<int>().Distinct().Order()];
        string length = draws.Length > 1 ? $"{draws[0]} to {draws[^1]}" : $"{draws[0]}";
        return $"We ran {Words.Count(chains, "chain")} of {style.Sampler} with {length} draws each after warm-up, "
            + "and judged convergence by rank-normalised R-hat and effective sample sizes (Vehtari et al. 2021). "
            + "Estimates are posterior medians with central 95% intervals.";
    }

    private static string Checking(PosteriorSummary posterior, Replicates? replicates)
    {
        const string OfPriors = ", and the priors' influence by power-scaling (Kallioinen et al. 2024)";
        string priors = posterior.PriorChecks.Count > 0 ? OfPriors : "";
        return $"We checked the model against {replicates?.Count} new runs of the fitted process, "
            + $"observed through the same design{priors}.";
    }

    private static string LeastSquares(IEnumerable<Fit> fits, FittingStyle style)
    {
        if (!style.TriesLeastSquares)
        {
            return "";
        }

        return fits.Any(fit => fit.Estimation.LeastSquares is not null)
            ? "Least squares used the complete cases of observed abundance."
            : "The census had too few unbroken runs for least squares.";
    }

    private static string UsesOfOffset(PosteriorSummary posterior, FittingStyle style)
    {
        List<string> uses = [];
        if (style.TriesLeastSquares)
        {
            uses.Add("least squares");
        }

        if (posterior.Observation.AddsOffset)
        {
            uses.Add("the fit");
        }

        return Words.List([.. uses, "the checks"]);
    }
}
