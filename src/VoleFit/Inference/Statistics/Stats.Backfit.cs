namespace VoleFit.Inference;

internal static partial class Stats
{
    private const int BackfitRounds = 40;

    /// <summary>
    /// Row and column effects that add up to the values, by least squares. The columns' average 0, and an empty one is
    /// NaN. Each set in turn is fitted to what the other leaves.
    /// </summary>
    public static (double[] Rows, double[] Columns) Backfit(
        (int Row, int Column, double Value)[] cells,
        int rowCount,
        int columnCount
    )
    {
        (int Column, int Row, double Value)[] transposed = Array.ConvertAll(cells, cell =>
            (cell.Column, cell.Row, cell.Value)
        );
        var columns = new double[columnCount];
        double[] rows = MeanResiduals(cells, rowCount, columns);
        for (int round = 0; round < BackfitRounds; round++)
        {
            columns = MeanResiduals(transposed, columnCount, rows);
            rows = MeanResiduals(cells, rowCount, columns);
        }

        double shift = KnownMean(columns);
        double[] shiftedRows = Array.ConvertAll(rows, row => row + shift);
        double[] centredColumns = Array.ConvertAll(columns, column => column - shift);
        return (shiftedRows, centredColumns);
    }

    /// <summary>For each group, the mean of its values less the other set's effects. NaN for an empty one.</summary>
    private static double[] MeanResiduals(
        (int Group, int Other, double Value)[] cells,
        int groups,
        double[] otherEffects
    )
    {
        var means = new double[groups];
        var counts = new int[groups];
        Array.Fill(means, double.NaN);
        foreach ((int group, int other, double value) in cells)
        {
            double residual = value - otherEffects[other];
            counts[group]++;
            if (counts[group] == 1)
            {
                means[group] = residual;
            }
            else
            {
                means[group] += (residual - means[group]) / counts[group];
            }
        }

        return means;
    }
}
