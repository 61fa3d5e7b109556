using VoleFit.Parameters;

namespace VoleFit.Models.Mechanistic;

/// <summary>The two settings that turn any mechanism into a census.</summary>
internal static class CensusSettings
{
    private const double UsualCatchPerEffort = 0.1;

    public static Setting Sigma { get; } =
        new(
            CommonParameters.YearlyNoise,
            "process noise in the census: the standard deviation of log abundance that a year adds",
            0.3,
            0,
            5
        );

    /// <summary>Its default suits a mechanism whose typical abundance is 1. See <see cref="ScaleFor"/>.</summary>
    public static Setting Scale { get; } =
        new(
            MechanisticParameters.Scale,
            "catch per unit effort for each unit of the model's abundance",
            UsualCatchPerEffort,
            1e-12,
            1e12
        )
        {
            Kind = SettingKind.Level,
        };

    /// <summary>The scale, with a default at which this process's typical abundance gives a usual catch.</summary>
    public static Setting ScaleFor(Process process) =>
        Scale with
        {
            Default = Words.Round(UsualCatchPerEffort / process.Typical, 1),
        };
}
