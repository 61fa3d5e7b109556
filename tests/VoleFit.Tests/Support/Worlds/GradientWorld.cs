using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Tests;

/// <summary>Eight groups at 0 to 7 along a gradient, each with a second-order cycle of its own, counted for 30 years.</summary>
/// <param name="Slope">Of alpha1, for each step along the gradient.</param>
/// <param name="Scatter">The standard deviation of a group's alpha1 and alpha2 about their lines.</param>
internal sealed record GradientWorld(double Slope, double Scatter)
{
    public const int Groups = 8;
    private const int Years = 30;
    private const int BurnIn = 100;

    public CensusTable Census(RandomStream random)
    {
        List<CensusRow> rows = [];
        for (int group = 0; group < Groups; group++)
        {
            double alpha1 = 0.3 + (Slope * (group - 3.5)) + (Scatter * random.Normal());
            double alpha2 = Math.Max(-0.95, -0.55 + (Scatter * random.Normal()));
            (double last, double before) = (0, 0);
            for (int year = -BurnIn; year < Years; year++)
            {
                (last, before) = ((alpha1 * last) + (alpha2 * before) + (0.6 * random.Normal()), last);
                var row = new CensusRow("simulated", 1990 + year, Season.None)
                {
                    Group = $"g{group}",
                    Gradient = group,
                };
                rows.AddRange(year >= 0 ? [row with { Count = random.Count(30 * Math.Exp(last)) }] : []);
            }
        }

        return new("simulated", "", rows, Measure.Count) { GradientColumn = "x" };
    }
}
