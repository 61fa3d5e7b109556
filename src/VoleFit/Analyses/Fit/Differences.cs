using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models;
using VoleFit.Parameters;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>How populations that were fitted apart differ: groups with each other, and each before and after a split.</summary>
internal static class Differences
{
    /// <summary>Past this many populations of a species, groups are not compared with each other.</summary>
    private const int MostPopulations = 12;

    private const int LeastCyclicDraws = 200;
    private const int AmplitudeDraws = 4000;

    public static Difference[] Between(
        IReadOnlyList<Analysed<FittedPopulation>> fits,
        IReadOnlyList<Parameter> coefficients
    )
    {
        List<Population> sampled = [];
        foreach (Analysed<FittedPopulation> fit in fits)
        {
            if (fit.Draws is { } draws)
            {
                sampled.Add(new(fit.Result.Name, new(() => QuantitiesOf(draws, coefficients))));
            }
        }

        Difference[] all =
        [
            .. sampled.GroupBy(one => one.Name.Species).SelectMany(species => WithinSpecies([.. species])),
        ];

        // Bonferroni's rule.
        double level = Thresholds.FalseDifferences / all.Length;
        return Array.ConvertAll(all, one => one with { Clear = TwoSidedTail(one.ProbabilityHigher) < level });
    }

    private static double TwoSidedTail(double probability) => 2 * Math.Min(probability, 1 - probability);

    private static IEnumerable<Difference> WithinSpecies(Population[] populations)
    {
        foreach ((int index, Population first) in populations.Index())
        {
            foreach (Population second in populations.Skip(index + 1))
            {
                bool isSplit = first.Name.Group == second.Name.Group;
                bool areGroups = first.Name.Years == second.Name.Years && populations.Length <= MostPopulations;
                if (!isSplit && !areGroups)
                {
                    continue;
                }

                foreach (Parameter quantity in first.Draws.Parameters.Where(second.Draws.Has))
                {
                    yield return Compare(first, second, quantity);
                }
            }
        }
    }

    private static ByParameter<double[]> QuantitiesOf(SampledFit draws, IReadOnlyList<Parameter> coefficients)
    {
        // Effects are compared per unit, since each population has its own standard deviation of a covariate.
        bool IsCompared(Parameter one) =>
            coefficients.Contains(one) || one.Role == ParameterRole.CovariateEffectPerUnit;

        ByParameter<double[]> quantities = new(
            draws.Model.Parameters.Where(IsCompared).Select(one => (one, draws[one]))
        );
        IEnumerable<Royama> places = draws.Yearly().Where(alphas => alphas.Length > 0).Select(Royama.Dominant);
        Royama[] cyclic = [.. places.Where(place => place.Cyclic)];
        if (cyclic.Length >= Math.Max(LeastCyclicDraws, draws.Count / 2))
        {
            quantities.Add(CommonParameters.Period, Array.ConvertAll(cyclic, place => place.Period));
            quantities.Add(CommonParameters.Damping, Array.ConvertAll(cyclic, place => place.Damping));
        }

        double[][] some = Stats.Thin(draws.Posterior.Rows, AmplitudeDraws);
        quantities.Add(CommonParameters.Amplitude, Array.ConvertAll(some, draws.Model.Amplitude));
        return quantities;
    }

    private static Difference Compare(Population first, Population second, Parameter quantity)
    {
        double[] firsts = first.Draws[quantity];
        double[] seconds = second.Draws[quantity];

        // The fits are independent, so the probability counts every pairing of their draws.
        double[] sorted = Stats.Sorted(firsts);
        double higher = seconds.Average(value => RankAmong(sorted, value)) / sorted.Length;

        // Both fits use one seed, so their draws are paired in opposite orders.
        Summary change = Summary.Of(seconds.Select((value, draw) => value - firsts[^(1 + (draw % firsts.Length))]));
        return new(first.Name.Label, second.Name.Label, quantity.Name, change, higher, Clear: false);
    }

    /// <summary>How many lie below the value. A tie counts as a half.</summary>
    private static double RankAmong(double[] sorted, double value)
    {
        int place = Array.BinarySearch(sorted, value);
        return place < 0 ? ~place : place + 0.5;
    }

    /// <summary>Amplitudes are slow, so its draws are worked out only if it is compared with another.</summary>
    private sealed class Population(PopulationName name, Lazy<ByParameter<double[]>> draws)
    {
        public PopulationName Name => name;

        public ByParameter<double[]> Draws => draws.Value;
    }
}
