using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// The prior of a scenario's free effects at each <see cref="PriorScale"/>: independent half-normals, cut to the
/// scenario's criteria and renormalised. The sampler uses an even mixture of the three, so that one run gives the
/// evidence at each with bounded weights.
/// </summary>
internal sealed class EffectPrior
{
    private const int ScaleCount = 3;

    /// <summary>The draws from which the share that meets the criteria is estimated.</summary>
    private const int Tries = 400_000;

    private const double LeastKeptShare = 2e-4;

    private readonly Scenario scenario;
    private readonly ScenarioLayout layout;
    private readonly double[] sds;
    private readonly double[] keptShares = new double[ScaleCount];
    private readonly double[] logConstants = new double[ScaleCount];

    public EffectPrior(Scenario scenario, double chosenSd, RandomStream random)
    {
        this.scenario = scenario;
        layout = new ScenarioLayout(scenario, sites: 1);

        // In the order of PriorScale.
        sds = [chosenSd, chosenSd / 2, 2 * chosenSd];
        for (int scale = 0; scale < ScaleCount; scale++)
        {
            keptShares[scale] = EstimateKeptShare(sds[scale], random);
            logConstants[scale] = -(layout.EffectCount * Math.Log(sds[scale])) - Math.Log(keptShares[scale]);
        }

        RequireSupport();
    }

    public static IReadOnlyList<PriorScale> Scales { get; } = [PriorScale.Chosen, PriorScale.Half, PriorScale.Double];

    /// <summary>The half-normals' scale.</summary>
    public double Sd(PriorScale scale) => sds[(int)scale];

    /// <summary>The share of the uncut prior that meets the criteria.</summary>
    public double KeptShare(PriorScale scale) => keptShares[(int)scale];

    /// <summary>The Monte Carlo variance of the log of that share, which is binomial.</summary>
    public double LogKeptShareVariance(PriorScale scale) => (1 - KeptShare(scale)) / (KeptShare(scale) * Tries);

    /// <summary>Writes the effects at the start of a vector of parameters.</summary>
    public void Draw(Span<double> values, PriorScale scale, RandomStream random)
    {
        do
        {
            DrawUncut(values, Sd(scale), random);
        } while (!Allows(values));
    }

    public bool Allows(ReadOnlySpan<double> values) => scenario.Allows(layout.Mechanism(values));

    /// <summary>The mixture's log density at effects that are allowed, up to a constant.</summary>
    public double LogDensity(ReadOnlySpan<double> values)
    {
        Span<double> byScale = stackalloc double[ScaleCount];
        WriteLogDensities(values, byScale);
        return Stats.LogSumExp(byScale);
    }

    /// <summary>The prior at one scale over the mixture: a weight from 0 to 3.</summary>
    public double Weight(ReadOnlySpan<double> values, PriorScale scale)
    {
        Span<double> byScale = stackalloc double[ScaleCount];
        WriteLogDensities(values, byScale);
        return ScaleCount * Math.Exp(byScale[(int)scale] - Stats.LogSumExp(byScale));
    }

    private void WriteLogDensities(ReadOnlySpan<double> values, Span<double> byScale)
    {
        double squares = 0;
        foreach (double effect in values[..layout.EffectCount])
        {
            squares += effect * effect;
        }

        for (int scale = 0; scale < ScaleCount; scale++)
        {
            byScale[scale] = logConstants[scale] - (squares / (2 * sds[scale] * sds[scale]));
        }
    }

    private void DrawUncut(Span<double> values, double sd, RandomStream random)
    {
        foreach (ref double effect in values[..layout.EffectCount])
        {
            effect = sd * Math.Abs(random.Normal());
        }
    }

    private double EstimateKeptShare(double sd, RandomStream random)
    {
        var values = new double[layout.EffectCount];
        int kept = 0;
        for (int i = 0; i < Tries; i++)
        {
            DrawUncut(values, sd, random);
            if (Allows(values))
            {
                kept++;
            }
        }

        return kept / (double)Tries;
    }

    private void RequireSupport()
    {
        string refused = $"The scenario {Words.Quote(scenario.Name)} cannot be tested";
        if (keptShares.Max() == 0)
        {
            throw new InputException(
                $"{refused}: no parameters meet its criteria.",
                "Each species must affect the other in some season, and something must regulate the pair. "
                    + "Make fewer effects absent."
            );
        }

        if (keptShares.Min() < LeastKeptShare)
        {
            throw new InputException(
                $"{refused}: almost none of its prior meets its criteria at this scale.",
                $"Choose a {Option.PriorScale} nearer 1, or make fewer effects absent."
            );
        }
    }
}
