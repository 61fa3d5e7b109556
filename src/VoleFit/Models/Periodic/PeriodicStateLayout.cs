using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// The places in a periodic model's <see cref="Snapshot.States"/>. Three parts go site after site: log abundance
/// at every step, the mean of each phase, and, if there are covariates, what they add at every step. The regional
/// series follows. It is zero where it has no dynamics of its own, and so need not be told from the sites.
/// </summary>
internal sealed class PeriodicStateLayout
{
    private readonly int steps;
    private readonly int period;
    private readonly int firstSiteMean;
    private readonly int firstInput;
    private readonly int firstRegional;

    public PeriodicStateLayout(int sites, int steps, int period, int covariates)
    {
        this.steps = steps;
        this.period = period;
        HasInputs = covariates > 0;
        firstSiteMean = sites * steps;
        firstInput = firstSiteMean + (sites * period);
        firstRegional = firstInput + (HasInputs ? sites * steps : 0);
        Length = firstRegional + steps;
    }

    public int Length { get; }

    public bool HasInputs { get; }

    /// <summary>For a step that is counted through one site after another.</summary>
    public static int LogAbundance(int stepOfAllSites) => stepOfAllSites;

    public int LogAbundance(int site, int step) => (site * steps) + step;

    public int SiteMean(int site, int phase) => firstSiteMean + (site * period) + phase;

    public int Input(int site, int step) => firstInput + (site * steps) + step;

    public int Regional(int step) => firstRegional + step;
}
