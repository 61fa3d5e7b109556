using System.Runtime.CompilerServices;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;

namespace VoleFit.Models.VoleWeasel;

/// <summary>Breeding peaks at t = 0.25, so spring is read at t = 0 and fall at t = 0.5.</summary>
internal sealed class VoleWeasel(IReadOnlyDictionary<string, double> p) : Process, ISmoothSkeleton
{
    private const int SeasonSteps = 12;
    private readonly Flow flow = new(p["r"], p["s"], p["a"], p["d"], p["g"], p["h"] * p["h"], p["eps"], p["l"]);
    private readonly (double Voles, double Weasels) start = (p["x0"], p["y0"]), unit = p["units"] == 1 ? (p["K"], p["K"] / p["Q"]) : (1, 1);
    private double[]? seasons;

    public double Tolerance { get; init; } = 1e-9;

    public override double[] Start => [Math.Log(start.Voles), Math.Log(start.Weasels)];

    public override int Years => 2000;

    public override IReadOnlyList<string> Labels => unit == (1, 1) ? ["voles (x)", "weasels (y)"] : ["voles a hectare", "weasels a hectare"];

    public override double SummerLength => 0.5;

    public override double Typical => 0.05;

    public override bool Logged => true;

    public override IReadOnlyList<string> Remarks => [$"The breeding season lasts {Words.Fixed(12 * BreedingSeason, 1)} months."];

    /// <summary>The share of the year in which S(t) is above 1.</summary>
    public double BreedingSeason => flow.L == 0 ? 1 : 0.5 - (Math.Asin(Math.Clamp((Math.Pow(2, 1 - (1 / flow.L)) - 1) / Math.Max(flow.Eps, 1e-300), -1, 1)) / Math.PI);

    public double Forcing(double time) => flow.Forcing(time);

    public bool SameSeasons(VoleWeasel other) => (flow.Eps, flow.L) == (other.flow.Eps, other.flow.L);

    public void Write<T>(ref Rates<T> rates, int lane)
        where T : unmanaged, ILanes<T>
    {
        Span<double> all = System.Runtime.InteropServices.MemoryMarshal.Cast<Rates<T>, double>(new Span<Rates<T>>(ref rates));
        ReadOnlySpan<double> own = [flow.R, flow.S, flow.A, flow.D, flow.G, flow.HSquared];
        for (int i = 0; i < own.Length; i++)
        {
            all[(i * T.Count) + lane] = own[i];
        }
    }

    public override double Shown(ReadOnlySpan<double> state, int part) => Math.Exp(state[part]) * (part == 0 ? unit.Voles : unit.Weasels);

    public override double[] RandomStart(RandomStream random) => [Math.Log(random.NextDouble()), Math.Log(random.NextDouble())];

    public override void Scatter(Span<double> state, RandomStream random) => (state[0], state[1]) = (-3.5 + (1.2 * random.Normal()), -4.2 + (0.6 * random.Normal()));

    public override string? Advance(Span<double> state) => DormandPrince.Advance(flow, state, 0, 1, Tolerance) ? null : SolverFailed;

    public bool Linearise(Span<double> state, int years, Span<double> jacobian, double tolerance)
    {
        Span<double> all = [state[0], state[1], 1, 0, 0, 1];
        bool solved = DormandPrince.Advance(flow, all, 0, years, tolerance);
        all[..2].CopyTo(state);
        all[2..].CopyTo(jacobian);
        return solved;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state)
    {
        double[] now = [.. state];
        return [.. Enumerable.Range(0, 24).Select(i => (i / 24.0, i == 0 || DormandPrince.Advance(flow, now, (i - 1) / 24.0, i / 24.0, Tolerance) ? Shown(now, 0) : double.NaN))];
    }

    /// <summary>"Quasi-periodic" is the paper's word for all else, chaos and longer cycles too.</summary>
    public override (string Outcome, double? Period) Classify(Orbit orbit) => (orbit.Period(9, 100, (a, b) => Math.Abs(a - b) < 1e-4) is { } seen ? Cycle.PeriodApproached(this, orbit, seen) : (int?)null) switch
    {
        null => ("quasi-periodic", null),
        1 => ("annual", 1),
        { } period => ($"{period}-year", period),
    };

