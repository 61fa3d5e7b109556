using VoleFit.Census;

namespace VoleFit.Models.Covariates;

/// <summary>A covariate as the user asked for it, such as "snow:winter".</summary>
/// <param name="Text">As it was written.</param>
/// <param name="Column">The column of the census.</param>
/// <param name="Ends">The season whose census ends the step, if one was named.</param>
internal sealed record CovariateChoice(string Text, string Column, Season Ends)
{
    /// <summary>What follows the last colon is part of the column's name, unless it is a season.</summary>
    public static CovariateChoice Parse(string text)
    {
        int colon = text.LastIndexOf(':');
        Season ends = colon > 0 ? EndOf(text[(colon + 1)..]) : Season.None;
        return new(text, ends == Season.None ? text : text[..colon], ends);
    }

    /// <summary>The columns that the reader must keep.</summary>
    public static string[] Columns(IEnumerable<string>? choices) =>
        [.. (choices ?? []).Select(choice => Parse(choice).Column).Distinct()];

    private static Season EndOf(string season) =>
        season.Trim().ToUpperInvariant() switch
        {
            "WINTER" or "SPRING" => Season.Spring,
            "SUMMER" or "FALL" or "AUTUMN" => Season.Fall,
            _ => Season.None,
        };
}
