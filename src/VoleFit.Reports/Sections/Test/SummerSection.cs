using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What each linear scenario would do if the summer were shorter or longer.</summary>
internal static class SummerSection
{
    private const string TableCaption =
        "Each scenario at a shorter summer, the assumed one (*) and a longer one: medians with 95% intervals, and "
        + "shares of the draws. At the assumed summer the prior allows only regulated draws. The period is in years, "
        + "of the draws that cycle, and is given only where most do.";

    private static string WhatCycles =>
        $"A draw cycles here if a swing keeps at least {Say.ShareInWords(Wave.LeastVisibleDamping)} of its size a year "
        + $"and its period is at most {Say.Number(Wave.LongestVisiblePeriod)} years. Whether the population "
        + "cycles now is a question for volefit fit, whose answer can differ from a scenario's.";

    /// <summary>Nothing for an older result, which has no paths.</summary>
    public static Block[] Blocks(TestedPopulation population)
    {
        List<(string Name, SummerFinding Finding)> scenarios = [];
        foreach ((string name, ScenarioResult scenario) in population.Scenarios)
        {
            if (scenario.SummerPath is { } path)
            {
                scenarios.Add((name, new SummerFinding(path)));
            }
        }

        if (scenarios.Count == 0)
        {
            return [];
        }

        (string best, SummerFinding ofBest) = scenarios.Single(one => one.Name == population.Findings.Best);
        bool HasSecondSpecies(string name) => population.Scenarios[name].Unseen is not null;

        return
        [
            new Heading("If the summer were shorter or longer"),
            new Paragraph(Caveat(ofBest.Path.Assumed), Lead: "This is extrapolation, and the census has not shown it."),
            .. LibrarysDoubts(population),
            new Paragraph(Say.Sentences(OfBest(best, ofBest), Misfit(population.Scenarios[best]), WhatCycles)),
            .. SummerFigures.Paths(scenarios),
            TableOf(scenarios),
            .. SummerFigures.Periods(scenarios.Where(one => HasSecondSpecies(one.Name))),
        ];
    }

    public static string OfBest(string name, SummerFinding finding)
    {
        string opening = $"The best-supported linear scenario is “{name}”.";
        if (finding.Path.VisibleCycle.All(share => share == 0))
        {
            return $"{opening} None of its draws cycles at any of these summers.";
        }

        int[] steps = [finding.AssumedStep, .. finding.QuotedSteps.Except([finding.AssumedStep])];
        return Say.Sentences([opening, .. steps.Select(step => AtSummer(finding, step))]);
    }

    private static string Caveat(double assumed) =>
        "Each scenario's rates are held fixed while the seasons change in length, as in Svennungsen (2005). "
        + "Real rates may well change with the climate. The paths hang on the summer having been "
        + $"{Words.Percent(assumed)} of the year, which was assumed and not estimated: set {Option.SummerLength} to "
        + "the share of the year from your spring census to your fall one. They also rest on how the effects divide "
        + "between the seasons and the species, where the prior has a say.";

    private static string AtSummer(SummerFinding finding, int step)
    {
        SummerPath path = finding.Path;
        string summer = Words.Percent(path.SummerLengths[step]);
        string share = Words.Chance(path.VisibleCycle[step]);
        string cycles =
            step == finding.AssumedStep
                ? $"At the assumed summer of {summer}, {share} of its draws cycle"
                : $"With a summer of {summer}, {share} of them would cycle";
        string period = finding.MostCycle(step)
            ? $"with a period of {Say.Fixed(path.VisiblePeriod.Median[step], 1)} years "
                + $"(95% interval {Range(path.VisiblePeriod, step, 1)})"
            : "too few to give a period";
        string runaways = finding.IsSurelyRegulated(step)
            ? ""
            : $"In {Words.Chance(1 - path.Stationary[step])} of the draws the population would then be unregulated, "
                + "which a linear model cannot follow far.";
        return Say.Sentences($"{cycles}, {period}.", runaways);
    }

    private static string Misfit(ScenarioResult scenario) =>
        scenario.Checks.Values.Any(check => check.Fails)
            ? "Even at the assumed summer, this scenario does not reproduce every feature of the census."
            : "";

    private static Paragraph[] LibrarysDoubts(TestedPopulation population)
    {
        if (population.LibraryFinding is not { } library)
        {
            return [];
        }

        string leader = library.Result.Ranking[0].Name;
        string unshown = population.Scenarios.ContainsKey(leader)
            ? ""
            : $"The library ranks “{leader}” first, which is not linear and may respond quite differently.";
        IEnumerable<string> rejected = population.Scenarios.Keys.Intersect(library.RuledOut.Select(one => one.Name));
        string names = Words.List(rejected.Select(name => $"“{name}”"));
        string ruledOut =
            names.Length == 0
                ? ""
                : $"The library rules out {names}, and the path of such a scenario is no guide to these voles.";
        string doubts = Say.Sentences(ruledOut, unshown);
        return doubts.Length == 0 ? [] : [new(doubts)];
    }

    private static Table TableOf(IEnumerable<(string Name, SummerFinding Finding)> scenarios)
    {
        List<string[]> rows = [];
        foreach ((string name, SummerFinding finding) in scenarios)
        {
            rows.AddRange(finding.QuotedSteps.Select(step => Row(name, finding, step)));
        }

        string[] header = ["Scenario", "Summer", "alpha1", "alpha2", "Regulated", "Cycles", "Period"];
        return new(TableCaption, header, rows, TextColumns: 2);
    }

    private static string[] Row(string name, SummerFinding finding, int step)
    {
        SummerPath path = finding.Path;
        string mark = step == finding.AssumedStep ? " *" : "";
        return
        [
            name,
            Words.Percent(path.SummerLengths[step]) + mark,
            Estimate(path.Alpha1, step, decimals: 2),
            Estimate(path.Alpha2, step, decimals: 2),
            Words.Percent(path.Stationary[step]),
            Words.Percent(path.VisibleCycle[step]),
            finding.MostCycle(step) ? Estimate(path.VisiblePeriod, step, decimals: 1) : Say.Missing,
        ];
    }

    private static string Estimate(Bands bands, int step, int decimals) =>
        $"{Say.Fixed(bands.Median[step], decimals)} ({Range(bands, step, decimals)})";

    private static string Range(Bands bands, int step, int decimals) =>
        $"{Say.Fixed(bands.Q025[step], decimals)} to {Say.Fixed(bands.Q975[step], decimals)}";
}
