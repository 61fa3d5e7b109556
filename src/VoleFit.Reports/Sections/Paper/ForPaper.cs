using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What the paragraphs for a paper share: the past tense, and hedges that follow page one's.</summary>
internal static class ForPaper
{
    public const string Results = "Results";
    public const string Methods = "Methods";

    public const string OfPosteriors = "Estimates are posterior medians, with 95% credible intervals in brackets.";

    private const string NotConverged =
        "The computation did not converge, so it gave no results that can be published.";

    /// <summary>The sentences are asked for only if the population converged.</summary>
    public static Block[] ResultsOf(
        RunRecord run,
        PopulationResult population,
        DataSummary data,
        Func<string> sentences
    )
    {
        string text = Say.Sentences(
            Design(run, population.Name, data),
            population.Converged ? sentences() : NotConverged
        );
        return [new Heading("Results, for a paper", NewPage: true), new Prose(Results, text)];
    }

    /// <summary>As in "the population probably cycled", without a capital or a full stop.</summary>
    public static string Hedged(Certainty answer, Claimed claim) =>
        answer switch
        {
            Certainty.Yes => claim.With("", claim.Did),
            Certainty.Probably => claim.With("probably", claim.Did),
            Certainty.ProbablyNot => claim.With("probably", claim.DidNot),
            Certainty.No => claim.With("", claim.DidNot),
            _ => $"the data could not tell whether {claim.With("", claim.Did)}",
        };

    /// <summary>A whole sentence, with the probability that the claim holds.</summary>
    public static string Judged(Judgement judgement, Claimed claim) =>
        judgement switch
        {
            ByProbability odds => $"{Words.Capital(Hedged(odds.Answer, claim))} ({Probability(odds)}).",
            ByEstimate { Leaning: Leaning.For } => $"The estimates suggested that {claim.With("", claim.Did)}.",
            ByEstimate { Leaning: Leaning.Against } => $"The estimates suggested that {claim.With("", claim.DidNot)}.",
            _ => $"{Words.Capital(Hedged(Certainty.Unknown, claim))}.",
        };

    /// <summary>Beside a denial, a bare probability could be read as that of the denial.</summary>
    public static string Probability(ByProbability odds) =>
        odds.Answer < Certainty.Unknown
            ? $"probability that it did: {Say.Chance(odds)}"
            : $"probability {Say.Chance(odds)}";

    public static string Years(Summary period) =>
        $"{Say.Fixed(period.Median, 1)} years ({Say.Fixed(period.Q025, 1)} to {Say.Fixed(period.Q975, 1)})";

    private static string Design(RunRecord run, PopulationName name, DataSummary data)
    {
        string simulated = run.Input is { Simulated: true } ? "simulated " : "";
        string censuses = Words.Count(data.Censuses, $"{simulated}census", $"{simulated}censuses");
        string species = name.Species is null ? "" : $" of {name.Species}";
        string group = name.Group is null ? "" : $" in {name.Group}";
        string sites = data.Sites > 1 ? $" over {data.Sites} sites" : "";
        string inAll = data.Sites > 1 ? "a total of " : "";
        return $"We analysed {inAll}{censuses}{species}{sites}{group}, from {data.FirstYear} to {data.LastYear}.";
    }
}

/// <summary>A claim in the past tense, and its denial.</summary>
internal sealed record Claimed(string Subject, string Did, string DidNot)
{
    public string With(string hedge, string verb) => Say.Sentences(Subject, hedge, verb);
}
