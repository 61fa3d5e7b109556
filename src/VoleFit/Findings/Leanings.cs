using VoleFit.Summaries;

namespace VoleFit.Findings;

internal static class Leanings
{
    /// <summary>Is the parameter above zero?</summary>
    public static Leaning TowardPositive(this Estimate estimate) => Of(estimate.IsPositive, estimate.IsNegative);

    /// <summary>Is the parameter below zero?</summary>
    public static Leaning TowardNegative(this Estimate estimate) => Of(estimate.IsNegative, estimate.IsPositive);

    private static Leaning Of(bool clearlySo, bool clearlyNot)
    {
        if (clearlySo)
        {
            return Leaning.For;
        }

        return clearlyNot ? Leaning.Against : Leaning.Unclear;
    }
}
