using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Results;

/// <summary>
/// draws.csv, as R's posterior reads it. Several fits stand side by side as s1[1], s1[2] and so on, thinned to the
/// shortest; each also gets a file of its own with every draw.
/// </summary>
internal static class DrawsTables
{
    public static IEnumerable<ResultFile> Of(IReadOnlyList<Posterior> fits)
    {
        if (fits.Count > 0)
        {
            yield return new("draws.csv", () => Text(fits));
        }

        if (fits.Count > 1)
        {
            foreach ((int index, Posterior fit) in fits.Index())
            {
                yield return new($"draws-{index + 1}.csv", () => Text([fit]));
            }
        }
    }

    private static string Text(IReadOnlyList<Posterior> fits)
    {
        var csv = new CsvText([".chain", ".iteration", ".draw", .. Columns(fits)]);
        int length = fits.Min(fit => fit.DrawsPerChain);
        for (int draw = 0; draw < fits[0].Chains * length; draw++)
        {
            (int chain, int iteration) = Math.DivRem(draw, length);
            List<object?> cells = [chain + 1, iteration + 1, draw + 1];
            foreach (Posterior fit in fits)
            {
                int thinned = (int)((long)draw * fit.DrawsPerChain / length);
                foreach (double value in fit.Rows[thinned])
                {
                    cells.Add(value);
                }
            }

            csv.Row([.. cells]);
        }

        return csv.ToString();
    }

    private static IEnumerable<string> Columns(IReadOnlyList<Posterior> fits)
    {
        foreach ((int index, Posterior fit) in fits.Index())
        {
            foreach (string name in fit.Names)
            {
                yield return fits.Count > 1 ? $"{name}[{index + 1}]" : name;
            }
        }
    }
}
