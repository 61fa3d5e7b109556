using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>How groups, or the years before and after a split, differ.</summary>
internal static class DifferenceSection
{
    public static IEnumerable<Answer> Answers(StoredResult stored)
    {
        if (stored.Differences is not { } all)
        {
            yield break;
        }

        Difference[] clear = [.. all.Where(one => one.Clear)];
        Difference nearest = all.MaxBy(one => Math.Abs(one.ProbabilityHigher - 0.5))!;
        yield return new(stored.Options.Split is { } year && stored.Results.Count == 2 ? $"Did the dynamics change in {year}?" : "Do their dynamics differ?",
            clear.Length > 0 ? $"Yes, in {Words.List(clear.Select(one => one.Quantity).Distinct())}." : "No difference is clear.",
            clear.Length > 0 ? string.Join(' ', clear.Take(6).Select(Sentence)) + (clear.Length > 6 ? " The table of differences has the rest." : "")
                : $"That does not show that they are alike: the table of differences has the intervals. The nearest to clear, of {all.Count} comparisons, is this. {Sentence(nearest)}");
        if (stored.Options.Split is not null && stored.Results.Count == 2 && stored.Results[0].Probabilities!.TryGetValue("visible_cycle", out double before))
        {
            Difference amplitude = all.First(one => one.Quantity == "amplitude");
            bool faded = all.Any(one => one is { Clear: true, Quantity: "amplitude" or "damping", ProbabilityHigher: < 0.5 });
            double after = stored.Results[1].Probabilities!["visible_cycle"];
            yield return new("Have the cycles faded?", before < 1 - Say.Likely ? "The model finds no clear cycle in the earlier years."
                : before >= Say.Sure && after <= 1 - Say.Sure ? "Yes: a cycle is clear before, and clearly absent after."
                : before >= Say.Likely && faded ? "Yes: the swings became smaller, or die away sooner."
                : after >= Say.Sure && amplitude.ProbabilityHigher >= Say.Sure ? "No: they are still there, and no smaller." : Say.CannotTell + ".",
                $"The probability of a cycle that would be seen is {Words.Chance(before)} before and {Words.Chance(after)} after. That the swings became smaller has probability {Words.Chance(1 - amplitude.ProbabilityHigher)}. "
                + "A year that was chosen by looking at the census overstates any change.");
        }
    }

    public static IEnumerable<Block> Blocks(StoredResult stored) => stored.Differences is not { } all ? [] :
    [
        new Heading("Differences"),
        new Table("The second less the first, with 95% intervals, and the probability that the second is the higher. A difference is clear only if it stands out after allowing for the number of comparisons. "
            + (stored.Results[0].Model == "sine-logistic" ? "Amplitude is the seasonal swing of the growth rate."
                : "Amplitude is the standard deviation of log10 abundance about its seasonal means. Period and damping are compared only where both populations more likely cycle than not."),
            ["First", "Second", "Quantity", "Difference", "Second is higher", "Clear"],
            [.. all.Select(one => (string[])[one.First, one.Second, one.Quantity, Say.Estimate(one.Change), Words.Chance(one.ProbabilityHigher), one.Clear ? "yes" : "no"])], 3),
    ];

    public static string Methods(StoredResult stored) => stored.Differences is not { } all ? ""
        : $" We compared the independent posteriors, and called a difference clear if its two-sided tail probability was below 0.05/{all.Count}.";

    private static string Sentence(Difference one) => $"For “{one.Second}” against “{one.First}”, {one.Quantity} is {(one.ProbabilityHigher > 0.5 ? "higher" : "lower")} "
        + $"with probability {Words.Chance(Math.Max(one.ProbabilityHigher, 1 - one.ProbabilityHigher))}: the difference is {Say.Estimate(one.Change)}.";
}
