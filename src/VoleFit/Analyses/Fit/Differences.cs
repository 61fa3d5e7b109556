using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>How populations that were fitted apart differ: groups with each other, and each before and after a split.</summary>
internal static class Differences
{
    /// <summary>Past this many populations of a species, groups are not compared with each other.</summary>
    private const int MostPopulations = 12;

    public static Difference[] Between(IReadOnlyList<ComparedDraws> sampled)
    {
        Difference[] all =
        [
            .. sampled.GroupBy(one => one.Name.Species).SelectMany(species => WithinSpecies([.. species])),
        ];

        // Bonferroni's rule.
        double level = Thresholds.FalseDifferences / all.Length;
        return Array.ConvertAll(all, one => one with { Clear = TwoSidedTail(one.ProbabilityHigher) < level });
    }

    private static double TwoSidedTail(double probability) => 2 * Math.Min(probability, 1 - probability);

    private static IEnumerable<Difference> WithinSpecies(ComparedDraws[] populations)
    {
        foreach ((int index, ComparedDraws first) in populations.Index())
        {
            foreach (ComparedDraws second in populations.Skip(index + 1))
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

    private static Difference Compare(ComparedDraws first, ComparedDraws second, Parameter quantity)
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
}
