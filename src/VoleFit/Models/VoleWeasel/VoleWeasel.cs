using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;
using static VoleFit.Models.VoleWeasel.StateLayout;
using static VoleFit.Models.VoleWeasel.VoleWeaselSettings;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// The voles and weasels of Taylor, White and Sherratt (2013), whose equations are in <see cref="Rates{T}"/>.
/// Breeding peaks at t = 0.25, so spring is read at t = 0 and fall at t = 0.5.
/// </summary>
internal sealed class VoleWeasel : Process, ISmoothSkeleton
{
    /// <summary>The longest cycle that the paper names, in years.</summary>
    public const int LongestPeriod = 9;

    private const int RepeatingYears = 100;
    private const double RepeatTolerance = 1e-4;
    private const int PointsDrawnPerYear = 24;

    private readonly Flow flow;
    private readonly double firstVoles;
    private readonly double firstWeasels;
    private readonly double voleUnit = 1;
    private readonly double weaselUnit = 1;
    private RungeKuttaSeasons? noisySeasons;

    public VoleWeasel(IReadOnlyDictionary<string, double> settings)
    {
        flow = new(settings);
        firstVoles = settings.Of(FirstVoles);
        firstWeasels = settings.Of(FirstWeasels);
        if (settings.Of(ShownUnits) == Units.Field)
        {
            voleUnit = settings.Of(CarryingCapacity);
            weaselUnit = voleUnit / settings.Of(VolesPerWeasel);
        }
    }

    /// <summary>Of the adaptive solver.</summary>
    public double Tolerance { get; init; } = 1e-9;

    public ref readonly Flow Flow => ref flow;

    /// <summary>As a share of the year.</summary>
    public double BreedingSeason => flow.Forcing.BreedingSeason;

    public override double[] Start => [Math.Log(firstVoles), Math.Log(firstWeasels)];

    public override int Years => 2000;

    public override IReadOnlyList<string> Labels =>
        IsScaled ? ["voles (x)", "weasels (y)"] : ["voles a hectare", "weasels a hectare"];

    public override double SummerLength => 0.5;

    public override double Typical => 0.05;

    public override bool Logged => true;

    public override IReadOnlyList<string> Remarks =>
        [$"The breeding season lasts {Words.Fixed(12 * BreedingSeason, 1)} months."];

    private bool IsScaled => voleUnit == 1 && weaselUnit == 1;

    public override double Shown(ReadOnlySpan<double> state, int part) =>
        Math.Exp(state[part]) * (part == LogVoles ? voleUnit : weaselUnit);

    /// <summary>Uniform in the unit square of x and y.</summary>
    public override double[] RandomStart(RandomStream random) =>
        [Math.Log(random.NextDouble()), Math.Log(random.NextDouble())];

    public override void Scatter(Span<double> state, RandomStream random)
    {
        state[LogVoles] = -3.5 + (1.2 * random.Normal());
        state[LogWeasels] = -4.2 + (0.6 * random.Normal());
    }

    public override void Season<T>(Span<T> states, YearPart part)
    {
        noisySeasons ??= new(flow);
        noisySeasons.Advance(states, part);
    }

    public override Fate Step(Span<double> state) =>
        DormandPrince.Advance(flow, state, 0, 1, Tolerance) ? Fate.GoesOn : Fate.SolverFailed;

    public bool Linearise(Span<double> state, int years, Span<double> jacobian, double tolerance)
    {
        // The Jacobian starts as the identity, and is solved for along with the state.
        Span<double> extended = [state[LogVoles], state[LogWeasels], 1, 0, 0, 1];
        bool solved = DormandPrince.Advance(flow, extended, 0, years, tolerance);
        extended[..Dimension].CopyTo(state);
        extended[Dimension..].CopyTo(jacobian);
        return solved;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state)
    {
        double[] now = [.. state];
        List<(double Time, double Abundance)> points = [(0, Shown(now, LogVoles))];
        for (int point = 1; point < PointsDrawnPerYear; point++)
        {
            double time = point / (double)PointsDrawnPerYear;
            bool solved = DormandPrince.Advance(flow, now, points[^1].Time, time, Tolerance);
            points.Add((time, solved ? Shown(now, LogVoles) : double.NaN));
        }

        return points;
    }

    /// <summary>"Quasi-periodic" is the paper's word for all else, chaos and longer cycles too.</summary>
    public override Outcome OutcomeOf(Orbit orbit)
    {
        if (orbit.Period(LongestPeriod, RepeatingYears, (a, b) => Math.Abs(a - b) < RepeatTolerance) is not { } seen)
        {
            return Outcome.QuasiPeriodic;
        }

        int period = Cycle.PeriodApproached(this, orbit, seen);
        return period == 1 ? Outcome.Annual : Outcome.Periodic(period);
    }
}
