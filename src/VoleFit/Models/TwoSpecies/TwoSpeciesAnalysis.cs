using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models.TwoSpecies;

/// <summary>Whether two counted species meet the thesis's criteria for a consumer and its resource.</summary>
internal sealed class TwoSpeciesAnalysis : IModelAnalysis
{
    private readonly bool isSeasonal;
    private readonly PairCriterion[] criteria;

    public TwoSpeciesAnalysis(PeriodicSystem equations, Panel resource, Panel consumer)
    {
        isSeasonal = resource.Schedule == Schedule.Seasonal;
        criteria = [.. CriteriaOfMatrices(), Regulation()];
        if (TwoSpeciesLeastSquares.Fit(equations, resource, consumer) is { } fit)
        {
            double Point(Parameter parameter) => fit.Estimates[parameter].Estimate;

            CriterionResult[] margins = Array.ConvertAll(criteria, one =>
                one.Result with
                {
                    Margin = one.Margin(Point),
                }
            );
            LeastSquares = new(fit, new PairDetails(isSeasonal, margins));
        }
    }

    public FirstLook? LeastSquares { get; }

    public Interpretation Interpret(SampledFit draws, Work work)
    {
        Matrix2[] beta = draws.Each(read => Matrix2.Of(PairParameters.Beta, read));
        var triangle = new TriangleDraws(draws);

        Probabilities probabilities = triangle.Probabilities();
        probabilities[Claim.Feasible] = ShareOf(draws.Each(IsFeasible));
        if (isSeasonal)
        {
            probabilities[Claim.EffectsPositive] = ShareOf(draws.Each(HasPositiveEffects));
        }

        ByParameter<Summary> derived = triangle.Waves();
        derived.Add(PairParameters.ResourceIsocline, Summary.Of(beta.Select(matrix => matrix.ResourceIsocline)));
        derived.Add(PairParameters.ConsumerIsocline, Summary.Of(beta.Select(matrix => matrix.ConsumerIsocline)));

        CriterionResult Judged(PairCriterion one) => one.Result with { Probability = ShareOf(draws.Each(one.Holds)) };

        return new(new PairDetails(isSeasonal, Array.ConvertAll(criteria, Judged)), probabilities, derived);
    }

    private static double ShareOf(bool[] holds) => holds.ShareWhere(held => held);

    private static bool HasPositiveEffects(Func<Parameter, double> read) =>
        PairParameters.Rates.All(rate => read(rate) > 0);

    private static PairCriterion Regulation() =>
        new(new(TwoSpeciesModel.Id, Claim.Stationary.Key, "The pair is regulated", "inside Royama's triangle"), read =>
            Matrix2.Of(PairParameters.Beta, read).Annual.Margin
        );

    private static IEnumerable<PairCriterion> CriteriaOf(MatrixParameters matrix, string span)
    {
        foreach (MatrixCriterion criterion in Feasibility.Of(matrix))
        {
            var result = new CriterionResult(
                TwoSpeciesModel.Id,
                criterion.Key,
                criterion.Meaning + span,
                criterion.Condition
            );
            yield return new(result, read => criterion.Margin(Matrix2.Of(matrix, read)));
        }
    }

    private IEnumerable<PairCriterion> CriteriaOfMatrices()
    {
        if (!isSeasonal)
        {
            return CriteriaOf(PairParameters.Beta, "");
        }

        return CriteriaOf(PairParameters.Beta, ", fall to fall")
            .Concat(CriteriaOf(PairParameters.Gamma, ", spring to spring"));
    }

    private bool IsFeasible(Func<Parameter, double> read) =>
        Array.TrueForAll(criteria, criterion => criterion.Holds(read));

    private sealed record PairCriterion(CriterionResult Result, Func<Func<Parameter, double>, double> Margin)
    {
        public bool Holds(Func<Parameter, double> read) => Margin(read) > 0;
    }
}
