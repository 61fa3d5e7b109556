using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Models.Scenarios;

/// <summary>A fitted scenario: new runs of it, and the unseen species that it implies.</summary>
internal sealed class ScenarioFit(ScenarioPrior prior, Panel panel) : ISimulator
{
    private readonly double[] means = SiteMeans(panel);
    private readonly UnseenSpecies unseen = new(PanelLikelihood.Series(panel));

    public Panel Panel => panel;

    /// <summary>
    /// The scenario models observed log abundance itself, so a run already holds the observation error.
    /// </summary>
    public Observation Observation => Observation.Exact;

    /// <summary>Each cell's mean observed log abundance for its site and season.</summary>
    public static double[] SiteMeans(Panel panel)
    {
        IEnumerable<double> anomalies = PanelLikelihood.Series(panel).SelectMany(site => site);
        return [.. panel.LogAbundance().Zip(anomalies, (log, anomaly) => log - anomaly)];
    }

    public double ObservationScale(double[] parameters) => 0;

    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        double[] logAbundance = prior.System(draw.Parameters).RunSites(panel.Sites.Length, panel.Censuses, random);
        for (int cell = 0; cell < logAbundance.Length; cell++)
        {
            logAbundance[cell] += means[cell];
        }

        return logAbundance;
    }

    /// <inheritdoc cref="UnseenSpecies.Draw"/>
    public double[] Unseen(double[] parameters, RandomStream random) => unseen.Draw(prior.System(parameters), random);
}
