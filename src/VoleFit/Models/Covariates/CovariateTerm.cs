using VoleFit.Census;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.Covariates;

/// <summary>One covariate in one equation.</summary>
/// <param name="Effect">Per standard deviation. Its season says which equation.</param>
/// <param name="PerUnit">The same effect in the column's own units.</param>
/// <param name="Values">Standardised over the cells that the equation has.</param>
internal sealed record CovariateTerm(Parameter Effect, Parameter PerUnit, StandardisedCovariate Values)
{
    /// <summary>The covariate's standard deviation, in its own units.</summary>
    public double Sd => Values.Sd;

    /// <summary>The terms that the user asked for, in that order, and each only once.</summary>
    public static CovariateTerm[] Of(Panel panel, IEnumerable<string>? choices)
    {
        var covariates = new ByParameter<StandardisedCovariate>();
        foreach (CovariateChoice choice in (choices ?? []).Select(CovariateChoice.Parse))
        {
            double[] column = choice.ValuesIn(panel);
            foreach (Season ends in SeasonsOf(choice, column, panel))
            {
                Parameter effect = choice.EffectIn(ends);
                RequireOwnName(effect, covariates.Parameters);
                if (!covariates.Has(effect))
                {
                    covariates.Add(effect, new(choice, ends, column, panel));
                }
            }
        }

        return WithEffectsPerUnit(covariates);
    }

    /// <summary>Whether it is in the equation of the steps that end in this season.</summary>
    public bool ActsIn(Season ends) => Effect.Season == ends;

    public bool IsMissing(int cell) => Values.IsMissing(cell);

    /// <summary>The standardised value as it was given, or NaN.</summary>
    public double Given(int cell) => IsMissing(cell) ? double.NaN : Values.Expected(cell);

    private static void RequireOwnName(Parameter effect, IEnumerable<Parameter> earlier)
    {
        if (earlier.Any(other => other.Name == effect.Name && other.Covariate != effect.Covariate))
        {
            throw new InputException(
                $"two covariates would both have an effect called {Words.Quote(effect.Name)}.",
                "Rename one of their columns."
            );
        }
    }

    private static Season[] SeasonsOf(CovariateChoice choice, double[] column, Panel panel)
    {
        bool hasSeasons = panel.PerYear == 2;
        if (!hasSeasons && choice.Ends != Season.None)
        {
            throw new InputException(
                $"{Option.Covariate.With(Words.Quote(choice.Text))} names a season, and this model has none.",
                $"Write {Option.Covariate.With(choice.Column)}."
            );
        }

        if (!hasSeasons || choice.Ends != Season.None)
        {
            return [choice.Ends];
        }

        // A column that is blank in one season, such as snow depth, belongs to the other.
        bool HasValues(Season season) => column.Where((_, cell) => panel.SeasonOf(cell) == season).Any(double.IsFinite);

        Season[] both = [Season.Fall, Season.Spring];
        return [.. both.Where(HasValues).DefaultIfEmpty(Season.Fall)];
    }

    /// <summary>These are named last, so that they take no name that another column's effect has.</summary>
    private static CovariateTerm[] WithEffectsPerUnit(ByParameter<StandardisedCovariate> covariates)
    {
        List<Parameter> taken = [.. covariates.Parameters];
        List<CovariateTerm> terms = [];
        foreach ((Parameter effect, StandardisedCovariate values) in covariates)
        {
            Parameter perUnit = CommonParameters.PerUnit(effect, taken);
            taken.Add(perUnit);
            terms.Add(new(effect, perUnit, values));
        }

        return [.. terms];
    }
}
