using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>The settings that run a scenario at another length of summer, with its rates held fixed.</summary>
internal static class SummerSettings
{
    private const double Usual = SeasonalCoefficients.UsualSummerLength;

    public static Setting Length { get; } =
        new(
            "summer_length",
            "the summer's share of the year; effects grow and shrink with their season, but noises and means do not",
            Usual,
            Least: 0.01,
            Most: 0.99
        );

    public static Setting Assumed { get; } =
        new(
            "assumed_summer",
            "the summer's share for which the effects are given; the run itself has summer_length",
            Usual,
            Least: 0.01,
            Most: 0.99
        );

    /// <summary>The mechanism that has the same rates at the summer that is asked for.</summary>
    public static SeasonalMechanism Apply(SeasonalMechanism asGiven, IReadOnlyDictionary<string, double> settings)
    {
        double assumed = settings.Of(Assumed);
        double length = settings.Of(Length);

        // Rescaling by one could still move a last digit, and with it a seeded census.
        return length == assumed ? asGiven : asGiven.WithSummer(assumed, length);
    }
}
