using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>How far a fit can be trusted: convergence, checks and cautions, for every model.</summary>
internal static class TrustSection
{
    private const string Question = "How far can this be trusted?";

    public static IEnumerable<Block> Alerts(ModelResult result) => result.Converged ? []
        : [new Alert("This fit has not converged. Do not publish its numbers. If you set --draws or --chains, leave them out; otherwise the census may be too thin for this model.")];

    public static Answer Answer(ModelResult result)
    {
        if (result.Sampler is not { } sampler)
        {
            return new(Question, "Only as a first look.", "This is the papers' least-squares analysis alone, with no check of the model.");
        }

        int checks = result.Checks?.Count ?? 0, failed = result.Checks?.Values.Count(check => check.Fails) ?? 0;
        string verdict = !result.Converged ? "Not at all: the fit has not converged."
            : result.Warnings.Count > 0 ? $"The fit converged, but mind the {(result.Warnings.Count > 1 ? "cautions" : "caution")} below." : "The fit converged and passed its checks.";
        IEnumerable<Summary> all = result.Parameters!.Values;
        return new(Question, verdict,
            $"Across {Words.Count(sampler.Chains, "independent run")} of the sampler, the largest R-hat is {Say.Fixed(all.Max(s => s.Rhat), 3)} (it should be under 1.01), {(result.Runs is null ? "" : "and ")}"
            + $"the fewest effective draws are {Say.Fixed(all.Min(s => Math.Min(s.EssBulk ?? 0, s.EssTail ?? 0)), 0)} (400 are needed)"
            + (result.Runs is null ? $" and {(sampler.Divergences == 0 ? "none" : sampler.Divergences)} diverged. " : ". ")
            + (checks > 0 ? $"New runs of the model reproduce {checks - failed} of the census's {checks} features that were checked. " : "")
            + "Every probability here assumes the model, and a good fit is no proof of a cause.");
    }

    public static IEnumerable<Block> Checks(ModelResult result)
    {
        if (result.Replicates is not null)
        {
            yield return new Heading("Does the model behave like the census?");
            yield return CheckFigures.Replicates(result);
            yield return CheckFigures.Statistics(result);
        }

        if (result.Residuals is not null)
        {
            yield return CheckFigures.Residuals(result);
        }
    }
}
