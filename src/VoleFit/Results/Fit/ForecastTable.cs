using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>forecast.csv: the quantiles of abundance, and of the catch, at each future census.</summary>
internal static class ForecastTable
{
    public static ResultFile Of(IReadOnlyList<FittedPopulation> populations) =>
        new("forecast.csv", () => Text(populations));

    private static string Text(IEnumerable<FittedPopulation> populations)
    {
        var csv = new CsvText("species,group,years,quantity,year,census,q025,q05,q25,median,q75,q95,q975".Split(','));
        foreach (FittedPopulation population in populations)
        {
            foreach (SpeciesFit species in population.Fit.Species)
            {
                if (species.Forecast is { } forecast)
                {
                    object?[] name = [species.Name, population.Name.Group, population.Name.Years];
                    AddFan(csv, [.. name, "abundance"], forecast, forecast.Abundance);
                    AddFan(csv, [.. name, "catch"], forecast, forecast.Catch);
                }
            }
        }

        return csv.ToString();
    }

    private static void AddFan(CsvText csv, object?[] what, Forecast forecast, Fan fan)
    {
        double[][] quantiles = [fan.Q025, fan.Q05, fan.Q25, fan.Median, fan.Q75, fan.Q95, fan.Q975];
        foreach ((int census, double time) in forecast.Times.Index())
        {
            csv.Row([.. what, (int)time, forecast.When[census], .. quantiles.Select(quantile => quantile[census])]);
        }
    }
}
