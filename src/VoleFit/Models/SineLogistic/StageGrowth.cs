using VoleFit.Census;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

/// <summary>The growth that breeding and survival allow: Turchin and Ostfeld's (1997) model of juveniles and adults.</summary>
internal sealed class StageGrowth : IFormula
{
    private static readonly Setting Litter = new("L", "litter size, both sexes", 6, 0, 30);
    private static readonly Setting Recruitment = new("R", "share of the young that reach adulthood", 0.5, 0, 1);
    private static readonly Setting Survival = new("P", "share of adults that survive a step", 0.75, 0.001, 1);
    private static readonly Setting Step = new("T", "the step between litters, in years", 1.0 / 12, 0.001, 1);

    public string Name => "stage-growth";

    public string Description => "the growth rate that litter size, recruitment and survival allow";

    public IReadOnlyList<Setting> Settings { get; } = [Litter, Recruitment, Survival, Step];

    /// <summary>r = ln((P + √(P² + 2 L R))/2)/T, a year.</summary>
    public static double Rate(double litter, double recruitment, double survival, double step) =>
        Math.Log((survival + Math.Sqrt((survival * survival) + (2 * litter * recruitment))) / 2) / step;

    public GrowthAllowed Calculate(IReadOnlyDictionary<string, double> settings, Panel? like)
    {
        if (like is { Schedule: not Schedule.Dated })
        {
            throw new InputException(
                $"{Option.Like} needs dated censuses, a few weeks apart, to find the fastest increase.",
                Problems.Phrase.None
            );
        }

        double rate = Rate(settings.Of(Litter), settings.Of(Recruitment), settings.Of(Survival), settings.Of(Step));
        return new(rate, like is null ? null : SteepestRise.In(new DatedSeries(like, new())));
    }
}
