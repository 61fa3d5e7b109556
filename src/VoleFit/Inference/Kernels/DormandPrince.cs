using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

internal interface IRates
{
    void At(double time, ReadOnlySpan<double> state, Span<double> rates);
}

/// <summary>The adaptive Runge-Kutta pair 5(4) of Dormand and Prince (1980).</summary>
internal static class DormandPrince
{
    public const int Stages = 7;
    private const int MostSteps = 20_000;

    public static ReadOnlySpan<double> Nodes => [0, 1 / 5.0, 3 / 10.0, 4 / 5.0, 8 / 9.0, 1, 1];

    /// <summary>Row i weighs the earlier stages for stage i. Row 6 is the step itself, and row 7 its error.</summary>
    public static ReadOnlySpan<double> Weights =>
        [
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            1 / 5.0,
            0,
            0,
            0,
            0,
            0,
            0,
            3 / 40.0,
            9 / 40.0,
            0,
            0,
            0,
            0,
            0,
            44 / 45.0,
            -56 / 15.0,
            32 / 9.0,
            0,
            0,
            0,
            0,
            19372 / 6561.0,
            -25360 / 2187.0,
            64448 / 6561.0,
            -212 / 729.0,
            0,
            0,
            0,
            9017 / 3168.0,
            -355 / 33.0,
            46732 / 5247.0,
            49 / 176.0,
            -5103 / 18656.0,
            0,
            0,
            35 / 384.0,
            0,
            500 / 1113.0,
            125 / 192.0,
            -2187 / 6784.0,
            11 / 84.0,
            0,
            71 / 57600.0,
            0,
            -71 / 16695.0,
            71 / 1920.0,
            -17253 / 339200.0,
            22 / 525.0,
            -1 / 40.0,
        ];

    /// <summary>Lands exactly on <paramref name="to"/>. False if it cannot get there. The tolerance is both relative and absolute.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Advance<TRates>(in TRates rates, Span<double> state, double from, double to, double tolerance)
        where TRates : struct, IRates
    {
        int n = state.Length;
        Span<double> k = stackalloc double[Stages * n],
            trial = stackalloc double[n];
        double step = 0.02;
        rates.At(from, state, k[..n]);
        for (int tries = 0; from < to && tries < MostSteps; tries++)
        {
            double h = Math.Min(step, to - from),
                error = 0;
            for (int stage = 1; stage <= Stages; stage++)
            {
                for (int i = 0; i < n; i++)
                {
                    double sum = 0;
                    for (int j = 0; j < stage; j++)
                    {
                        sum += Weights[(stage * Stages) + j] * k[(j * n) + i];
                    }

                    (trial[i], error) =
                        stage < Stages
                            ? (state[i] + (h * sum), 0)
                            : (trial[i], Math.Max(error, Math.Abs(h * sum) / (tolerance * (1 + Math.Abs(state[i])))));
                }

                if (stage < Stages)
                {
                    rates.At(from + (h * Nodes[stage]), trial, k.Slice(stage * n, n));
                }
            }

            if (error <= 1)
            {
                trial.CopyTo(state);
                k[^n..].CopyTo(k);
                from = step >= to - from ? to : from + h;
            }

            step = h * (double.IsFinite(error) ? Math.Clamp(0.9 * Math.Pow(error, -0.2), 0.2, 5) : 0.1);
        }

        return from >= to;
    }
}
