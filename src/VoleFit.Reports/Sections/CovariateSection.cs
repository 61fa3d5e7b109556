using VoleFit.Models.Covariates;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The effects of the user's covariates.</summary>
internal static class CovariateSection
{
    public static IEnumerable<Answer> Answers(ModelResult result) => (result.CovariateSds ?? []).Where(effect => Interval(result, effect.Key) is not null).Select(effect =>
    {
        (double low, double high, string text) = Interval(result, effect.Key)!.Value;
        return new Answer($"Does {Label(result, effect.Key)} affect growth?", low > 0 ? "Growth is higher when it is high." : high < 0 ? "Growth is lower when it is high." : Say.CannotTell + ".",
            $"One standard deviation more ({Say.Number(effect.Value)} units) changes {(result.Model == "sine-logistic" ? "the yearly growth rate" : "log growth")} by {text}, "
            + $"which is {Interval(result, effect.Key + CovariateEffects.PerUnit)!.Value.Text} per unit. The 95% intervals are in brackets. An association is no proof of a cause.");
    });

    public static IEnumerable<Block> Blocks(ModelResult result) => result.CovariateSds is not { } effects ? [] :
    [
        ParameterFigures.Coefficients(result, [.. effects.Keys.Select(name => (name, Label(result, name)))], "Each covariate's effect on growth, per standard deviation.") with { Name = "covariates" },
    ];

    public static string Methods(ModelResult result) => result.CovariateSds is null ? ""
        : $" Each covariate was standardised and added to the equation, with its value at the census that {(result.Model == "sine-logistic" ? "starts the interval" : "ends the step")}. "
        + "Least squares left out cases with a missing value" + (result.Sampler is null ? "." : "; in the Bayesian fit each was an unknown, normal about the level of its site and census.");

    private static string Label(ModelResult result, string name) => result.Model != "seasonal-ar" ? name[CovariateTerm.Prefix.Length..]
        : name[CovariateTerm.Prefix.Length..^2] + (name[^1] == 's' ? " in summer" : " in winter");

    private static (double Low, double High, string Text)? Interval(ModelResult result, string name) => result.Parameters?[name] is { } s ? (s.Q025, s.Q975, Say.Estimate(s))
        : result.LeastSquares?[name] is { } fit ? (fit.Lower!.Value, fit.Upper!.Value, Say.Estimate(fit)) : null;
}
