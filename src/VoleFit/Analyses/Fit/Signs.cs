using VoleFit.Parameters;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Whether the groups of a species agree on each coefficient's sign, as in the thesis's Table 1.</summary>
internal static class Signs
{
    public static GroupSigns[] AcrossGroups(
        IEnumerable<FittedPopulation> populations,
        IReadOnlyList<Parameter> coefficients
    )
    {
        List<GroupSigns> all = [];
        foreach (var groups in populations.GroupBy(population => population.Name with { Group = null }))
        {
            Estimation[] fits = [.. groups.Select(group => group.Fit.Estimation)];
            if (fits.Length > 1)
            {
                Dictionary<string, string> signs = [];
                foreach (Parameter coefficient in coefficients.Where(fits[0].Has))
                {
                    signs[coefficient.Name] = SignOf(Array.ConvertAll(fits, fit => fit[coefficient]));
                }

                all.Add(new(groups.Key.Species, signs, groups.Key.Years));
            }
        }

        return [.. all];
    }

    private static string SignOf(Estimate[] estimates)
    {
        bool anyPositive = estimates.Any(estimate => estimate.IsPositive);
        bool anyNegative = estimates.Any(estimate => estimate.IsNegative);
        return (anyPositive, anyNegative) switch
        {
            (true, true) => "mixed",
            (true, false) => "+",
            (false, true) => "-",
            (false, false) => "none",
        };
    }
}
