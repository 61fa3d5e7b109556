using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models.TwoSpecies;

/// <summary>One regression for each species and season, on both species' observed log abundance at the census before.</summary>
internal static class TwoSpeciesLeastSquares
{
    /// <summary>Null if any of them has too few cases.</summary>
    public static LeastSquaresFit? Fit(PeriodicSystem equations, Panel resource, Panel consumer)
    {
        IEnumerable<Regression?> tried = equations.Phases.Select(phase => Steps(phase, resource, consumer));
        Regression[] fits = [.. tried.OfType<Regression>()];
        if (fits.Length < equations.Period)
        {
            return null;
        }

        ByParameter<LeastSquaresEstimate> estimates = [];
        foreach (Coefficient entry in equations.Coefficients)
        {
            int slope = SlopeOf(entry, equations.Phases[entry.Phase]);
            estimates.Add(entry.Parameter, LeastSquaresEstimate.Of(fits[entry.Phase], slope));
        }

        // The growth rates need the means, which the regressions take out.
        foreach (
            DerivedQuantity quantity in equations.Derived.ExceptBy(PairParameters.GrowthRates, one => one.Parameter)
        )
        {
            estimates.Add(quantity.Parameter, ByDeltaMethod(quantity, equations, fits, estimates));
        }

        Dictionary<string, int> cases = [];
        foreach ((Phase phase, Regression fit) in equations.Phases.Zip(fits))
        {
            estimates.Add(phase.OwnNoise, new(fit.Sigma));
            cases[CasesKey(phase)] = fit.Cases;
        }

        return new(estimates, cases);
    }

    private static Regression? Steps(Phase phase, Panel resource, Panel consumer)
    {
        double[] resourceLogs = resource.LogAbundance();
        double[] consumerLogs = consumer.LogAbundance();
        double[] moved = phase.Species == SpeciesRole.Resource ? resourceLogs : consumerLogs;
        List<Case> cases = [];
        for (int cell = 0; cell < moved.Length; cell++)
        {
            int census = resource.CensusOf(cell);
            if (census > 0 && resource.SeasonOf(census) == phase.Season)
            {
                cases.Add(new(moved[cell], [resourceLogs[cell - 1], consumerLogs[cell - 1]], resource.SiteOf(cell)));
            }
        }

        cases.RemoveAll(one => double.IsNaN(one.Response + one.Predictors.Sum()));
        return Regression.Fit(cases);
    }

    /// <summary>The resource's slope comes first. Its last census is two steps before its own, and three before the consumer's.</summary>
    private static int SlopeOf(Coefficient entry, Phase phase)
    {
        int stepsToResource = phase.Species == SpeciesRole.Resource ? 2 : 3;
        return stepsToResource - entry.Lag;
    }

    /// <summary>Each derived quantity is linear in any one entry, so a unit step gives its exact derivative.</summary>
    private static LeastSquaresEstimate ByDeltaMethod(
        DerivedQuantity quantity,
        PeriodicSystem equations,
        Regression[] fits,
        ByParameter<LeastSquaresEstimate> estimates
    )
    {
        double value = quantity.Value(parameter => estimates[parameter].Estimate);

        double Derivative(Coefficient entry)
        {
            double Stepped(Parameter parameter) =>
                estimates[parameter].Estimate + (parameter == entry.Parameter ? 1 : 0);

            return quantity.Value(Stepped) - value;
        }

        double variance = 0;
        foreach (IGrouping<int, Coefficient> row in equations.Coefficients.GroupBy(entry => entry.Phase))
        {
            variance += Math.Pow(fits[row.Key].Se([.. row.Select(Derivative)]), 2);
        }

        return LeastSquaresEstimate.Of(value, Math.Sqrt(variance), fits.Min(fit => fit.Freedom));
    }

    private static string CasesKey(Phase phase)
    {
        string?[] words = ["steps", phase.Season.Name(), phase.Species.Name()];
        return string.Join('_', words.OfType<string>());
    }
}
