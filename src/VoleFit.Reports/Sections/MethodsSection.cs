using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The last page: methods, priors, how the file was read, and the command that reproduces the result.</summary>
internal static class MethodsSection
{
    public static IEnumerable<Block> Of(StoredResult stored, string methods, IEnumerable<string> references)
    {
        yield return new Heading("Methods", NewPage: stored.Results[0].Data is not null && stored.Input is not null);
        yield return new Paragraph($"{methods} The analysis used VoleFit {stored.Volefit}.");
        foreach (Block block in Priors(stored.Results))
        {
            yield return block;
        }

        if (stored.Input is { } input)
        {
            yield return new Heading("How the file was read");
            foreach (string note in input.Notes.Concat(stored.Results.SelectMany(result => result.Parts).Where(result => result.Data is not null).Select(Coverage).Distinct()))
            {
                yield return new Bullet(note);
            }

            yield return new Paragraph($"{input.File}, SHA-256 {input.Sha256}", Small: true);
        }

        yield return new Heading("To reproduce");
        yield return new Code(CommandLine.Of(stored));
        string[] cited = [.. references.Distinct().Order(StringComparer.Ordinal)];
        if (cited.Length > 0)
        {
            yield return new Heading("References");
        }

        foreach (string reference in cited)
        {
            yield return new Paragraph(reference, Small: true);
        }
    }

    /// <summary>The sentences on observation, sampling and checks that follow a model's own.</summary>
    public static string Fitting(IReadOnlyList<ModelResult> results)
    {
        ModelResult first = results[0];
        string leastSquares = first.Runs is not null ? "" : results.All(result => result.LeastSquares is null) ? " The census had too few unbroken runs for least squares."
            : " Least squares used the complete cases of observed abundance.";
        string offset = results.Count == 1 ? ParameterTables.OffsetNote(first) : "";
        if (first.Sampler is null)
        {
            return leastSquares + offset;
        }

        string seen = first.Observation switch
        {
            "poisson" => "Counts were Poisson with mean effort × abundance",
            "negative-binomial" => "Counts were negative binomial with mean m = effort × abundance and variance m + m²/k",
            "lognormal" => "The index was lognormal about true abundance" + (results.Any(r => r.Data!.Zeros > 0) ? ", and a zero was censored below the smallest positive value" : ""),
            _ => "Observed log abundance was taken as exact",
        };
        int[] draws = [.. results.Select(result => result.Sampler!.Draws).Distinct().Order()];
        return $" The model was fitted as a Bayesian state-space model, in which untrapped censuses are unknown states. {seen}. "
            + (first.Priors!.Keys.Any(name => name.StartsWith("sd", StringComparison.Ordinal))
                ? "Each site had its own mean levels, drawn from a common normal distribution, and the noise had one part shared by all sites and one of each site's own. " : "")
            + (results.Count > 1 ? "Each population was fitted on its own. " : "")
            + (first.Runs is null ? "" : "Each run found the posterior independently by SMC² (Chopin et al. 2013), with a guided particle filter for the likelihood. ")
            + $"We ran {Words.Count(first.Sampler.Chains, "chain")} of {(first.Runs is null ? "Hamiltonian Monte Carlo" : "particle-marginal Metropolis–Hastings")} with {(draws.Length > 1 ? $"{draws[0]} to {draws[^1]}" : draws[0])} draws each after warm-up, "
            + "and judged convergence by rank-normalised R-hat and effective sample sizes (Vehtari et al. 2021). Estimates are posterior medians with central 95% intervals. "
            + $"We checked the model against {(first.Parts[0].Replicates ?? first.Scenarios?.Values.First().Replicates)?.Count} new runs of the fitted process, observed through the same design"
            + (first.PriorChecks is null ? "." : ", and the priors' influence by power-scaling (Kallioinen et al. 2024).") + leastSquares
            + offset.Replace("before taking logs", "before taking logs for " + (first.Runs is not null ? "" : first.Observation == "exact" ? "least squares, the fit and " : "least squares and ") + "the checks", StringComparison.Ordinal);
    }

    private static IEnumerable<Block> Priors(IReadOnlyList<ModelResult> results)
    {
        string[][] rows = [.. results.SelectMany(result => (result.Priors ?? []).Select(prior => (result.Label, Name: prior.Key, Prior: prior.Value)))
            .GroupBy(prior => prior.Name).SelectMany(name => name.DistinctBy(prior => prior.Prior).Count() == 1 ? [(Label: "", name.First().Name, name.First().Prior)] : name.ToArray())
            .GroupBy(prior => (prior.Label, prior.Prior), prior => prior.Name)
            .Select(same => (string[])[string.Join(", ", same) + (same.Key.Label.Length > 0 ? $" ({same.Key.Label})" : ""), same.Key.Prior.Replace("(-", "(−", StringComparison.Ordinal)])];
        return rows.Length == 0 ? [] : [new Table("Priors. A normal is given by its mean and standard deviation. Priors on mean log abundance are centred on the census's own.", ["Parameter", "Prior"], rows, 2)];
    }

    private static string Coverage(ModelResult result) => $"{(result.Label.Length > 0 ? result.Label + ": " : "")}{Say.Design(result.Data!)}, of which {result.Data!.Zeros} caught nothing. "
        + (result.Data.Gaps > 0 && result.Model == "sine-logistic" ? "Dates on which a site was not trapped are gaps, not zeros." : result.Data.Gaps > 0 ? $"Another {result.Data.Gaps} were not trapped, and are gaps, not zeros." : "There are no gaps.") + ParameterTables.OffsetNote(result);
}
