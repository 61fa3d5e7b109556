using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The years ahead, and how such forecasts would have done before.</summary>
internal static class ForecastSection
{
    private const string ChancesCaption =
        "The chances of a peak and of a crash. forecast.csv has the intervals, for abundance and for the catch.";

    public static IEnumerable<Answer> Answers(Fit fit)
    {
        foreach (SpeciesFit species in fit.Species)
        {
            if (species.Forecast is { } forecast)
            {
                string forWhom = fit.Species.Count > 1 ? $" for {species.Name}" : "";
                yield return Answer(forecast, species.Census.Data.Unit, forWhom);
            }
        }
    }

    public static IEnumerable<Block> Blocks(SpeciesFit species)
    {
        if (species.Forecast is not { } forecast)
        {
            yield break;
        }

        yield return new Heading("The forecast");
        yield return ForecastFigures.Ahead(forecast, species.Census);
        yield return Chances(forecast);
        if (forecast.Hindcast is { } hindcast)
        {
            yield return ForecastFigures.Back(hindcast, species.Census.Data.Unit);
        }
    }

    /// <summary>For a paper. Empty if there is no forecast.</summary>
    public static string Result(SpeciesFit species, bool isNamed)
    {
        if (species.Forecast is not { } forecast)
        {
            return "";
        }

        string past = forecast.Hindcast is { } hindcast
            ? $"In past years, 90% forecast intervals held {Words.Percent(hindcast.Coverage.Value)} of the catches."
            : "";
        string chances =
            $"For {forecast.Years[0]} the model gave {(isNamed ? species.Name : "the population")} a probability of "
            + $"{Words.Chance(forecast.Peak[0])} of a peak, and {Words.Chance(forecast.Crash[0])} of a crash.";
        return Say.Sentences(chances, past);
    }

    private static Answer Answer(Forecast forecast, string unit, string forWhom)
    {
        string span = forecast.Years.Length == 1 ? "year" : $"{forecast.Years.Length} years";
        string verdict =
            $"In {forecast.Years[0]} the chance of a peak is {Words.Chance(forecast.Peak[0])}, "
            + $"and of a crash {Words.Chance(forecast.Crash[0])}.";
        string detail = Say.Sentences(Runaway(forecast), LargestCatch(forecast, unit), PastSkill(forecast.Hindcast));
        return new($"What will the next {span} bring{forWhom}?", verdict, detail);
    }

    private static string Runaway(Forecast forecast)
    {
        if (forecast.RunsAwayIn is not { } year)
        {
            return "";
        }

        string fault = $"In {year} the forecast runs away, far beyond anything that the census has seen";
        return year > forecast.Years[^1]
            ? $"{fault}, so it stops at {forecast.Years[^1]}."
            : $"{fault}. Do not rely on it.";
    }

    /// <summary>Of the censuses of the first year ahead.</summary>
    private static string LargestCatch(Forecast forecast, string unit)
    {
        Fan catches = forecast.Catch;
        int censusesAYear = forecast.Times.Length / forecast.Years.Length;
        int best = Enumerable.Range(0, censusesAYear).MaxBy(census => catches.Median[census]);
        string interval = $"{Say.Number(catches.Q05[best], 2)} to {Say.Number(catches.Q95[best], 2)}";
        return $"Trapping as before in {forecast.When[best]} should give a {unit} of "
            + $"{Say.Number(catches.Median[best], 2)} (90% interval {interval}).";
    }

    private static string PastSkill(Hindcast? hindcast)
    {
        if (hindcast is null)
        {
            return "The census is too short to try such forecasts on its own past.";
        }

        return $"On {Words.Count(hindcast.Times.Length, "past census", "past censuses")}, such 90% intervals held "
            + $"{Words.Percent(hindcast.Coverage.Value)} of the catches, and the error was "
            + $"{Against(hindcast.Error, hindcast.SeasonalMeanError)} than the seasonal mean's and "
            + $"{Against(hindcast.Error, hindcast.LastYearError)} than that of last year's value.";
    }

    private static string Against(double error, double naiveError)
    {
        string direction = error < naiveError ? "smaller" : "larger";
        return $"{Words.Percent(Math.Abs(1 - (error / naiveError)))} {direction}";
    }

    private static Table Chances(Forecast forecast)
    {
        List<string[]> rows = [];
        foreach ((int i, double year) in forecast.Years.Index())
        {
            rows.Add([$"{year}", Words.Chance(forecast.Peak[i]), Words.Chance(forecast.Crash[i])]);
        }

        rows.Add(["In any of them", Words.Chance(forecast.AnyPeak), Words.Chance(forecast.AnyCrash)]);
        return new(ChancesCaption, ["Year", "Peak", "Crash"], rows);
    }
}
