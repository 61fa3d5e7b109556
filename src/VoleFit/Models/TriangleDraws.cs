using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models;

/// <summary>Regulation and cycles, from where each draw lies in Royama's triangle.</summary>
internal static class TriangleDraws
{
    public static Probabilities Probabilities(Royama[] draws) =>
        new()
        {
            [Claim.Stationary] = draws.ShareWhere(draw => draw.Stationary),
            [Claim.TwoYear] = draws.ShareWhere(draw => draw.TwoYear),
            [Claim.Steady] = draws.ShareWhere(draw => draw.Steady),
            [Claim.Cyclic] = draws.ShareWhere(draw => draw.Cyclic),
            [Claim.VisibleCycle] = draws.ShareWhere(HasVisibleCycle),
        };

    /// <summary>The period and the damping of the draws that cycle, if there are enough of them.</summary>
    public static ByParameter<Summary> Waves(Royama[] draws)
    {
        Royama[] cyclic = Array.FindAll(draws, draw => draw.Cyclic);
        if (cyclic.Length < Thresholds.LeastDrawsOfDerived)
        {
            return [];
        }

        return new()
        {
            { CommonParameters.Period, Summary.Of(cyclic.Select(draw => draw.Period)) },
            { CommonParameters.Damping, Summary.Of(cyclic.Select(draw => draw.Damping)) },
        };
    }

    private static bool HasVisibleCycle(Royama draw) => draw.ComplexRoots && draw.Damping >= Thresholds.VisibleDamping;
}
