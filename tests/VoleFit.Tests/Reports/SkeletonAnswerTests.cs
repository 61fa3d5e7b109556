using System.Numerics;
using VoleFit.Dynamics;
using VoleFit.Observations;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Reports;

/// <summary>Each sentence on what a model does without noise, worded from a summary alone.</summary>
public class SkeletonAnswerTests
{
    private const string Settles = "What does it settle into, without noise?";

    [Fact]
    public void A_cycle_has_its_period_amplitude_and_multiplier()
    {
        SkeletonSummary cycle = Settled(Outcome.Periodic(4)) with
        {
            Period = 4,
            DominantPeriod = 4,
            Amplitude = 0.5123,
            Multipliers = [new Complex(0.3, 0.4), new Complex(0.1, 0)],
        };

        Answer answer = SkeletonSection.WhatItSettlesInto(cycle);

        Assert.Equal(
            "The outcome is “4-year”. It repeats every 4 years. Its dominant period is 4.00 years. "
                + "Its amplitude, the standard deviation of log10 abundance, is 0.512.",
            answer.Verdict
        );
        Assert.Equal("The cycle's largest Floquet multiplier has modulus 0.5000; below 1 is stable.", answer.Detail);
    }

    [Fact]
    public void A_steady_state_has_no_rhythm_to_tell()
    {
        SkeletonSummary steady = Settled(Outcome.Stable) with { Period = 1, DominantPeriod = 1, Amplitude = 1e-6 };

        Answer answer = SkeletonSection.WhatItSettlesInto(steady);

        Assert.Equal("The outcome is “stable”.", answer.Verdict);
        Assert.Equal(
            "Another start may lead elsewhere; volefit sweep, with random starts, shows whether it does.",
            answer.Detail
        );
    }

    [Fact]
    public void A_crash_says_when_in_the_models_own_unit()
    {
        SkeletonSummary crash = Settled(Outcome.Crash, "generation") with { EndYear = 17 };

        string verdict = SkeletonSection.WhatItSettlesInto(crash).Verdict;

        Assert.Equal("The outcome is “crash”. The run ends in generation 17.", verdict);
    }

    [Theory]
    [InlineData(0.25, null, "Yes: the largest Lyapunov exponent is 0.250 a year.")]
    [InlineData(-0.25, null, "No: the largest Lyapunov exponent is −0.250 a year.")]
    [InlineData(0.01, null, "No, or too weakly to tell: the largest Lyapunov exponent is 0.010 a year.")]
    [InlineData(0.005, 4.0, "No: the largest Lyapunov exponent is 0.005 a year.")]
    [InlineData(null, 4.0, "No: nearby runs merge exactly.")]
    [InlineData(null, null, "No exponent could be measured.")]
    public void Each_verdict_on_chaos_has_its_sentence(double? exponent, double? period, string sentence)
    {
        SkeletonSummary skeleton = Settled(Outcome.Cyclic()) with { Lyapunov = exponent, Period = period };

        Assert.Equal(sentence, SkeletonSection.IsItChaotic(skeleton).Verdict);
    }

    [Fact]
    public void Chaos_is_asked_only_of_a_mechanism_that_persists()
    {
        SkeletonSummary persisting = Settled(Outcome.Chaos) with { Amplitude = 0.5 };

        Assert.Equal([Settles, "Is it chaotic?"], Questions(persisting, "A paper"));
        Assert.Equal([Settles], Questions(persisting, source: null));
        Assert.Equal([Settles], Questions(Settled(Outcome.Crash), "A paper"));
    }

    private static SkeletonSummary Settled(Outcome outcome, string unit = "year") =>
        new(
            outcome,
            new SkeletonRun(
                unit,
                ["voles"],
                Steps: 100,
                Times: [],
                Abundance: [],
                States:
                [
                    [],
                ]
            ),
            Remarks: []
        );

    private static IEnumerable<string> Questions(SkeletonSummary skeleton, string source)
    {
        var run = new RunRecord(new(), Input: null, Warnings: []);
        var settings = new ModelSettings([], [], source);
        var result = new SimulationResult(run, "model", settings, Observation.Exact, Census: null, skeleton);
        return SimulationReport.Answers(result).Select(answer => answer.Question);
    }
}
