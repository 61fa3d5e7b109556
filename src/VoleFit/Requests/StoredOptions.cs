namespace VoleFit.Requests;

/// <summary>The options that a result keeps, in the order of results.json and of the line that reproduces it.</summary>
internal static class StoredOptions
{
    /// <summary>This order is released. An option that is not here follows these, so a new one needs no line.</summary>
    private static readonly Option[] First =
    [
        Option.Model,
        Option.Column,
        Option.Missing,
        Option.Sheet,
        Option.Encoding,
        Option.DateFormat,
        Option.Decimal,
        Option.SeasonMonths,
        Option.Effort,
        Option.Site,
        Option.Species,
        Option.Years,
        Option.Group,
        Option.Season,
        Option.Split,
        Option.Exclude,
        Option.Step,
        Option.Order,
        Option.Covariate,
        Option.Prior,
        Option.Resource,
        Option.Consumer,
        Option.Observation,
        Option.Offset,
        Option.SummerLength,
        Option.Set,
        Option.Vary,
        Option.Starts,
        Option.Continuation,
        Option.Shard,
        Option.Models,
        Option.Forecast,
        Option.SiteCounts,
        Option.Durations,
        Option.Catch,
        Option.Studies,
        Option.Scenario,
        Option.PriorScale,
        Option.S1,
        Option.S2,
        Option.W1,
        Option.W2,
        Option.S1Se,
        Option.S2Se,
        Option.W1Se,
        Option.W2Se,
        Option.Method,
        Option.Chains,
        Option.Draws,
        Option.Seed,
    ];

    public static IReadOnlyList<Option> All { get; } =
    [.. First.Union(Option.All).Where(option => !option.IsTerminalOnly)];
}
