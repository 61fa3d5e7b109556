using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Covariates;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Models.SeasonalAr;

/// <summary>What the four coefficients say, taken draw by draw.</summary>
internal sealed class SeasonalAnalysis(Panel panel, Options options) : IModelAnalysis
{
    public FirstLook? LeastSquares { get; } = FirstLookAt(panel, options);

    public Interpretation Interpret(SampledFit draws, Work work)
    {
        double summer = options.SummerShare;
        double winter = 1 - summer;
        SeasonalCoefficients[] coefficients = draws.Each(SeasonalSystem.Coefficients);
        Royama[] yearly = Array.ConvertAll(coefficients, draw => draw.Annual);
        var criteria = new CriteriaDraws(coefficients);

        Probabilities probabilities = TriangleDraws.Probabilities(yearly);
        criteria.AddConsistency(probabilities);
        probabilities[Claim.WinterStronger] = coefficients.ShareWhere(draw => draw.W1 < draw.S1);
        probabilities[Claim.WinterStrongerPerTime] = coefficients.ShareWhere(draw =>
            draw.W1 / winter < draw.S1 / summer
        );
        foreach (Parameter coefficient in Coefficients)
        {
            probabilities[Claim.Negative(coefficient)] = draws[coefficient].ShareWhere(value => value < 0);
        }

        ByParameter<Summary> derived = TriangleDraws.Waves(yearly);
        derived.Add(S1PerYear, Summary.Of(draws[S1].Select(value => value / summer)));
        derived.Add(W1PerYear, Summary.Of(draws[W1].Select(value => value / winter)));
        return new(new SeasonalDetails(criteria.Results()), probabilities, derived);
    }

    private static FirstLook? FirstLookAt(Panel panel, Options options)
    {
        if (SeasonalLeastSquares.Fit(panel, CovariateTerm.Of(panel, options.Covariate)) is not { } fit)
        {
            return null;
        }

        SeasonalCoefficients point = SeasonalSystem.Coefficients(one => fit.Estimates[one].Estimate);
        return new(fit, new SeasonalDetails(CriteriaDraws.MarginsAt(point)));
    }
}
