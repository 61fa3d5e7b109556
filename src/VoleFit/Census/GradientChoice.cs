namespace VoleFit.Census;

/// <summary>What <c>--gradient</c> names: a column, and whether a group takes the mean of its sites.</summary>
internal sealed record GradientChoice(string Column, bool TakesMean)
{
    private const string MeanSuffix = ":mean";

    public string WithMean => Column + MeanSuffix;

    public static GradientChoice? Parse(string? text)
    {
        if (text is null)
        {
            return null;
        }

        bool takesMean = text.EndsWith(MeanSuffix, StringComparison.OrdinalIgnoreCase);
        return new(takesMean ? text[..^MeanSuffix.Length] : text, takesMean);
    }
}
