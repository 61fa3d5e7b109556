using VoleFit.Mechanism;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models;

/// <summary>Regulation and cycles, from draws of the annual coefficients.</summary>
internal static class CycleFindings
{
    /// <summary>A swing that loses more than half its size in a year is gone before a second peak. The threshold is VoleFit's own.</summary>
    public const double VisibleDamping = 0.5;

    private const int LeastDraws = 40;

    public static ModelResult Add(ModelResult result, Royama[] draws)
    {
        double Share(Func<Royama, bool> holds) => draws.Count(holds) / (double)draws.Length;
        Royama[] cyclic = Array.FindAll(draws, draw => draw.Cyclic);
        return result with
        {
            Probabilities = new(result.Probabilities ?? [])
            {
                ["stationary"] = Share(draw => draw.Stationary),
                ["two_year"] = Share(draw => draw.TwoYear),
                ["steady"] = Share(draw => draw.Steady),
                ["cyclic"] = Share(draw => draw.Cyclic),
                ["visible_cycle"] = Share(draw => draw.ComplexRoots && draw.Damping >= VisibleDamping),
            },
            Derived = cyclic.Length < LeastDraws ? result.Derived ?? [] : new(result.Derived ?? [])
            {
                ["period"] = Summary.Of(cyclic.Select(draw => draw.Period)),
                ["damping"] = Summary.Of(cyclic.Select(draw => draw.Damping)),
            },
        };
    }
}
