using VoleFit.Findings;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>A gradient to and from results.json.</summary>
internal static class GradientMapping
{
    private const string Key = "gradients";

    public static Gradient ToStored(Gradient gradient) =>
        gradient with
        {
            Answer = StoredFindings.Of(GradientFinding.Of(gradient).Answer).Answer,
        };

    public static Gradient Checked(Gradient gradient)
    {
        Require(gradient.Groups.Count > 1, Key);
        foreach ((string quantity, GradientSlope slope) in gradient.Slopes)
        {
            Require(slope.Values.Length > 1, Key);
            RequireLength(slope.Values.Length, Key, slope.Line);
            Require(gradient.Groups.Any(group => group.Quantities.ContainsKey(quantity)), Key);
        }

        return gradient;
    }
}
