using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Observations;

namespace VoleFit.Models.Periodic;

/// <summary>Runs a periodic system from given parameters.</summary>
internal static class PeriodicSimulation
{
    public const int FirstYear = 1991;

    /// <summary>A stationary system first runs for a century, so that the census does not show its start.</summary>
    public static (Panel Design, double[] LogAbundance) Run(
        PeriodicSystem system, bool stationary, IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random)
    {
        int kept = years * system.Period, steps = kept + (stationary ? 100 * system.Period : 0);
        Panel Design(int censuses) => Panel.Empty(sites, FirstYear, system.Period, censuses, Measure.Count);
        var model = new PeriodicModel(system, [Design(steps)], Observation.Exact, centre: 0);
        double[] parameters = [.. model.Names.Take(model.Priors.Count).Select(name => settings[name])];
        double[] z = model.Rerun(model.NewStart(parameters, random, initialSd: 0), random);
        return (Design(kept), [.. z.Where((_, cell) => cell % steps >= steps - kept)]);
    }
}
