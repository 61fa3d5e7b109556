using System.Numerics;
using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>Small descriptive statistics on spans, with R's conventions.</summary>
internal static class Stats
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
        double mean = Mean(values),
            sum = 0;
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
        double place = (sorted.Length - 1) * probability,
            share = place - Math.Floor(place);
        double low = sorted[(int)place],
            high = sorted[(int)Math.Ceiling(place)];
        return low == high ? low : ((1 - share) * low) + (share * high);
    }

    /// <summary>The same as <see cref="Quantile"/>, in linear time. It reorders the values, and none may be NaN.</summary>
    public static double UnsortedQuantile(Span<double> values, double probability)
    {
        double place = (values.Length - 1) * probability;
        Select(values, (int)place);
        Select(values[Math.Min((int)place + 1, values.Length - 1)..], 0);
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

    /// <summary>Pearson's correlation over the pairs in which both are known; NaN with fewer than four, or no spread.</summary>
    public static double Correlation(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double n = 0,
            sa = 0,
            sb = 0,
            saa = 0,
            sbb = 0,
            sab = 0;
        for (int i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            double x = a[i],
                y = b[i];
            if (!double.IsNaN(x + y))
            {
                (n, sa, sb, saa, sbb, sab) = (n + 1, sa + x, sb + y, saa + (x * x), sbb + (y * y), sab + (x * y));
            }
        }

        double va = saa - (sa * sa / n),
            vb = sbb - (sb * sb / n);
        return n < 4 || va <= 1e-10 * (1 + saa) || vb <= 1e-10 * (1 + sbb)
            ? double.NaN
            : (sab - (sa * sb / n)) / Math.Sqrt(va * vb);
    }

    /// <summary>The mean of the values that are not NaN, or NaN if there are none.</summary>
    public static double KnownMean(ReadOnlySpan<double> values)
    {
        double sum = 0,
            count = 0;
        foreach (double value in values)
        {
            if (!double.IsNaN(value))
            {
                (sum, count) = (sum + value, count + 1);
            }
        }

        return sum / count;
    }

    public static double LogSumExp(ReadOnlySpan<double> logs)
    {
        double top = double.NegativeInfinity,
            sum = 0;
        foreach (double value in logs)
        {
            top = Math.Max(top, value);
        }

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

    /// <summary>Row and column effects that add up to the values, by least squares. The columns' average 0, and an empty one is NaN.</summary>
    public static (double[] Rows, double[] Columns) Backfit(
        (int Row, int Column, double Value)[] cells,
        int rowCount,
        int columnCount
    )
    {
        double[] rows = new double[rowCount],
            columns = new double[columnCount];
        for (int round = 0; round < 81; round++)
        {
            double[] effects = round % 2 == 0 ? rows : columns,
                counts = new double[effects.Length];
            Array.Fill(effects, double.NaN);
            foreach ((int row, int column, double value) in cells)
            {
                (int own, double rest) = round % 2 == 0 ? (row, value - columns[column]) : (column, value - rows[row]);
                effects[own] = ++counts[own] == 1 ? rest : effects[own] + ((rest - effects[own]) / counts[own]);
            }
        }

        double shift = KnownMean(columns);
        return (Array.ConvertAll(rows, row => row + shift), Array.ConvertAll(columns, column => column - shift));
    }

    /// <summary>Quickselect (Hoare 1961). The partition has no branch on the data, which a processor could not predict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Select(Span<double> values, int rank)
    {
        while (values.Length > 1)
        {
            double pivot = values[values.Length / 2];
            int below = MoveBelow(values, pivot);

            // Where the pivot is the least, its ties go first instead, so that every round makes progress.
            int front =
                below > 0 ? below
                : pivot == double.PositiveInfinity ? values.Length
                : MoveBelow(values, Math.BitIncrement(pivot));
            if (rank < front && below == 0)
            {
                return;
            }

            values = rank < front ? values[..front] : values[front..];
            rank -= rank < front ? 0 : front;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MoveBelow(Span<double> values, double limit)
    {
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            values[i] = values[count];
            values[count] = value;
            count += value < limit ? 1 : 0;
        }

        return count;
    }
}
