using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Models.Periodic;

/// <summary>Runs a periodic system from given parameters.</summary>
internal static class PeriodicSimulation
{
    public const int FirstYear = 1991;
    private const int YearsToSettle = 100;

    /// <summary>A stationary system first runs for a century, so that the census does not show its start.</summary>
    /// <param name="system">The equations.</param>
    /// <param name="isStationary">At these settings.</param>
    /// <param name="settings">A value for each free parameter.</param>
    /// <param name="sites">Their names.</param>
    /// <param name="years">How many are kept.</param>
    /// <param name="random">For the sites' means and the noise.</param>
    public static (Panel Design, double[] LogAbundance) Run(
        PeriodicSystem system,
        bool isStationary,
        IReadOnlyDictionary<string, double> settings,
        string[] sites,
        int years,
        RandomStream random
    )
    {
        Panel Design(int censuses) => Panel.Empty(sites, FirstYear, system.Period, censuses, Measure.Count);

        int kept = years * system.Period;
        int dropped = isStationary ? YearsToSettle * system.Period : 0;
        int steps = dropped + kept;
        var model = new PeriodicModel(system, [Design(steps)], Observation.Exact, centre: 0);
        double[] parameters = [.. model.Layout.Free.Select(free => settings[free.Name])];

        Snapshot start = model.Process.StartAtMeans(parameters, random);
        double[] run = model.Rerun(start, random);
        return (Design(kept), [.. run.Where((_, cell) => cell % steps >= dropped)]);
    }
}