    /// <summary>The noisy model takes fixed fourth-order Runge-Kutta steps, whose error is far below its noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Season<T>(Span<T> states, bool summer)
    {
        const double h = 0.5 / SeasonSteps;
        seasons ??= [.. Enumerable.Range(0, (4 * SeasonSteps) + 1).Select(i => flow.Forcing(i * h / 2))];
        Rates<T> rates = flow.Lanes<T>();

        // Each stage passes over all the states, so that the processor has independent work while it waits for a result.
        Span<Work<T>> all = stackalloc Work<T>[states.Length / 2];
        for (int i = 0; i < all.Length; i++)
        {
            (all[i].X, all[i].Y) = (T.Exp(states[2 * i]), T.Exp(states[(2 * i) + 1]));
            (all[i].StageX, all[i].StageY) = (all[i].X, all[i].Y);
        }

        for (int stage = 0; stage < 4 * SeasonSteps; stage++)
        {
            T season = T.Of(seasons[(summer ? 0 : 2 * SeasonSteps) + (2 * (stage / 4)) + (((stage % 4) + 1) / 2)]);
            T weight = T.Of(stage % 4 is 0 or 3 ? h / 6 : h / 3), reach = T.Of(stage % 4 == 2 ? h : h / 2), fastest = T.Of(-2 / h);
            bool last = stage % 4 == 3;
            foreach (ref Work<T> w in all)
            {
                rates.At(season, w.StageX, w.StageY, out T du, out T dv);

                // After a large shock the weasels starve faster than a fixed step can follow.
                du = Lanes.Max(du, fastest);
                dv = Lanes.Max(dv, fastest);
                w.U = T.MultiplyAdd(weight, du, w.U);
                w.V = T.MultiplyAdd(weight, dv, w.V);
                w.StageX = w.X * Lanes.SmallExp(last ? w.U : reach * du);
                w.StageY = w.Y * Lanes.SmallExp(last ? w.V : reach * dv);
                if (last)
                {
                    w.X = w.StageX;
                    w.Y = w.StageY;
                    w.U = w.V = default;
                }
            }
        }

        for (int i = 0; i < all.Length; i++)
        {
            (states[2 * i], states[(2 * i) + 1]) = (T.Log(all[i].X), T.Log(all[i].Y));
        }
    }

    /// <summary>The populations at a step's start and at its next stage, and the change in their logs so far.</summary>
    private struct Work<T>
        where T : unmanaged
    {
        public T X, Y, StageX, StageY, U, V;
    }

    /// <summary>With six states, the last four are the variational equations.</summary>
    private readonly record struct Flow(double R, double S, double A, double D, double G, double HSquared, double Eps, double L) : IRates
    {
        public double Forcing(double time) => 2 * Math.Pow((1 + (Eps * Math.Sin(Math.Tau * time))) / 2, L);

        public Rates<T> Lanes<T>()
            where T : unmanaged, ILanes<T> => new() { R = T.Of(R), S = T.Of(S), A = T.Of(A), D = T.Of(D), G = T.Of(G), HSquared = T.Of(HSquared) };

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void At(double time, ReadOnlySpan<double> state, Span<double> rates)
        {
            double x = Math.Exp(state[0]), y = Math.Exp(state[1]);
            Lanes<OneLane>().At(new(Forcing(time)), new(x), new(y), out OneLane du, out OneLane dv);
            (rates[0], rates[1]) = (OneLane.Sum(du), OneLane.Sum(dv));
            if (state.Length > 2)
            {
                double general = (x * x) + HSquared, uv = -A * y / (x + D), vu = S * y / x;
                double uu = -x * (R + (G * (HSquared - (x * x)) / (general * general)) + (uv / (x + D)));
                for (int i = 2; i < 4; i++)
                {
                    (rates[i], rates[i + 2]) = ((uu * state[i]) + (uv * state[i + 2]), vu * (state[i] - state[i + 2]));
                }
            }
        }
    }
}
