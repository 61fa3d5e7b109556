using MathNet.Numerics.Distributions;

namespace VoleFit.Inference;

/// <summary>Values in rising order, each with the place that it came from.</summary>
internal sealed class Ranking
{
    // Every parameter of a fit needs the same table, so the last one is kept.
    private static double[] lastScoreTable = [];

    private readonly int[] places;

    private Ranking(double[] sorted, int[] places)
    {
        Sorted = sorted;
        this.places = places;
    }

    public double[] Sorted { get; }

    public static Ranking Of(double[] values)
    {
        double[] sorted = [.. values];
        int[] places = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, places);
        return new Ranking(sorted, places);
    }

    /// <summary>
    /// The ranking of the distances from the median. It is a merge of the two sides, and needs no sort.
    /// </summary>
    public Ranking FoldedAt(double median)
    {
        int count = Sorted.Length;
        int above = 0;
        while (above < count && Sorted[above] < median)
        {
            above++;
        }

        int below = above - 1;
        var distances = new double[count];
        var foldedPlaces = new int[count];
        for (int rank = 0; rank < count; rank++)
        {
            bool belowIsNearer = above == count || (below >= 0 && median - Sorted[below] < Sorted[above] - median);
            int nearest = belowIsNearer ? below : above;
            distances[rank] = Math.Abs(Sorted[nearest] - median);
            foldedPlaces[rank] = places[nearest];
            if (belowIsNearer)
            {
                below--;
            }
            else
            {
                above++;
            }
        }

        return new Ranking(distances, foldedPlaces);
    }

    /// <summary>
    /// The normal quantile of each value's rank, in the values' own order. Ties take their mean rank.
    /// </summary>
    public double[] NormalScores()
    {
        double[] table = ScoreTable(Sorted.Length);
        var scores = new double[Sorted.Length];
        int firstTied = 0;
        while (firstTied < Sorted.Length)
        {
            int lastTied = firstTied;
            while (lastTied + 1 < Sorted.Length && Sorted[lastTied + 1] == Sorted[firstTied])
            {
                lastTied++;
            }

            for (int rank = firstTied; rank <= lastTied; rank++)
            {
                scores[places[rank]] = table[firstTied + lastTied];
            }

            firstTied = lastTied + 1;
        }

        return scores;
    }

    /// <summary>For values that came chain after chain: how many of each chain's lie in each bin of ranks.</summary>
    public int[][] CountByChain(int chains, int bins)
    {
        var counts = new int[chains][];
        for (int chain = 0; chain < chains; chain++)
        {
            counts[chain] = new int[bins];
        }

        int length = places.Length / chains;
        for (int rank = 0; rank < places.Length; rank++)
        {
            int chain = places[rank] / length;
            long bin = (long)rank * bins / places.Length;
            counts[chain][bin]++;
        }

        return counts;
    }

    /// <summary>Blom's scores, Φ⁻¹((rank − 3/8)/(count + 1/4)), for the ranks 1, 1½, 2 and so on.</summary>
    private static double[] ScoreTable(int count)
    {
        double[] table = lastScoreTable;
        if (table.Length == (2 * count) - 1)
        {
            return table;
        }

        table = new double[(2 * count) - 1];
        for (int i = 0; i < table.Length; i++)
        {
            double rank = 1 + (i / 2.0);
            table[i] = Normal.InvCDF(0, 1, (rank - 0.375) / (count + 0.25));
        }

        lastScoreTable = table;
        return table;
    }
}
