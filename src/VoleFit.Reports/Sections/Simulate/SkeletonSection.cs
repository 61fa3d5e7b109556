using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a model does without noise.</summary>
internal static class SkeletonSection
{
    private const string ReadingTheExponent =
        "Above zero, nearby runs drift apart, which is chaos. Near zero is quasi-periodic, and below zero a cycle or a "
        + "steady state, even if the period is too long for the outcome to name.";

    public static Answer WhatItSettlesInto(SkeletonSummary skeleton)
    {
        string detail = skeleton.LargestModulus is { } modulus
            ? $"The cycle's largest Floquet multiplier has modulus {Say.Fixed(modulus, 4)}; below 1 is stable."
            : "Another start may lead elsewhere; volefit sweep, with random starts, shows whether it does.";
        return new("What does it settle into, without noise?", Say.Sentences(Facts(skeleton)), detail);
    }

    public static Answer IsItChaotic(SkeletonSummary skeleton)
    {
        string Because(string answer) =>
            $"{answer}: the largest Lyapunov exponent is {Say.Fixed(skeleton.Lyapunov, 3)} a {skeleton.Run.Unit}.";

        string verdict = skeleton.Chaos switch
        {
            Chaos.Yes => Because("Yes"),
            Chaos.No => Because("No"),
            Chaos.Neutral => Because("No, or too weakly to tell"),
            Chaos.RunsMerge => "No: nearby runs merge exactly.",
            _ => "No exponent could be measured.",
        };
        return new("Is it chaotic?", verdict, ReadingTheExponent);
    }

    public static string Methods(SkeletonRun run) =>
        $"The outcome is that of a run of {Words.Count(run.Steps, run.Unit)} with no noise. "
        + "The Lyapunov exponent is from 4,000 more, by following a neighbouring run.";

    private static IEnumerable<string> Facts(SkeletonSummary skeleton)
    {
        string unit = skeleton.Run.Unit;
        RhythmFinding rhythm = skeleton.Rhythm;
        yield return $"The outcome is “{skeleton.Outcome.Name}”.";

        if (skeleton.EndYear is { } end)
        {
            yield return $"The run ends in {unit} {end}.";
        }

        if (rhythm.Period is { } period)
        {
            yield return $"It repeats every {period} {unit}s.";
        }

        if (rhythm.DominantPeriod is { } dominant)
        {
            yield return $"Its dominant period is {Say.Fixed(dominant)} {unit}s.";
        }

        if (rhythm.Amplitude is { } amplitude)
        {
            yield return $"Its amplitude, the standard deviation of log10 abundance, is {Say.Number(amplitude)}.";
        }
    }
}
