using ScottPlot;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.SineLogistic;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The sine-logistic model: growth against density and the time of year.</summary>
internal static class GrowthFigures
{
    /// <summary>Curves through the year are drawn in steps of five days.</summary>
    private const int StepsAYear = 73;

    private const int MostChasedDraws = 100;
    private const double Quarter = 0.25;

    private const string SeasonCaption =
        "Growth through the year with the effect of crowding taken out, r + g N. Each dot is one interval, placed at "
        + "its start. Below zero even a sparse population shrinks.";

    private const string EquilibriumCaption =
        "The moving equilibrium K(t), at which growth would stop, and a population without noise that chases it and so "
        + "peaks later. Where K is 0 no density could hold steady. The population's mean over the year is rₘₐₓ/g.";

    private const string DensityCaption =
        "Growth against abundance at the interval's start, with least-squares lines. A falling line suggests density "
        + "dependence, though trapping error alone also tilts it down.";

    private static readonly double[] Year =
    [
        .. Enumerable.Range(0, StepsAYear + 1).Select(i => i / (double)StepsAYear),
    ];

    public static Figure Season(Estimation estimation, GrowthIntervals? intervals)
    {
        List<Key> legend = [];
        if (intervals is not null)
        {
            legend.Add(new("intervals", Palette.Ink, Mark.Dot));
            legend.Add(new("least squares", Palette.Orange, Mark.Dashes));
        }

        if (estimation is Bayesian)
        {
            legend.Add(new("state-space model", Palette.Blue, Mark.Line));
            legend.Add(new("95% interval", Palette.Band, Mark.Area));
        }

        IEnumerable<Chart> Charts() => [SeasonChart(estimation, intervals)];
        return new("season", SeasonCaption, Columns: 1, RowHeight: 250, Charts, [.. legend]);
    }

    public static Figure Equilibrium(Estimation estimation, string unit)
    {
        string which = estimation is Bayesian ? "Only draws in which the population is regulated are used." : "";
        return new(
            "equilibrium",
            Say.Sentences(EquilibriumCaption, which),
            Columns: 1,
            RowHeight: 230,
            () => [EquilibriumChart(estimation, unit)],
            new("equilibrium K(t)", Palette.Blue, Mark.Line),
            new("the population", Palette.Red, Mark.Dashes)
        );
    }

    public static Figure Density(LeastSquaresFit fit, GrowthIntervals intervals, string unit)
    {
        double peak = GrowthOf(fit).Peak;

        // Each quarter is centred on the peak, or half a year from it.
        bool IsInBestQuarter(double place) => Calendar.Wrap(place - peak + (Quarter / 2)) < Quarter;
        bool IsInWorstQuarter(double place) => Calendar.Wrap(place - peak + (0.5 + (Quarter / 2))) < Quarter;
        Chart Empty(string title) =>
            new Chart(Words.Capital(unit), "Growth rate (a year)", title).Across(0, Palette.Grey);

        IEnumerable<Chart> Charts()
        {
            Chart whole = Empty("All the year");
            AddScatter(whole, intervals, fit, SineAnalyses.DensityAlone, Palette.Ink);
            Chart quarters = Empty("The best and the worst quarter");
            AddScatter(quarters, Starting(intervals, IsInBestQuarter), fit, SineAnalyses.BestQuarter, Palette.Green);
            AddScatter(
                quarters,
                Starting(intervals, IsInWorstQuarter),
                fit,
                SineAnalyses.WorstQuarter,
                Palette.Purple,
                series: 1
            );
            return [whole, quarters];
        }

        return new(
            "density",
            DensityCaption,
            Columns: 2,
            RowHeight: 240,
            Charts,
            new($"best quarter, about {Calendar.Day(peak)}", Palette.Green, Mark.Dot),
            new($"worst quarter, about {Calendar.Day(peak + 0.5)}", Palette.Purple, Mark.Triangle)
        );
    }

