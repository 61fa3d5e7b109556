using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Is growth higher when the covariate is high?</summary>
internal sealed record CovariateFinding(CovariateUnit Covariate, Leaning RaisesGrowth)
{
    public static CovariateFinding[] Of(Fit fit) => [.. fit.Covariates.Select(covariate => Of(covariate, fit))];

    private static CovariateFinding Of(CovariateUnit covariate, Fit fit) =>
        new(covariate, fit.Estimation[covariate.Effect].TowardPositive());
}
