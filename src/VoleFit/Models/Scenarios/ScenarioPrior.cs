using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// A scenario's whole prior: its <see cref="Effects"/>, half-normal standard deviations and a uniform shared fraction.
/// The sampler's coordinates are logs for what changes with the unseen species' unit, which makes that ridge straight,
/// and square roots for the other positive parameters.
/// </summary>
internal sealed class ScenarioPrior
{
    private const double NoiseScale = 1;
    private const double ErrorScale = 0.5;

    private readonly ScenarioLayout layout;

    /// <summary>For each positive parameter: its coordinate is its log, and not its square root.</summary>
    private readonly bool[] logged;

    /// <summary>The prior for one site.</summary>
    public ScenarioPrior(Scenario scenario, double scale, RandomStream random)
        : this(scenario, new EffectPrior(scenario, scale, random), sites: 1) { }

    private ScenarioPrior(Scenario scenario, EffectPrior effects, int sites)
    {
        Scenario = scenario;
        Effects = effects;
        layout = new ScenarioLayout(scenario, sites);
        logged = [.. Enumerable.Range(0, layout.PositiveCount).Select(layout.DependsOnUnseenUnit)];
    }

    public Scenario Scenario { get; }

    public EffectPrior Effects { get; }

    public IReadOnlyList<Parameter> Parameters => layout.Parameters;

    public int Dimension => Parameters.Count;

    /// <summary>Several sites add the shared fraction.</summary>
    public ScenarioPrior For(int sites) => new(Scenario, Effects, sites);

    /// <summary>Writes the coordinates of a draw from the prior at one scale.</summary>
    public void Draw(Span<double> point, PriorScale scale, RandomStream random)
    {
        Effects.Draw(point, scale, random);
        for (int place = layout.EffectCount; place < layout.PositiveCount; place++)
        {
            point[place] = Math.Abs(random.Normal()) * HalfNormalScale(place);
        }

        for (int place = 0; place < logged.Length; place++)
        {
            point[place] = logged[place] ? Math.Log(point[place]) : Math.Sqrt(point[place]);
        }

        if (layout.HasSharedFraction)
        {
            point[layout.SharedFraction] = random.NextDouble();
        }
    }

    /// <summary>
    /// Writes the parameters at a point, and returns the log density of its coordinates up to a constant, under the
    /// mixture of the scales.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(ReadOnlySpan<double> point, Span<double> values)
    {
        double jacobian = 1;
        for (int place = 0; place < logged.Length; place++)
        {
            double coordinate = point[place];
            values[place] = logged[place] ? Math.Exp(coordinate) : coordinate * coordinate;
            jacobian *= logged[place] ? values[place] : Math.Max(coordinate, 0);
        }

        bool inRange = jacobian > 0;
        if (layout.HasSharedFraction)
        {
            double shared = point[layout.SharedFraction];
            values[layout.SharedFraction] = shared;
            inRange &= shared is not (<= 0 or >= 1);
        }

        if (!inRange || !Effects.Allows(values))
        {
            return double.NegativeInfinity;
        }

        double squares = 0;
        for (int place = layout.EffectCount; place < layout.PositiveCount; place++)
        {
            double scale = HalfNormalScale(place);
            squares += values[place] * values[place] / (scale * scale);
        }

        return Math.Log(jacobian) - (squares / 2) + Effects.LogDensity(values);
    }

    /// <summary>The parameters at a point.</summary>
    public double[] Values(ReadOnlySpan<double> point)
    {
        var values = new double[point.Length];
        LogDensity(point, values);
        return values;
    }

    public SeasonalMechanism Mechanism(ReadOnlySpan<double> values) => layout.Mechanism(values);

    public VoleSystem System(ReadOnlySpan<double> values) => layout.System(values);

    private double HalfNormalScale(int place) => place == layout.ObservationError ? ErrorScale : NoiseScale;
}
