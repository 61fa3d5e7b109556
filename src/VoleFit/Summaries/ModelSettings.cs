namespace VoleFit.Summaries;

/// <summary>The values that a model ran with, by the names that --set takes.</summary>
/// <param name="Numbers">The settings that are numbers.</param>
/// <param name="Choices">The settings that are words.</param>
/// <param name="Source">The paper, if the model is a published mechanism.</param>
internal sealed record ModelSettings(
    Dictionary<string, double> Numbers,
    Dictionary<string, string> Choices,
    string? Source
);
