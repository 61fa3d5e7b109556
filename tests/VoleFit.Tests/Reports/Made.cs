using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Tests.Reports;

/// <summary>Made-up parts of results, for sentences to be worded from.</summary>
internal static class Made
{
    public static CriterionResult Criterion { get; } =
        new("predator", "a_w1", "Voles limit themselves", "w1 < 0", Probability: 0.25);

    /// <summary>With a 95% interval that reaches <paramref name="margin"/> either side.</summary>
    public static Summary Draws(double median, double margin) =>
        new(median, margin / 2, median - margin, median, median + margin);

    /// <summary>With a standard error of 0.1.</summary>
    public static LeastSquaresEstimate EstimateOf(double value) => new(value, Se: 0.1, value - 0.2, value + 0.2);

    /// <summary>By least squares, and each of them 0.5.</summary>
    public static Estimation Estimates(params Parameter[] parameters)
    {
        ByParameter<LeastSquaresEstimate> estimates = new(parameters.Select(parameter => (parameter, EstimateOf(0.5))));
        return new LeastSquaresAlone(new(estimates, Cases: []));
    }

    public static Check CheckAt(double pValue, string label) =>
        new(label, Observed: 0, pValue, Undefined: 0, new(-1, 0, 1), new(-1, 1, [1]));
}
