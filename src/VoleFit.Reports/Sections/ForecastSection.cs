using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The years ahead, and how such forecasts would have done before.</summary>
internal static class ForecastSection
{
    public static IEnumerable<Answer> Answers(ModelResult result, bool named)
    {
        if (result.Forecast is not { } f)
        {
            yield break;
        }

        int k = f.Catch.Median.Index().Take(f.Times.Length / f.Years.Length).MaxBy(median => median.Item).Index;
        yield return new($"What will the next {(f.Years.Length == 1 ? "year" : $"{f.Years.Length} years")} bring{(named ? $" for {result.Species}" : "")}?",
            $"In {f.Years[0]} the chance of a peak is {Words.Chance(f.Peak[0])}, and of a crash {Words.Chance(f.Crash[0])}.",
            $"Trapping as before in {f.When[k]} should give a {result.Data!.Unit} of {Say.Number(f.Catch.Median[k], 2)} (90% interval {Say.Number(f.Catch.Q05[k], 2)} to {Say.Number(f.Catch.Q95[k], 2)}). "
            + (f.Hindcast is not { } h ? "The census is too short to try such forecasts on its own past."
                : $"On {Words.Count(h.Times.Length, "past census", "past censuses")}, such 90% intervals held {Words.Percent(h.Coverage.Value)} of the catches, and the error was "
                    + $"{Skill(h.Error, h.SeasonalMeanError)} than the seasonal mean's and {Skill(h.Error, h.LastYearError)} than that of last year's value."));
    }

    public static IEnumerable<Block> Blocks(ModelResult result)
    {
        if (result.Forecast is not { } f)
        {
            yield break;
        }

        static double[] Log(IEnumerable<double> values) => [.. values.Select(Math.Log10)];
        string unit = Words.Capital(result.Data!.Unit);
        Chart Fan()
        {
            int shown = result.Abundance!.Times.Count(time => time > f.Times[0] - Math.Max(12, 2 * f.Years.Length));
            double[] times = result.Abundance.Times[^shown..], past = Log((result.Abundance.Region ?? result.Abundance.Sites[0].Fitted)!.Median[^shown..]), known = [.. past.Where(double.IsFinite)];
            double[] ahead = [times[^1], .. f.Times];
            double[] From(double[] values) => [past[^1], .. Log(values)];
            return new Chart("Year", unit) { LogY = true, WholeX = true }.Band(ahead, From(f.Abundance.Q05), From(f.Abundance.Q95), Palette.Band).Band(ahead, From(f.Abundance.Q25), From(f.Abundance.Q75), Palette.Blue.WithAlpha(0.3))
                .Line(ahead, From(f.Abundance.Median), Palette.Blue, 2).Line(times, past, Palette.Ink).Across(Math.Log10(f.PeakLevel), Palette.Red)
                .YRange(Math.Max(known.Min() - 2, Math.Min(known.Min(), Log(f.Abundance.Q05).Min()) - 0.1), Math.Min(known.Max() + 2, Math.Max(known.Max(), Log(f.Abundance.Q95).Max()) + 0.1));
        }

        yield return new Heading("The forecast");
        yield return new Figure("forecast", $"True abundance{(result.Data.Sites > 1 ? ", as a geometric mean over sites," : "")} with its central 50% and 90%. A peak is a year whose highest abundance passes {Say.Number(f.PeakLevel)}, "
            + "the upper quartile of past years' highest. A crash is a year whose highest is under a fifth of the year before's. The forecast assumes that the dynamics stay as they were.", 1, 240, () => [Fan()],
            new("fitted", Palette.Ink, Mark.Line), new("median forecast", Palette.Blue, Mark.Line), new("90% interval", Palette.Band, Mark.Area), new("peak level", Palette.Red, Mark.Line));
        yield return new Table("The chances of a peak and of a crash. forecast.csv has the intervals, for abundance and for the catch.", ["Year", "Peak", "Crash"],
            [.. f.Years.Select((year, i) => (string[])[$"{year}", Words.Chance(f.Peak[i]), Words.Chance(f.Crash[i])]), ["In any of them", Words.Chance(f.AnyPeak), Words.Chance(f.AnyCrash)]]);
        if (f.Hindcast is { } h)
        {
            double floor = Math.Log10(h.Observed.Concat(h.Median).Where(value => value > 0).DefaultIfEmpty(1).Min()) - 0.5;
            double[] Floored(double[] values) => [.. Log(values).Select(log => Math.Max(log, floor))];
            yield return new Figure("hindcast", $"Forecasts of the census's own past, each from a fit to earlier years alone. Their 90% intervals held {Words.Percent(h.Coverage.Value)} of the catches. The mean error in natural logs was "
                + $"{Say.Fixed(h.Error)}, against {Say.Fixed(h.SeasonalMeanError)} for the seasonal mean and {Say.Fixed(h.LastYearError)} for last year's value. Zeros lie along the bottom.", 1, 210,
                () => [new Chart("Year", unit) { LogY = true, WholeX = true }.Band(h.Times, Floored(h.Q05), Floored(h.Q95), Palette.Band).Line(h.Times, Floored(h.Median), Palette.Blue).Dots(h.Times, Floored(h.Observed), Palette.Ink, 4.5f)],
                new("observed", Palette.Ink, Mark.Dot), new("forecast a year ahead", Palette.Blue, Mark.Line), new("90% interval", Palette.Band, Mark.Area));
        }
    }

    private static string Skill(double own, double naive) => $"{Words.Percent(Math.Abs(1 - (own / naive)))} {(own < naive ? "smaller" : "larger")}";
}