    private static SineGrowth GrowthOf(LeastSquaresFit fit) => SineGrowth.From(one => fit.Estimates[one].Estimate);

    private static Chart SeasonChart(Estimation estimation, GrowthIntervals? intervals)
    {
        Chart chart = Months("Growth rate at low density (a year)").Across(0, Palette.Grey);
        if (intervals is not null && estimation.LeastSquares is { } leastSquares)
        {
            SineGrowth fit = GrowthOf(leastSquares);
            double[] uncrowded =
            [
                .. intervals.Rate.Zip(intervals.Density, (rate, density) => rate + (fit.G * density)),
            ];
            chart.Dots(intervals.TimeOfYear, uncrowded, Palette.Ink.WithAlpha(0.4), 4);
            chart.Line(Year, Array.ConvertAll(Year, place => fit.Rate(place)), Palette.Orange, 2, Mark.Dashes);
        }

        if (estimation.Posterior is { } posterior)
        {
            SineGrowth[] draws = posterior.Draws(SineGrowth.From);
            double[] RatesAt(int step) => Array.ConvertAll(draws, draw => draw.Rate(Year[step]));
            AddFan(chart, Bands.Of(Year.Length, RatesAt));
        }

        return chart;
    }

    private static Chart EquilibriumChart(Estimation estimation, string unit)
    {
        SineGrowth[] draws = Array.FindAll(estimation.DrawsOrEstimate(SineGrowth.From), draw => draw.IsRegulated);
        double[][] paths = Array.ConvertAll(Stats.Thin(draws, MostChasedDraws), draw => draw.Chase(StepsAYear));
        double[] EquilibriaAt(int step) => Array.ConvertAll(draws, draw => draw.Equilibrium(Year[step]));
        double[] PopulationsAt(int step) => Array.ConvertAll(paths, path => path[step % StepsAYear]);

        Bands equilibrium = Bands.Of(Year.Length, EquilibriaAt);
        Chart chart = Months(Words.Capital(unit));
        AddFan(chart, equilibrium);
        chart.Line(Year, Bands.Of(Year.Length, PopulationsAt).Median, Palette.Red, 2, Mark.Dashes);

        // K is a ratio, and the long tail of its interval would flatten the rest.
        double highest = Math.Min(equilibrium.Q975.Max(), 2.5 * equilibrium.Median.Max());
        return chart.YRange(0, 1.05 * highest);
    }

    private static GrowthIntervals Starting(GrowthIntervals all, Func<double, bool> isInSeason)
    {
        double[] Chosen(double[] values) => [.. values.Where((_, i) => isInSeason(all.TimeOfYear[i]))];
        return new(Chosen(all.TimeOfYear), Chosen(all.Density), Chosen(all.Rate));
    }

    private static void AddScatter(
        Chart chart,
        GrowthIntervals some,
        LeastSquaresFit fit,
        DensityLine line,
        Color colour,
        int series = 0
    )
    {
        chart.Dots(some.Density, some.Rate, colour.WithAlpha(0.6), 4, Marks.Point(series));
        if (some.Density.Length > 0 && line.Figures.All(fit.Estimates.Has))
        {
            double intercept = fit.Estimates[line.Intercept].Estimate;
            double slope = fit.Estimates[line.Slope].Estimate;
            double[] ends = [some.Density.Min(), some.Density.Max()];
            chart.Line(
                ends,
                Array.ConvertAll(ends, density => intercept + (slope * density)),
                colour,
                2,
                Marks.Line(series)
            );
        }
    }

    private static Chart Months(string label)
    {
        string[] names = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
        var chart = new Chart("Time of year", label)
        {
            XTicks = [.. names.Select((name, month) => (month / 12.0, name))],
        };
        return chart.XRange(0, 1);
    }

    private static void AddFan(Chart chart, Bands bands) =>
        chart.Band(Year, bands.Q025, bands.Q975, Palette.Band).Line(Year, bands.Median, Palette.Blue, 2);
}
