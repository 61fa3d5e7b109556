using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Cli.Serve;

/// <summary>One population's parameters, each with its interval, to set beside another run's.</summary>
internal sealed record EstimatesReply(string Population, IReadOnlyDictionary<string, string> Values)
{
    /// <summary>Leaves out a population that did not converge, since its numbers must not be published.</summary>
    public static IReadOnlyList<EstimatesReply> AllOf(CommandResult result) =>
        result switch
        {
            FitResult fit => AllOf(fit),
            TestResult test => AllOf(test),
            _ => [],
        };

    private static List<EstimatesReply> AllOf(FitResult fit)
    {
        var converged = fit.Populations.Where(population => population.Converged);
        return [.. converged.Select(population => Of(population.Name, population.Fit))];
    }

    private static List<EstimatesReply> AllOf(TestResult test)
    {
        var converged = test.Populations.Where(population => population.Converged);
        return [.. converged.Select(population => Of(population.Name, population.Seasonal))];
    }

    private static EstimatesReply Of(PopulationName name, Fit fit) =>
        new(name.Label, fit.Estimation.Match(ValuesOf, ValuesOf));

    private static Dictionary<string, string> ValuesOf(PosteriorSummary posterior)
    {
        var summaries = posterior.Parameters.ByName().UnionBy(posterior.Derived.ByName(), one => one.Key);
        return summaries.ToDictionary(one => one.Key, one => Say.Estimate(one.Value));
    }

    private static Dictionary<string, string> ValuesOf(LeastSquaresFit fit) =>
        fit.Estimates.ByName().ToDictionary(one => one.Key, one => Say.Estimate(one.Value));
}
