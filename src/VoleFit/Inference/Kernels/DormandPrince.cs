using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>The adaptive Runge-Kutta pair 5(4) of Dormand and Prince (1980).</summary>
internal static class DormandPrince
{
    public const int Stages = 7;

    /// <summary>The row of <see cref="Weights"/> that gives the error of a step.</summary>
    public const int ErrorRow = Stages;

    private const int MostSteps = 20_000;
    private const double FirstStep = 0.02;

    // Limits on the factor by which one step is longer than the one before.
    private const double LeastGrowth = 0.2;
    private const double MostGrowth = 5;
    private const double GrowthAfterOverflow = 0.1;

    /// <summary>Steps are a little shorter than the error allows, so that few are refused.</summary>
    private const double Safety = 0.9;

    /// <summary>The time of each stage, as a share of the step.</summary>
    public static ReadOnlySpan<double> Nodes => [0, 1 / 5.0, 3 / 10.0, 4 / 5.0, 8 / 9.0, 1, 1];

    /// <summary>Row i weighs the earlier stages for stage i. Row 6 is the step itself, and row 7 its error.</summary>
    // csharpier-ignore
    public static ReadOnlySpan<double> Weights =>
    [
        0, 0, 0, 0, 0, 0, 0,
        1 / 5.0, 0, 0, 0, 0, 0, 0,
        3 / 40.0, 9 / 40.0, 0, 0, 0, 0, 0,
        44 / 45.0, -56 / 15.0, 32 / 9.0, 0, 0, 0, 0,
        19372 / 6561.0, -25360 / 2187.0, 64448 / 6561.0, -212 / 729.0, 0, 0, 0,
        9017 / 3168.0, -355 / 33.0, 46732 / 5247.0, 49 / 176.0, -5103 / 18656.0, 0, 0,
        35 / 384.0, 0, 500 / 1113.0, 125 / 192.0, -2187 / 6784.0, 11 / 84.0, 0,
        71 / 57600.0, 0, -71 / 16695.0, 71 / 1920.0, -17253 / 339200.0, 22 / 525.0, -1 / 40.0,
    ];

    /// <summary>
    /// Lands exactly on <paramref name="to"/>. False if it cannot get there. The tolerance is both relative and
    /// absolute.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Advance<TRates>(in TRates rates, Span<double> state, double from, double to, double tolerance)
        where TRates : struct, IRates
    {
        int size = state.Length;
        Span<double> stageRates = stackalloc double[Stages * size];
        Span<double> trial = stackalloc double[size];
        double time = from;
        double wantedStep = FirstStep;
        rates.At(time, state, stageRates[..size]);
        for (int tries = 0; time < to && tries < MostSteps; tries++)
        {
            double step = Math.Min(wantedStep, to - time);
            for (int stage = 1; stage < Stages; stage++)
            {
                for (int i = 0; i < size; i++)
                {
                    trial[i] = state[i] + (step * WeightedRate(stage, stageRates, size, i));
                }

                rates.At(time + (step * Nodes[stage]), trial, stageRates.Slice(stage * size, size));
            }

            // In units of the tolerance.
            double error = 0;
            for (int i = 0; i < size; i++)
            {
                double miss = Math.Abs(step * WeightedRate(ErrorRow, stageRates, size, i));
                error = Math.Max(error, miss / (tolerance * (1 + Math.Abs(state[i]))));
            }

            if (error <= 1)
            {
                // The last stage is at the end of the step, so it is also the first of the next.
                trial.CopyTo(state);
                stageRates[^size..].CopyTo(stageRates);
                time = wantedStep >= to - time ? to : time + step;
            }

            wantedStep = step * Growth(error);
        }

        return time >= to;
    }

    /// <summary>One variable's rates at the earlier stages, summed with a row of the weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double WeightedRate(int row, ReadOnlySpan<double> stageRates, int size, int variable)
    {
        double sum = 0;
        for (int stage = 0; stage < row; stage++)
        {
            sum += Weights[(row * Stages) + stage] * stageRates[(stage * size) + variable];
        }

        return sum;
    }

    /// <summary>The error goes as the fifth power of the step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Growth(double error) =>
        double.IsFinite(error)
            ? Math.Clamp(Safety * Math.Pow(error, -0.2), LeastGrowth, MostGrowth)
            : GrowthAfterOverflow;
}
