using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// A scenario's prior, cut to its criteria and renormalised. The sampler uses an even mixture of the prior at three
/// scales, so that one run gives the evidence at each with bounded weights.
/// Coordinates are logs for what changes with the unseen species' unit, which makes that ridge straight, and square roots for the rest.
/// </summary>
internal sealed class ScenarioPrior
{
    public const int Tries = 400_000;
    private const double LeastShare = 2e-4, ErrorSd = 0.5;

    private readonly int[] free;
    private readonly bool[] logged;
    private readonly double[] logConstants;
    private readonly bool manySites;
    private readonly int noises;

    public ScenarioPrior(Scenario scenario, double scale, RandomStream random)
    {
        (Scenario, free, noises, Scales) = (scenario, scenario.FreeEffects, scenario.Vole == Role.Alone ? 2 : 4, [scale, scale / 2, 2 * scale]);
        logged = [.. free.Select(effect => SeasonalMechanism.EffectNames[effect][^1] == '2'), false, false, .. noises == 4 ? [true, true] : Array.Empty<bool>(), false];
        Names = [.. free.Select(effect => SeasonalMechanism.EffectNames[effect]), .. ((string[])["sigma_s", "sigma_w", "unseen_sigma_s", "unseen_sigma_w"])[..noises], "sigma_obs"];
        var values = new double[free.Length];
        KeptShares = [.. Scales.Select(one => Enumerable.Range(0, Tries).Count(_ => TryEffects(values, one, random)) / (double)Tries)];
        logConstants = [.. Scales.Select((one, i) => -(free.Length * Math.Log(one)) - Math.Log(KeptShares[i]))];
        if (KeptShares.Min() < LeastShare)
        {
            throw new InputException($"The scenario {Words.Quote(scenario.Name)} cannot be tested: " + (KeptShares.Max() == 0
                ? "no parameters meet its criteria. Each species must affect the other in some season, and something must regulate the pair. Make fewer effects absent."
                : "almost none of its prior meets its criteria at this scale. Choose a --prior-scale nearer 1, or make fewer effects absent."));
        }
    }

    private ScenarioPrior(ScenarioPrior one)
    {
        (Scenario, free, noises, Scales, logged, KeptShares, logConstants) = (one.Scenario, one.free, one.noises, one.Scales, one.logged, one.KeptShares, one.logConstants);
        (Names, manySites) = ([.. one.Names, "shared_fraction"], true);
    }

    public Scenario Scenario { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The chosen scale, half of it and twice it.</summary>
    public double[] Scales { get; }

    /// <summary>The share of the uncut prior that meets the criteria, at each scale.</summary>
    public double[] KeptShares { get; }

    public int Dimension => Names.Count;

    public ScenarioPrior For(int sites) => sites > 1 && !manySites ? new(this) : this;

    /// <summary>A draw's coordinates, from the prior at one of the <see cref="Scales"/>.</summary>
    public void Draw(Span<double> x, int scale, RandomStream random)
    {
        while (!TryEffects(x, Scales[scale], random))
        {
        }

        for (int j = 0; j < logged.Length; j++)
        {
            double value = j < free.Length ? x[j] : Math.Abs(random.Normal()) * (j == logged.Length - 1 ? ErrorSd : 1);
            x[j] = logged[j] ? Math.Log(value) : Math.Sqrt(value);
        }

        if (manySites)
        {
            x[^1] = random.NextDouble();
        }
    }

    /// <summary>Writes the parameters, and returns the mixture's log density in the coordinates up to a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(ReadOnlySpan<double> x, Span<double> values)
    {
        double jacobian = 1, squares = 0;
        for (int j = 0; j < logged.Length; j++)
        {
            values[j] = logged[j] ? Math.Exp(x[j]) : x[j] * x[j];
            jacobian *= logged[j] ? values[j] : Math.Max(x[j], 0);
            squares += j < free.Length ? 0 : values[j] * values[j] / (j == logged.Length - 1 ? ErrorSd * ErrorSd : 1);
        }

        if (manySites)
        {
            values[^1] = x[^1];
        }

        if (!(jacobian > 0) || (manySites && x[^1] is <= 0 or >= 1) || !Scenario.Allows(Mechanism(values)))
        {
            return double.NegativeInfinity;
        }

        Span<double> parts = stackalloc double[3];
        return Math.Log(jacobian) - (squares / 2) + Mixture(values, parts);
    }

    /// <summary>The prior at one scale over the mixture: a weight from 0 to 3.</summary>
    public double Weight(ReadOnlySpan<double> values, int scale)
    {
        Span<double> parts = stackalloc double[3];
        double total = Mixture(values, parts);
        return 3 * Math.Exp(parts[scale] - total);
    }

    public double[] Values(ReadOnlySpan<double> x)
    {
        var values = new double[x.Length];
        LogDensity(x, values);
        return values;
    }

    public VoleSystem System(ReadOnlySpan<double> values)
    {
        (Matrix2 s, Matrix2 w) = Mechanism(values);
        ReadOnlySpan<double> sd = values[free.Length..];
        (s, w) = Scenario.Vole switch { Role.Consumer => (s.Swapped, w.Swapped), Role.Alone => (Matrix2.Diagonal(s.M11, 0), Matrix2.Diagonal(w.M11, 0)), _ => (s, w) };
        return new(s, w, Matrix2.Diagonal(sd[0] * sd[0], noises == 4 ? sd[2] * sd[2] : 0), Matrix2.Diagonal(sd[1] * sd[1], noises == 4 ? sd[3] * sd[3] : 0),
            sd[noises], manySites ? values[^1] : 0);
    }

    public SeasonalMechanism Mechanism(ReadOnlySpan<double> values)
    {
        Span<double> effects = stackalloc double[8];
        for (int j = 0; j < free.Length; j++)
        {
            effects[free[j]] = values[j];
        }

        return SeasonalMechanism.FromEffects(effects);
    }

    private double Mixture(ReadOnlySpan<double> values, Span<double> parts)
    {
        double squares = 0;
        for (int j = 0; j < free.Length; j++)
        {
            squares += values[j] * values[j];
        }

        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = logConstants[i] - (squares / (2 * Scales[i] * Scales[i]));
        }

        return Stats.LogSumExp(parts);
    }

    private bool TryEffects(Span<double> values, double scale, RandomStream random)
    {
        for (int j = 0; j < free.Length; j++)
        {
            values[j] = scale * Math.Abs(random.Normal());
        }

        return Scenario.Allows(Mechanism(values));
    }
}
