using System.Runtime.CompilerServices;
using VoleFit.Parameters;
using VoleFit.Progress;

namespace VoleFit.Inference;

internal sealed partial class Posterior
{
    public const double RhatLimit = Convergence.RhatLimit;
    public const double LeastEss = Convergence.LeastEss;
    public const double MostDivergent = Convergence.MostDivergent;
    public const int LeastChains = Convergence.LeastChains;

    public List<string> Problems() => [.. Faults.Select(Worded)];

    private static string Worded(ConvergenceFault fault) =>
        fault switch
        {
            TooFewChains few => $"convergence takes {LeastChains} chains to judge, and {few.Chains} ran",
            ChainsDisagree some => $"the chains disagree (R-hat is 1.01 or more) for {Words.List(some.Parameters, 4)}",
            TooFewEffectiveDraws some =>
                $"there are fewer than 400 effective draws for {Words.List(some.Parameters, 4)}",
            TooManyDivergences many =>
                $"{many.Divergences} of {many.Draws} draws diverged, which is more than 1 in 200",
            _ => "",
        };
}

internal sealed partial record Prior
{
    public static Prior? Parse(string text, bool positive) => PriorText.Parse(text, positive);

    public override string ToString() => this.Text();
}

internal sealed partial record Work
{
    [OverloadResolutionPriority(1)]
    public Work(int threads, Action<string, double>? progress, CancellationToken cancellation = default)
        : this(
            threads,
            Progress: progress is null ? null : (stage, share) => progress(stage.Text(), share),
            Cancellation: cancellation
        ) { }
}

internal static partial class SmallMatrix
{
    /// <summary>
    /// Replaces a symmetric matrix by its lower Cholesky factor; false if it is not positive definite.
    /// </summary>
    public static bool Cholesky(Span<double> matrix, int n)
    {
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double sum = matrix[(i * n) + j];
                for (int k = 0; k < j; k++)
                {
                    sum -= matrix[(i * n) + k] * matrix[(j * n) + k];
                }

                if (i == j && !(sum > 0 && double.IsFinite(sum)))
                {
                    return false;
                }

                matrix[(i * n) + j] = i == j ? Math.Sqrt(sum) : sum / matrix[(j * n) + j];
            }

            matrix.Slice((i * n) + i + 1, n - i - 1).Clear();
        }

        return true;
    }

    /// <summary>Solves L x = b in place.</summary>
    public static void SolveLower(ReadOnlySpan<double> lower, Span<double> b)
    {
        int n = b.Length;
        for (int i = 0; i < n; i++)
        {
            for (int k = 0; k < i; k++)
            {
                b[i] -= lower[(i * n) + k] * b[k];
            }

            b[i] /= lower[(i * n) + i];
        }
    }

    /// <summary>Solves Lᵀ x = b in place.</summary>
    public static void SolveUpper(ReadOnlySpan<double> lower, Span<double> b)
    {
        for (int n = b.Length, i = n - 1; i >= 0; i--)
        {
            b[i] /= lower[(i * n) + i];
            for (int k = 0; k < i; k++)
            {
                b[k] -= lower[(i * n) + k] * b[i];
            }
        }
    }
}

internal sealed partial class TemperedSampler
{
    public static int[] Resample(double[] weights, int count, RandomStream random) =>
        Resampling.Systematic(weights, count, random);
}

internal static unsafe partial class LaneMatrix<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Invert(T* matrix, int size, T* column) =>
        Invert(new Span<T>(matrix, size * size), size, new Span<T>(column, size));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Downdate(T* matrix, int stride, int rows, T* vector, T weight) =>
        Downdate(new Span<T>(matrix, stride * rows), stride, rows, new Span<T>(vector, rows), weight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Times(T* matrix, int size, T* vector, T* product) =>
        Times(new Span<T>(matrix, size * size), size, new Span<T>(vector, size), new Span<T>(product, size));
}
