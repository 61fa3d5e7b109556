using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.SeasonalAr;

/// <summary>What the four coefficients say, taken draw by draw.</summary>
internal static class SeasonalFindings
{
    public static ModelResult Add(ModelResult result, Posterior posterior, double summerLength)
    {
        double[] s1 = posterior["s1"], s2 = posterior["s2"], w1 = posterior["w1"], w2 = posterior["w2"];
        SeasonalCoefficients[] draws = [.. s1.Select((_, i) => new SeasonalCoefficients(s1[i], s2[i], w1[i], w2[i]))];
        result = WithCriteria(CycleFindings.Add(result, Array.ConvertAll(draws, c => c.Annual)), draws);
        Dictionary<string, double> probabilities = new(result.Probabilities!)
        {
            ["winter_stronger"] = Share(draws, c => c.W1 < c.S1),
            ["winter_stronger_per_time"] = Share(draws, c => c.W1 / (1 - summerLength) < c.S1 / summerLength),
        };
        foreach (string name in (string[])["s1", "s2", "w1", "w2"])
        {
            probabilities[name + "_negative"] = Share(posterior[name], value => value < 0);
        }

        return result with
        {
            Probabilities = probabilities,
            Derived = new(result.Derived!)
            {
                ["s1_per_year"] = Summary.Of(s1.Select(value => value / summerLength)),
                ["w1_per_year"] = Summary.Of(w1.Select(value => value / (1 - summerLength))),
            },
        };
    }

    public static ModelResult WithCriteria(ModelResult result, SeasonalCoefficients[] draws)
    {
        bool[][] holds = [.. Criteria.All.Select(criterion => Array.ConvertAll(draws, c => criterion.Margin(c) > 0))];
        double Consistent(string scenario)
        {
            bool[][] own = [.. holds.Where((_, j) => Criteria.All[j].Scenario == scenario)];
            return Enumerable.Range(0, draws.Length).Count(i => Array.TrueForAll(own, criterion => criterion[i])) / (double)draws.Length;
        }

        return result with
        {
            Criteria = [.. Criteria.All.Select((c, j) => new CriterionResult(c.Scenario, c.Key, c.Meaning, c.Condition, Share(holds[j], held => held)))],
            Probabilities = new(result.Probabilities ?? [])
            {
                ["predator_consistent"] = Consistent(Criteria.Predator),
                ["vegetation_consistent"] = Consistent(Criteria.Vegetation),
            },
        };
    }

    public static CriterionResult[] Margins(SeasonalCoefficients at) =>
        [.. Criteria.All.Select(c => new CriterionResult(c.Scenario, c.Key, c.Meaning, c.Condition, Margin: c.Margin(at) + 0.0))];

    private static double Share<T>(T[] draws, Func<T, bool> holds) => draws.Count(holds) / (double)draws.Length;
}
