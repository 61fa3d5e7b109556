using System.Numerics;
using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>Small descriptive statistics on spans, with R's conventions.</summary>
internal static partial class Stats
{
    public static double Mean(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum / values.Length;
    }

    public static double Variance(ReadOnlySpan<double> values)
    {
        double mean = Mean(values);
        double sum = 0;
        foreach (double value in values)
        {
            sum += (value - mean) * (value - mean);
        }

        return values.Length > 1 ? sum / (values.Length - 1) : double.NaN;
    }

    public static double Sd(ReadOnlySpan<double> values) => Math.Sqrt(Variance(values));

    /// <summary>R's type 7, from sorted values.</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double probability)
    {
        double place = (sorted.Length - 1) * probability;
        double share = place - Math.Floor(place);
        double low = sorted[(int)place];
        double high = sorted[(int)Math.Ceiling(place)];
        return low == high ? low : ((1 - share) * low) + (share * high);
    }

    /// <summary>
    /// The same as <see cref="Quantile"/>, in linear time. It reorders the values, and none may be NaN.
    /// </summary>
    public static double UnsortedQuantile(Span<double> values, double probability)
    {
        // The quantile reads only two places of the sorted values.
        int below = (int)((values.Length - 1) * probability);
        int above = Math.Min(below + 1, values.Length - 1);
        QuickSelect.PutInPlace(values, below);
        QuickSelect.PutInPlace(values[above..], 0);
        return Quantile(values, probability);
    }

    /// <summary>Moves the values that are not NaN to the front, and returns them.</summary>
    public static Span<double> KeepKnown(Span<double> values)
    {
        int kept = 0;
        foreach (double value in values)
        {
            values[kept] = value;
            kept += double.IsNaN(value) ? 0 : 1;
        }

        return values[..kept];
    }

    public static double[] Sorted(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted;
    }

    public static double Median(IEnumerable<double> values) => Quantile(Sorted(values), 0.5);

    /// <summary>Over the length of a, which b may exceed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector<double> lanes = default;
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            lanes += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
        }

        double sum = Vector.Sum(lanes);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>
    /// Pearson's correlation over the pairs in which both are known; NaN with fewer than four, or no spread.
    /// </summary>
    public static double Correlation(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        const int LeastPairs = 4;
        const double Rounding = 1e-10;

        double pairs = 0;
        double sumA = 0;
        double sumB = 0;
        double squaresA = 0;
        double squaresB = 0;
        double products = 0;
        for (int i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            double x = a[i];
            double y = b[i];
            if (!double.IsNaN(x + y))
            {
                pairs++;
                sumA += x;
                sumB += y;
                squaresA += x * x;
                squaresB += y * y;
                products += x * y;
            }
        }

        double spreadA = squaresA - (sumA * sumA / pairs);
        double spreadB = squaresB - (sumB * sumB / pairs);
        bool isFlat = spreadA <= Rounding * (1 + squaresA) || spreadB <= Rounding * (1 + squaresB);
        if (pairs < LeastPairs || isFlat)
        {
            return double.NaN;
        }

        return (products - (sumA * sumB / pairs)) / Math.Sqrt(spreadA * spreadB);
    }

    /// <summary>The mean of the values that are not NaN, or NaN if there are none.</summary>
    public static double KnownMean(ReadOnlySpan<double> values)
    {
        double sum = 0;
        double count = 0;
        foreach (double value in values)
        {
            if (!double.IsNaN(value))
            {
                sum += value;
                count++;
            }
        }

        return sum / count;
    }

    /// <summary>ln Σ exp(log), without overflow.</summary>
    public static double LogSumExp(ReadOnlySpan<double> logs)
    {
        double top = double.NegativeInfinity;
        foreach (double value in logs)
        {
            top = Math.Max(top, value);
        }

        double sum = 0;
        foreach (double value in logs)
        {
            sum += Math.Exp(value - top);
        }

        return double.IsFinite(top) ? top + Math.Log(sum) : top;
    }

    /// <summary>At most <paramref name="count"/> of the items, evenly spaced.</summary>
    public static T[] Thin<T>(IReadOnlyList<T> items, int count)
    {
        var kept = new T[Math.Min(count, items.Count)];
        for (int i = 0; i < kept.Length; i++)
        {
            kept[i] = items[(int)((long)i * items.Count / kept.Length)];
        }

        return kept;
    }
}
