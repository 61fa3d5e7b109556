using VoleFit.Census;

namespace VoleFit.Models.SineLogistic;

/// <summary>The growth that breeding and survival allow: Turchin and Ostfeld's (1997) model of juveniles and adults.</summary>
internal sealed class StageGrowth : IFormula
{
    public string Name => "stage-growth";

    public string Description => "the growth rate that litter size, recruitment and survival allow";

    public IReadOnlyList<Setting> Settings { get; } =
    [
        new("L", "litter size, both sexes", 6, 0, 30),
        new("R", "share of the young that reach adulthood", 0.5, 0, 1),
        new("P", "share of adults that survive a step", 0.75, 0.001, 1),
        new("T", "the step between litters, in years", 1.0 / 12, 0.001, 1),
    ];

    public static double Rate(double litter, double recruitment, double survival, double step) =>
        Math.Log((survival + Math.Sqrt((survival * survival) + (2 * litter * recruitment))) / 2) / step;

    /// <summary>
    /// The steepest rise of log abundance over two or more intervals in a row, all rising, that span four weeks. Counts
    /// must start from five, since a rise from one or two animals is mostly chance.
    /// </summary>
    public static Dictionary<string, double>? Fastest(DatedSeries series)
    {
        Dictionary<string, double>? fastest = null;
        Interval[] pairs = series.Consecutive;
        for (int first = 0; first < pairs.Length; first++)
        {
            (double rise, double years) = (0, 0);
            for (int i = first; i < pairs.Length && series.Panel.Values[pairs[first].From] >= (series.Panel.Measure == Measure.Count ? 5 : double.Epsilon); i++)
            {
                double step = Math.Log((series.Density(pairs[i].To) + pairs[i].Removed) / series.Density(pairs[i].From));
                if (step is not (> 0 and < double.MaxValue) || pairs[i].Excluded || (i > first && pairs[i].From != pairs[i - 1].To))
                {
                    break;
                }

                (rise, years) = (rise + step, years + pairs[i].Years);
                if (i > first && years * Calendar.DaysAYear > 27 && !(rise / years <= fastest?["fastest_rate"]))
                {
                    fastest = new() { ["fastest_rate"] = rise / years, ["fastest_start"] = series.Panel.Time(pairs[first].From % series.Panel.Censuses), ["fastest_weeks"] = years * Calendar.DaysAYear / 7 };
                }
            }
        }

        return fastest;
    }

    public Dictionary<string, double> Calculate(IReadOnlyDictionary<string, double> settings, Panel? like) =>
        new(like is null ? [] : like.Dates is null ? throw new InputException("--like needs dated censuses, a few weeks apart, to find the fastest increase.") : Fastest(new(like, new())) ?? [])
        {
            ["r"] = Rate(settings["L"], settings["R"], settings["P"], settings["T"]),
        };
}
