using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Observations;
using VoleFit.Parameters;

namespace VoleFit.Models.Periodic;

/// <summary>
/// A periodic model's parameters with their default priors, and the place of each in a draw. The order is:
/// coefficients, local coefficients, covariates' effects, own noises, shared noises, spreads of sites, observation
/// scales, log factors on the catch, and means.
/// One site has no shared noises and no spreads.
/// </summary>
internal sealed class PeriodicLayout
{
    private const double MeanPriorSd = 3;
    private static readonly Prior SpreadPrior = Prior.HalfNormal(1);

    private readonly List<FreeParameter> free = [];
    private readonly List<DerivedQuantity> derived = [];
    private readonly List<CatchFactors> catchFactors = [];
    private readonly int firstSharedNoise;
    private readonly int firstSiteSpread;

    /// <param name="system">The equations.</param>
    /// <param name="panels">One for each species.</param>
    /// <param name="covariates">The terms that they add to the equations.</param>
    /// <param name="observation">It may bring a scale for each species.</param>
    /// <param name="centre">Where the means' priors sit, if not at each panel's own centre.</param>
    public PeriodicLayout(
        PeriodicSystem system,
        IReadOnlyList<Panel> panels,
        IReadOnlyList<CovariateTerm> covariates,
        Observation observation,
        double? centre
    )
    {
        IReadOnlyList<Phase> phases = system.Phases;
        IReadOnlyList<Phase> phasesOfManySites = panels[0].Sites.Length > 1 ? phases : [];

        Append(system.AllCoefficients.Select(coefficient => coefficient.Parameter.With(coefficient.Prior)));
        derived.AddRange(system.Derived);

        FirstEffect = Append(CovariateEffects.Free(covariates));
        derived.AddRange(CovariateEffects.Derived(covariates));

        FirstOwnNoise = Append(phases.Select(phase => phase.OwnNoise.With(SpreadPrior)));
        firstSharedNoise = Append(phasesOfManySites.Select(phase => phase.SharedNoise.With(SpreadPrior)));
        firstSiteSpread = Append(phasesOfManySites.Select(phase => phase.SiteSpread.With(SpreadPrior)));

        Region = new(system.Coefficients, FirstCoefficient: 0, firstSharedNoise, PeriodicSystem.InitialSd);
        Sites = LayoutOfSites(system, manySites: panels[0].Sites.Length > 1);

        FirstScale = free.Count;
        foreach (Phase phase in phases.Take(panels.Count))
        {
            free.AddRange(ObservationParameters.Free(observation, phase.Species));
            derived.AddRange(ObservationParameters.Derived(observation, phase.Species));
        }

        FirstCatchFactor = free.Count;
        foreach ((Panel panel, Phase phase) in panels.Zip(phases))
        {
            var factors = CatchFactors.Of(panel, phase.Species, firstPlace: free.Count);
            catchFactors.Add(factors);
            free.AddRange(factors.Free);
            derived.AddRange(factors.Derived);
        }

        FirstMean = free.Count;
        foreach ((int index, Phase phase) in phases.Index())
        {
            Panel panel = panels[index % panels.Count];
            free.Add(phase.Mean.With(Prior.Normal(centre ?? panel.Centre, MeanPriorSd)));
        }
    }

    public IReadOnlyList<FreeParameter> Free => free;

    public IReadOnlyList<DerivedQuantity> Derived => derived;

    /// <summary>Of the series that several sites share.</summary>
    public SeriesLayout Region { get; }

    /// <summary>Of each site's departures from the region, or of the only site.</summary>
    public SeriesLayout Sites { get; }

    public int FirstEffect { get; }

    public int FirstOwnNoise { get; }

    public int FirstScale { get; }

    public int FirstCatchFactor { get; }

    public int CatchFactorCount => FirstMean - FirstCatchFactor;

    /// <summary>
    /// The means come last, since they are whitened with the states and are no coordinates themselves.
    /// </summary>
    public int FirstMean { get; }

    public int Effect(int covariate) => FirstEffect + covariate;

    public int OwnNoise(int phase) => FirstOwnNoise + phase;

    public int SharedNoise(int phase) => firstSharedNoise + phase;

    public int SiteSpread(int phase) => firstSiteSpread + phase;

    public int Scale(int species) => FirstScale + species;

    public CatchFactors CatchFactorsOf(int species) => catchFactors[species];

    public int Mean(int phase) => FirstMean + phase;

    private SeriesLayout LayoutOfSites(PeriodicSystem system, bool manySites)
    {
        double initialSd = manySites ? PeriodicSystem.LocalInitialSd : PeriodicSystem.InitialSd;
        return system.HasLocalDynamics
            ? new(system.Local, FirstCoefficient: system.Coefficients.Count, FirstOwnNoise, initialSd)
            : new(system.Coefficients, FirstCoefficient: 0, FirstOwnNoise, initialSd);
    }

    /// <summary>Returns the place of the first.</summary>
    private int Append(IEnumerable<FreeParameter> parameters)
    {
        int first = free.Count;
        free.AddRange(parameters);
        return first;
    }
}
