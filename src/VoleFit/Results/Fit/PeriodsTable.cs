using VoleFit.Census;
using VoleFit.Mechanism;

namespace VoleFit.Results;

/// <summary>
/// periods.csv: each draw's period and damping, blank where it does not cycle. They stay out of draws.csv, since
/// plotting tools refuse draws with a blank.
/// </summary>
internal static class PeriodsTable
{
    /// <param name="fits">For each fit, each draw's yearly coefficients.</param>
    public static ResultFile Of(IEnumerable<double[][]> fits) => new("periods.csv", () => Text(fits));

    private static string Text(IEnumerable<double[][]> fits)
    {
        var csv = new CsvText("fit", ".draw", "period", "damping");
        foreach ((int fit, double[][] draws) in fits.Index())
        {
            foreach ((int draw, Royama place) in draws.Select(Royama.Dominant).Index())
            {
                double? period = place.Cyclic ? place.Period : null;
                double? damping = place.Cyclic ? place.Damping : null;
                csv.Row(fit + 1, draw + 1, period, damping);
            }
        }

        return csv.ToString();
    }
}
