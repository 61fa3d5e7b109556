using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What page one of a test says of the library of mechanisms.</summary>
internal static class LibraryAnswers
{
    private const string Question = "What drives it?";

    private const string OnlyThoseTried =
        "Counts can say which of the mechanisms tried could have made them, and little of one that nobody tried.";

    private const string RankingCaption =
        "The mechanisms, ranked by how well each explains the census, from even odds for the families. One is ruled out "
        + "if it explains no more than 1 in 100 of its own simulations as poorly.";

    public static Answer Missing { get; } =
        new(
            Question,
            "This result cannot say: run the test again.",
            "It was made by VoleFit 0.1.0, which had only the linear test. That often names the wrong driver of a "
                + "population whose dynamics are not linear."
        );

    public static Answer WhatDrivesIt(LibraryFinding finding)
    {
        LibraryResult result = finding.Result;
        if (result.Unmatched is { } unmatched)
        {
            return new(Question, "Neither: no mechanism that was tried gives such a census.", Unmatched(unmatched));
        }

        IEnumerable<string> families = result
            .Families.OrderByDescending(family => family.Value)
            .Select(family => $"{family.Key} {Words.Chance(family.Value)}");
        string detail = Say.Sentences(
            $"The families' probabilities are {Words.List(families)}.",
            $"The verdict is “{finding.Verdict.Name}” because {finding.Verdict.Reason}.",
            RuledOut(finding)
        );
        return new(Question, Verdict(finding), detail);
    }

    public static Table Ranking(LibraryFinding finding)
    {
        static string[] Row(RankedMechanism one) =>
            [one.Name, one.Family, one.RuledOut ? "ruled out" : "", Words.Chance(one.Probability)];
        string caveat = finding.Result.Unmatched is null ? "" : "Here it ranks only the least bad.";
        return new(
            Say.Sentences(RankingCaption, caveat),
            ["Mechanism", "Family", "", "Probability"],
            [.. finding.Result.Ranking.Select(Row)],
            TextColumns: 3,
            InTerminal: true
        );
    }

    public static Answer HowOftenRight(LibraryFinding finding)
    {
        const string HowOften = "How often is such a verdict right?";
        LibraryPerformance performance = finding.Result.Performance;
        string overall =
            $"Of all simulations of this design, the verdict was {Rates(performance.InLibrary)} when the truth was in the "
            + $"library, and {Rates(performance.LeftOut)} when it was left out. The rest named no family. "
            + OnlyThoseTried;
        if (finding.NamesFamily && finding.RightWhenGiven(one => one.InLibrary) is { } inLibrary)
        {
            string leftOut = finding.RightWhenGiven(one => one.LeftOut) is { } share
                ? $", and {Words.Percent(share)} if it is not"
                : "";
            return new(
                HowOften,
                $"{Words.Capital(Words.Percent(inLibrary))} of the time if the truth is in the library{leftOut}.",
                overall
            )
            {
                Brief = OnlyThoseTried,
            };
        }

        string wrong =
            $"The test names the wrong family in {PerCent(performance.InLibrary.Wrong)} of censuses like this, "
            + $"or {PerCent(performance.LeftOut.Wrong)} if the truth is not in the library.";
        return new(HowOften, wrong, overall) { Brief = OnlyThoseTried };
    }

    public static IEnumerable<Answer> WhatWouldDecide(LibraryFinding finding)
    {
        if (finding.Result.Longer is not { } longer)
        {
            yield break;
        }

        string verdict = finding.YearsCouldDecide
            ? "More years probably would, and so would counting the predator."
            : "Counting the predator, or measuring the plants. More years alone probably would not.";
        string detail =
            $"For the mechanisms that suit this census, {longer.Years} years give the right verdict in "
            + $"{Words.Percent(longer.RightThen)} of simulations, against {Words.Percent(longer.RightNow)} now. "
            + "With the second species counted too, the model two-species estimates its effect directly.";
        yield return new("What would decide it?", verdict, detail);
    }

    /// <summary>Empty where the two verdicts are the same.</summary>
    public static string WhyLinearDiffers(LibraryFinding library, Verdict linear)
    {
        if (library.Verdict.Kind == linear.Kind)
        {
            return "";
        }

        const string Blind =
            "The two differ because it weighs only straight-line scenarios, and cannot see the shape of the peaks";
        RankedMechanism[] ranking = [.. library.Result.Ranking];
        int place = Array.FindIndex(ranking, one => one.Name == linear.Name);
        if (place < 0)
        {
            return $"{Blind}. Rely on the answer above.";
        }

        string standing = ranking[place].RuledOut
            ? "is ruled out"
            : $"has a probability of {Words.Chance(ranking[place].Probability)}";
        return $"{Blind}: among all the mechanisms, its {linear.Name} scenario {standing}. Rely on the answer above.";
    }

    public static string Rates(ErrorRates rates) =>
        $"right in {PerCent(rates.Right)} and wrong in {PerCent(rates.Wrong)}";

    /// <summary>With a decimal where the share is small.</summary>
    public static string PerCent(double share) => $"{Say.Fixed(100 * share, share < 0.095 ? 1 : 0)}%";

    private static string Verdict(LibraryFinding finding)
    {
        if (!finding.NamesFamily)
        {
            return $"{Say.CannotTell}: the verdict is undecided.";
        }

        string driver = finding.Reading.Leader switch
        {
            Driver.Predator => "a predator",
            Driver.Vegetation => "the vegetation",
            _ => "self-regulation, with no second species",
        };
        var odds = new ByProbability(finding.Reading.Probability);
        string hedge = odds.Answer == Certainty.Yes ? "" : "probably ";
        return $"Of the mechanisms tried, {hedge}{driver} (probability {Say.Chance(odds)}).";
    }

    private static string RuledOut(LibraryFinding finding)
    {
        int count = finding.RuledOut.Count();
        string which = count == 0 ? "none is" : $"{Say.InWords(count)} {(count == 1 ? "is" : "are")}";
        return $"Of {finding.Result.Ranking.Count} mechanisms, {finding.Result.Ranking[0].Name} leads, "
            + $"and {which} ruled out.";
    }

    private static string Unmatched(UnmatchedFeature feature)
    {
        string value = $"{feature.Label}, {Say.Number(feature.Observed)}";
        string side = feature.IsHigher ? "high" : "low";
        string fault = feature.Alone
            ? $"None could match its {value}, which is {side}er than in any simulation."
            : $"None could match its features together. The furthest out is its {value}, which is unusually {side}.";
        return $"{fault} A trend, a change of method or a mistyped count can do that, and so can a "
            + $"mechanism that is not in the library.";
    }
}
