using VoleFit.Inference;

namespace VoleFit.Models.SineLogistic;

/// <summary>Regressions of growth rates, weighted by the interval's length and with the covariates last.</summary>
internal sealed class GrowthRegression(IReadOnlyList<GrowthRate> rates)
{
    /// <summary>The sum of squares of a regression that cannot be fitted.</summary>
    public const double Unfitted = double.MaxValue;

    private const int NoClass = -1;

    public IReadOnlyList<GrowthRate> Rates => rates;

    /// <summary>With <paramref name="classOf"/>, each class has an intercept of its own.</summary>
    public Regression? Fit(Func<GrowthRate, double[]> predictors, Func<GrowthRate, int>? classOf = null)
    {
        Case CaseOf(GrowthRate one) =>
            new(one.Rate, [.. predictors(one), .. one.Covariates], classOf?.Invoke(one) ?? NoClass, one.Interval.Years);

        return Regression.Fit([.. rates.Select(CaseOf)]);
    }

    public double Squares(Func<GrowthRate, double[]> predictors, Func<GrowthRate, int>? classOf = null) =>
        Fit(predictors, classOf)?.SumOfSquares ?? Unfitted;

    /// <summary>R², from what a regression leaves.</summary>
    public double Explained(double squares)
    {
        double years = rates.Sum(one => one.Interval.Years);
        double mean = rates.Sum(one => one.Interval.Years * one.Rate) / years;
        double total = rates.Sum(one => one.Interval.Years * Math.Pow(one.Rate - mean, 2));
        return 1 - (squares / total);
    }
}
