using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Checks;

/// <summary>A panel's sites taken together, as forecasts see them.</summary>
internal static class Regional
{
    /// <summary>The mean at one census, over the sites whose value is known.</summary>
    public static double Mean(Panel panel, int census, Func<int, double> valueOfCell)
    {
        var values = new double[panel.Sites.Length];
        for (int site = 0; site < values.Length; site++)
        {
            values[site] = valueOfCell(panel.Cell(site, census));
        }

        return Stats.KnownMean(values);
    }

    /// <summary>At each census, the trapped sites' total catch over their total effort, or their mean index.</summary>
    public static double[] Index(Panel panel, double[] values)
    {
        double[] catches = Totals(panel, values, values);
        double[] efforts = Totals(panel, panel.Efforts, values);
        return [.. catches.Zip(efforts, (total, effort) => total / effort)];
    }

    /// <summary>The trapped sites' total effort at each census.</summary>
    public static double[] Effort(Panel panel) => Totals(panel, panel.Efforts, panel.Values);

    /// <summary>
    /// The log abundance that a series of slots holds for the season of a future census, oldest first.
    /// </summary>
    public static double[] SameSeason(double[] bySlot, Panel future, int census)
    {
        int season = future.Slot(census) % future.PerYear;
        return [.. bySlot.Where((log, slot) => slot % future.PerYear == season && !double.IsNaN(log))];
    }

    /// <summary>Sums the amounts at each census, over the cells that were trapped and whose value is known.</summary>
    private static double[] Totals(Panel panel, double[] amounts, double[] values)
    {
        var totals = new double[panel.Censuses];
        for (int cell = 0; cell < amounts.Length; cell++)
        {
            if (panel.IsTrapped(cell) && !double.IsNaN(values[cell]))
            {
                totals[cell % totals.Length] += amounts[cell];
            }
        }

        return totals;
    }
}
