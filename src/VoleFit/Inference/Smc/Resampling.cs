namespace VoleFit.Inference;

internal static class Resampling
{
    /// <summary>
    /// Picks indices in proportion to their weights. The weights are laid end to end, and read at evenly spaced marks
    /// from one random offset, so each index is picked within one of its expected number of times.
    /// </summary>
    public static int[] Systematic(double[] weights, int count, RandomStream random)
    {
        var chosen = new int[count];
        double spacing = weights.Sum() / count;
        double mark = spacing * random.NextDouble();
        int index = 0;
        double reached = weights[0];
        for (int i = 0; i < count; i++)
        {
            while (reached < mark && index < weights.Length - 1)
            {
                index++;
                reached += weights[index];
            }

            chosen[i] = index;
            mark += spacing;
        }

        return chosen;
    }
}
