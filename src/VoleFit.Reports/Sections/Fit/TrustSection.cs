using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>How far a fit can be trusted: convergence, checks and cautions, for every model.</summary>
internal static class TrustSection
{
    public const string Question = "How far can this be trusted?";

    private const string Unchecked = "This is the papers' least-squares analysis alone, with no check of the model.";
    private const string NoProof = "Every probability assumes the model, and a fit proves no cause.";

    public static Answer Answer(FittedPopulation population, FittingStyle fitting)
    {
        Fit fit = population.Fit;
        Check[] tests = Array.FindAll(fit.Checks, check => check.CanFail);
        string detail = fit.Estimation.Match(
            posterior => Say.Sentences(Chains(posterior, fitting), Checks(tests), NoProof),
            _ => Unchecked
        );
        return new(Question, Verdict(population.Trust, population.Cautions.Count), detail)
        {
            Brief = fit.Estimation is Bayesian ? Say.Sentences(Checks(tests), NoProof) : Unchecked,
            InAWord = InAWord(population.Trust),
        };
    }

    public static string InAWord(Trust trust) =>
        trust switch
        {
            Trust.NotConverged => "Not at all",
            Trust.FirstLook => "As a first look",
            Trust.WithCautions => "See its cautions",
            _ => "Passed its checks",
        };

    public static string Verdict(Trust trust, int cautions) =>
        trust switch
        {
            Trust.NotConverged => "Not at all: the fit has not converged.",
            Trust.FirstLook => "Only as a first look.",
            Trust.WithCautions when cautions > 1 => "The fit converged, but mind the cautions below.",
            Trust.WithCautions => "The fit converged, but mind the caution below.",
            _ => "The fit converged and passed its checks.",
        };

    private static string Chains(PosteriorSummary posterior, FittingStyle fitting)
    {
        SamplerSummary sampler = posterior.Sampler;
        Summary[] all = [.. posterior.Parameters.Values, .. (posterior.Orders?.Parameters ?? []).Values];
        double? rhat = all.Max(draws => draws.Rhat);
        double effective = all.Min(draws => draws.LeastEss);
        int divergences = sampler.Divergences + (posterior.Orders?.Divergences ?? 0);
        string agreement =
            $"Across {Words.Count(sampler.Chains, "independent run")} of the sampler, the largest R-hat is "
            + $"{Say.Fixed(rhat, 3)} (it should be under {Say.Number(Convergence.RhatLimit)})";
        string length =
            $"the fewest effective draws are {Say.Fixed(effective, 0)} ({Say.Number(Convergence.LeastEss)} are needed)";
        string diverged = divergences == 0 ? "none" : $"{divergences}";
        return fitting.CanDiverge ? $"{agreement}, {length} and {diverged} diverged." : $"{agreement}, and {length}.";
    }

    private static string Checks(Check[] checks)
    {
        int passed = checks.Count(check => !check.Fails);
        return checks.Length > 0
            ? $"New runs of the model reproduce {passed} of the census's {checks.Length} features that were checked."
            : "";
    }
}
