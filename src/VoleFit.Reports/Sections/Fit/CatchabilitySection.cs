using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>How much each trapping method catches, against the first.</summary>
internal static class CatchabilitySection
{
    public static IEnumerable<Answer> Answers(Fit fit) => FactorsOf(fit).Select(factor => Answer(factor, fit));

    public static IEnumerable<string> Results(Fit fit) => FactorsOf(fit).Select(Result);

    public static string Methods(IReadOnlyList<Fit> fits)
    {
        CatchFactor[] factors = [.. fits.SelectMany(FactorsOf)];
        if (factors.Length == 0)
        {
            return "";
        }

        return Say.Sentences(
            $"Each trapping method after the first (column {Words.Quote(factors[0].Methods.Column)}) multiplied the "
                + "abundance that a census saw by a factor of its own, which was estimated with the model and did "
                + "not act on growth.",
            factors.All(factor => factor.Method.WasCompared)
                ? ""
                : "Where methods were not compared at the same censuses and sites, the factor assumes that mean "
                    + "abundance was the same under each.",
            "Abundance is in the first method's units. For least squares, the figures and the checks, observed "
                + "abundance was divided by the median factor."
        );
    }

    /// <summary>For the caption of the least squares.</summary>
    public static string InLeastSquares(Fit fit) =>
        FactorsOf(fit).Any()
            ? "Each catch was divided by its method's median factor. These intervals take that factor as known."
            : "";

    private static Answer Answer(CatchFactor factor, Fit fit)
    {
        string first = Words.Quote(factor.Methods.First);
        string question = $"How much{factor.OfWhom} does {Words.Quote(factor.Method.Name)} catch?";
        string verdict = $"{Say.Middle(factor.Draws)} times as much as {first} ({Interval(factor)}).";
        bool hasForecast = fit.Species.Any(species => species.Forecast is not null);
        string detail = Say.Sentences(
            factor.Method.WasCompared
                ? "The methods were compared at the same censuses and sites."
                : "That holds only if mean abundance was the same under both: see the caution below.",
            $"The factor acts on the catch and not on growth, and abundance is given as {first} would show it.",
            hasForecast ? "Catches ahead are forecast for each site's latest method." : ""
        );
        return new(question, verdict, detail);
    }

    private static string Result(CatchFactor factor) =>
        $"The factor of {Words.Quote(factor.Method.Name)} against {Words.Quote(factor.Methods.First)}, on the "
        + $"catch{factor.OfWhom}, was {Say.Middle(factor.Draws)} ({Interval(factor)}).";

    private static string Interval(CatchFactor factor) => $"95% interval {Say.Range(factor.Draws)}";

    private static IEnumerable<CatchFactor> FactorsOf(Fit fit)
    {
        foreach ((SpeciesFit species, SpeciesRole role) in SpeciesFit.WithRoles(fit.Species))
        {
            if (species.Census.Methods is not { } methods || fit.Estimation.Posterior is not { } posterior)
            {
                continue;
            }

            string ofWhom = fit.Species.Count > 1 ? $" of {species.Name}" : "";
            foreach (LaterMethod method in methods.Later)
            {
                yield return new(
                    methods,
                    method,
                    posterior.Parameters[CatchParameters.Factor(method.Name, role)],
                    ofWhom
                );
            }
        }
    }

    /// <summary><c>OfWhom</c> names the species, where two were fitted together.</summary>
    private sealed record CatchFactor(MethodSummary Methods, LaterMethod Method, Summary Draws, string OfWhom);
}
