using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Sentences that several reports have. Join them with <see cref="Say.Sentences"/>.</summary>
internal static class SharedSentences
{
    public const string WhatCycles = "A cycle was a wave that kept at least half its amplitude each year.";

    public const string MechanismNoise =
        "Noise and immigration were added to the model's equations. At the end of each season, log "
        + "abundance gained normal noise with standard deviation σ × √(the season's share of the year). "
        + "Before that, in a model that can die out, a thousandth of its typical abundance immigrated. "
        + "Spring was the start of the model's summer, and fall its end.";

    public static string Fastest(FastestIncrease? fastest)
    {
        if (fastest is null)
        {
            return "The census has no sustained increase to measure.";
        }

        return $"The fastest sustained increase was {Say.Fixed(fastest.Rate, 1)} a year, "
            + $"over {Say.Fixed(fastest.Weeks, 0)} weeks from {Calendar.Day(fastest.Start)} {(int)fastest.Start}.";
    }

    /// <summary>Empty if there was none. <paramref name="uses"/> says what the logs were for, if not for all.</summary>
    public static string Offset(double offset, string? uses = null)
    {
        string purpose = uses is null ? "" : $" for {uses}";
        return offset > 0
            ? $"An offset of {Say.Number(offset, 4)} was added to each value before taking logs{purpose}."
            : "";
    }
}
