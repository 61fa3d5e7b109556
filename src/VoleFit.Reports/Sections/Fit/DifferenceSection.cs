using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>How groups, or the years before and after a split, differ.</summary>
internal static class DifferenceSection
{
    private const int MostSentences = 6;

    private const string TableCaption =
        "The second less the first, with 95% intervals, and the probability that the second is the higher. "
        + "A difference is clear only if it stands out after allowing for the number of comparisons.";

    public static IEnumerable<Answer> Answers(FitResult result)
    {
        if (DifferenceFinding.Of(result.Differences) is { } finding)
        {
            string question = result.IsOneSplit
                ? $"Did the dynamics change in {result.Run.Options.Split}?"
                : "Do their dynamics differ?";
            yield return Answer(question, finding);
        }

        if (result.Fading is { } fading)
        {
            yield return Answer(fading);
        }
    }

    public static Answer Answer(string question, DifferenceFinding finding)
    {
        if (finding.Clear.Count == 0)
        {
            string caveat =
                "That does not show that they are alike: the table of differences has the intervals. "
                + $"The nearest to clear, of {finding.Comparisons} comparisons, is this.";
            return new(question, "No difference is clear.", Say.Sentences(caveat, Sentence(finding.Nearest)));
        }

        string quantities = Words.List(finding.Clear.Select(difference => difference.Quantity).Distinct());
        IEnumerable<string> sentences = finding.Clear.Take(MostSentences).Select(Sentence);
        string rest = finding.Clear.Count > MostSentences ? "The table of differences has the rest." : "";
        return new(question, $"Yes, in {quantities}.", Say.Sentences([.. sentences, rest]));
    }

    public static Answer Answer(FadingFinding finding)
    {
        string verdict = finding.Verdict switch
        {
            Fading.NoEarlierCycle => "The model finds no clear cycle in the earlier years.",
            Fading.Vanished => "Yes: a cycle is clear before, and clearly absent after.",
            Fading.Weakened => $"{Say.Verdict(finding.WeakeningIs)}: the swings became smaller, or die away sooner.",
            Fading.Undiminished => "No: they are still there, and no smaller.",
            _ => $"{Say.CannotTell}.",
        };
        string detail =
            $"The probability of a cycle that would be seen is {Words.Chance(finding.Before)} before and "
            + $"{Words.Chance(finding.After)} after. "
            + $"That the swings became smaller has probability {Words.Chance(1 - finding.Grew)}. "
            + "A year that was chosen by looking at the census overstates any change.";
        return new("Have the cycles faded?", verdict, detail);
    }

    public static IEnumerable<Block> Blocks(IReadOnlyList<Difference> differences, ModelStory story)
    {
        if (differences.Count == 0)
        {
            yield break;
        }

        yield return new Heading("Differences");
        yield return new Table(
            Say.Sentences(TableCaption, story.WhatIsCompared),
            ["First", "Second", "Quantity", "Difference", "Second is higher", "Clear"],
            [.. differences.Select(Row)],
            TextColumns: 3
        );
    }

    /// <summary>For a paper. Empty if nothing was compared.</summary>
    public static string Result(FitResult result)
    {
        if (DifferenceFinding.Of(result.Differences) is not { } finding)
        {
            return "";
        }

        if (!result.Populations.All(population => population.Converged))
        {
            return "Not every fit converged, so the populations were not compared.";
        }

        static string Clause(Difference one) =>
            $"{Symbols.Of(one.Quantity)} of “{one.Second}” differed from that of “{one.First}” by {Say.Estimate(one.Change)}";
        string clear = finding.Clear.Count == 0 ? "none was" : Words.Count(finding.Clear.Count, "was", "were");
        return $"Of {Words.Count(finding.Comparisons, "difference")} between the populations, {clear} clear after "
            + $"allowing for their number. In the surest, {Clause(finding.Nearest)}.";
    }

    public static string Methods(IReadOnlyList<Difference> differences)
    {
        if (differences.Count == 0)
        {
            return "";
        }

        return "We compared the independent posteriors, and called a difference clear if its two-sided tail "
            + $"probability was below {Say.Number(Thresholds.FalseDifferences)}/{differences.Count}.";
    }

    private static string[] Row(Difference difference) =>
        [
            difference.First,
            difference.Second,
            difference.Quantity,
            Say.Estimate(difference.Change),
            Words.Chance(difference.ProbabilityHigher),
            difference.Clear ? "yes" : "no",
        ];

    private static string Sentence(Difference difference)
    {
        string direction = DifferenceFinding.SecondIsHigher(difference) ? "higher" : "lower";
        double probability = Math.Max(difference.ProbabilityHigher, 1 - difference.ProbabilityHigher);
        return $"For “{difference.Second}” against “{difference.First}”, {difference.Quantity} is {direction} "
            + $"with probability {Words.Chance(probability)}: the difference is {Say.Estimate(difference.Change)}.";
    }
}
