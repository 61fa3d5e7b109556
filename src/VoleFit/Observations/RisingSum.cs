using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// <see cref="Special.LogRising"/> summed over many counts, in lanes and with no gamma function. For a count y it is
/// Σ f(j) over j below y, with f(j) = ln(1 + j v). The first terms are taken one by one, each for all the counts that
/// have it. The rest is E(y) − E(first left out), by the Euler–Maclaurin formula E = ∫f − f/2 + f′/12 − f‴/720.
/// </summary>
internal sealed class RisingSum<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>From here on the formula is off by less than 1e-9.</summary>
    private const int ExactTerms = 16;

    private readonly Weighted terms;
    private readonly Weighted ends;

    public RisingSum(IReadOnlyList<double> counts)
    {
        IEnumerable<int> first = Enumerable.Range(1, ExactTerms - 1);
        terms = new([.. first.Select(j => (At: (double)j, Times: counts.Count(count => count > j)))]);

        double[] large = [.. counts.Where(count => count > ExactTerms)];
        IEnumerable<(double, int)> lastOfEach = large.CountBy(count => count).Select(seen => (seen.Key, seen.Value));
        ends = new([.. lastOfEach, (ExactTerms, -large.Length)]);
    }

    /// <summary>The sum, and its derivative in v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LogWithSlope At(double v)
    {
        T sum = default;
        T slope = default;
        for (int i = 0; i < terms.Places.Length; i++)
        {
            T j = terms.Places[i];
            (T log, T damping) = LogOfOnePlus(v * j);
            sum += terms.Times[i] * log;
            slope += terms.Times[i] * j * damping;
        }

        double k = 1 / v;
        for (int i = 0; i < ends.Places.Length; i++)
        {
            T j = ends.Places[i];
            (T log, T damping) = LogOfOnePlus(v * j);

            // f′ = v × damping, whose derivative in v is damping². f‴ = 2 f′³.
            T first = v * damping;
            T firstSquared = first * first;
            T integral = ((T.Of(k) + j) * log) - j;
            T corrections = (first * (T.Of(1 / 12.0) - (1 / 360.0 * firstSquared))) - (0.5 * log);
            sum += ends.Times[i] * (integral + corrections);

            T integralSlope = k * k * ((v * j) - log);
            T correctionsSlope = damping * ((damping * (T.Of(1 / 12.0) - (1 / 120.0 * firstSquared))) - (0.5 * j));
            slope += ends.Times[i] * (integralSlope + correctionsSlope);
        }

        return new(T.Sum(sum), T.Sum(slope));
    }

    /// <summary>ln(1 + x) with the rounding of the sum put back, and 1/(1 + x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T Log, T Damping) LogOfOnePlus(T x)
    {
        T one = T.Of(1);
        T ratio = one + x;
        T damping = one / ratio;
        return (T.Log(ratio) + ((x - (ratio - one)) * damping), damping);
    }

    /// <summary>Values of j and how often each is added, padded with zeros to whole vectors.</summary>
    private sealed class Weighted
    {
        public Weighted(List<(double At, int Times)> entries)
        {
            entries.RemoveAll(entry => entry.Times == 0);
            Places = new T[(entries.Count + T.Count - 1) / T.Count];
            Times = new T[Places.Length];
            foreach ((int index, (double at, int times)) in entries.Index())
            {
                Lanes.Doubles(Places.AsSpan())[index] = at;
                Lanes.Doubles(Times.AsSpan())[index] = times;
            }
        }

        public T[] Places { get; }

        public T[] Times { get; }
    }
}
