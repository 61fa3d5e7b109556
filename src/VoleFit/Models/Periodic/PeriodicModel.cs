using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.Periodic;

/// <summary>
/// A periodic system as a state-space model of a panel. With several sites, log abundance is a site's own mean for the
/// phase, plus a regional series R, plus the site's departure L. Several species take their steps in turn, so step k is
/// census k / species of species k mod species. Asked about one census, the model answers for its first species.
/// </summary>
internal sealed class PeriodicModel : IStateSpaceModel
{
    private readonly ParameterSet parameterSet;
    private readonly SpeciesView[] views;

    /// <param name="system">The equations.</param>
    /// <param name="panels">One for each species, all on the same grid.</param>
    /// <param name="observation">How the censuses arise from true abundance.</param>
    /// <param name="centre">Fixes where the means' priors sit, so that they do not depend on the data.</param>
    /// <param name="options">The user's covariates and priors.</param>
    public PeriodicModel(
        PeriodicSystem system,
        IReadOnlyList<Panel> panels,
        Observation observation,
        double? centre = null,
        Options? options = null
    )
    {
        System = system;
        Panels = panels;
        Observation = observation;
        Sites = panels[0].Sites.Length;
        Steps = panels[0].Censuses * panels.Count;
        Covariates = CovariateTerm.Of(panels[0], options?.Covariate);
        Layout = new(system, panels, Covariates, observation, centre);
        parameterSet = new(Layout.Free, Layout.Derived, options?.Prior);
        StateLayout = new(Sites, Steps, system.Period, Covariates.Count);
        Process = new(this);
        views = [.. panels.Select((_, species) => new SpeciesView(this, species))];
    }

    public PeriodicSystem System { get; }

    public IReadOnlyList<Panel> Panels { get; }

    public Observation Observation { get; }

    public IReadOnlyList<CovariateTerm> Covariates { get; }

    /// <summary>Where each parameter is in a draw.</summary>
    public PeriodicLayout Layout { get; }

    /// <summary>Where each state is in a snapshot.</summary>
    public PeriodicStateLayout StateLayout { get; }

    public PeriodicProcess Process { get; }

    public int Sites { get; }

    /// <summary>At each site: one for each census of each species.</summary>
    public int Steps { get; }

    public bool ManySites => Sites > 1;

    public IReadOnlyList<Parameter> Parameters => parameterSet.All;

    public IReadOnlyList<string> Names => parameterSet.Names;

    public IReadOnlyList<Prior> Priors => parameterSet.Priors;

    public IReadOnlyList<IFittedModel> BySpecies => views;

    public Panel Panel => FirstSpecies.Panel;

    public CatchFactors CatchFactors => FirstSpecies.CatchFactors;

    private SpeciesView FirstSpecies => views[0];

    /// <summary>Sites go in vector lanes, as wide as they can fill.</summary>
    public ITarget NewTarget()
    {
        if (!ManySites)
        {
            return NewTarget<OneLane>();
        }

        bool fillsWideLanes = EightLanes.IsFast && Sites > NativeLanes.Count;
        return fillsWideLanes ? NewTarget<EightLanes>() : NewTarget<NativeLanes>();
    }

    /// <summary>The seasonal model's bands are constants, so that the compiler can unroll its kernels.</summary>
    public ITarget NewTarget<T>()
        where T : unmanaged, ILanes<T>
    {
        return (Layout.Sites.Order, System.Period) switch
        {
            (2, 2) => new PeriodicDensity<T, SecondOrderTwoLevels>(this, default),
            (4, 2) => new PeriodicDensity<T, FourthOrderTwoLevels>(this, default),
            var (order, period) => new PeriodicDensity<T, AnyBand>(this, new(order, period)),
        };
    }

    /// <summary>The place in a draw of the log factor on a site's catch at a step, if it has one.</summary>
    public int? CatchFactorAt(int site, int step)
    {
        (int census, int species) = Math.DivRem(step, Panels.Count);
        Panel panel = Panels[species];
        return Layout.CatchFactorsOf(species).PlaceOf(panel, panel.Cell(site, census));
    }

    /// <summary>Appends the derived quantities to the parameters that have priors.</summary>
    public double[] Complete(ReadOnlySpan<double> parameters) => parameterSet.Complete(parameters);

    /// <summary>A draw whose site means and first states are drawn afresh, to be rerun.</summary>
    public Snapshot NewStart(double[] parameters, RandomStream random) => Process.NewStart(parameters, random);

    public double Amplitude(double[] parameters) => PeriodicVariation.Amplitude(this, parameters);

    public double ObservationScale(double[] parameters) => FirstSpecies.ObservationScale(parameters);

    public double State(Snapshot draw, int cell) => FirstSpecies.State(draw, cell);

    public double[] Rerun(Snapshot draw, RandomStream random) => FirstSpecies.Rerun(draw, random);

    public double[] Residuals(Snapshot draw) => FirstSpecies.Residuals(draw);

    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random) =>
        FirstSpecies.Onward(draw, future, place, random);
}
