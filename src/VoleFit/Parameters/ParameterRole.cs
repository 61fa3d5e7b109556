namespace VoleFit.Parameters;

internal enum ParameterRole
{
    /// <summary>Says what the dynamics are, as s1, beta12 and rmax do.</summary>
    Coefficient,

    /// <summary>The same, for the sites' departures from the region.</summary>
    LocalCoefficient,

    /// <summary>Per standard deviation of the covariate.</summary>
    CovariateEffect,

    /// <summary>The same effect, per unit of the covariate.</summary>
    CovariateEffectPerUnit,

    /// <summary>The standard deviation of a site's own process noise.</summary>
    OwnNoise,

    /// <summary>The standard deviation of the process noise that all sites share.</summary>
    SharedNoise,

    /// <summary>The standard deviation of the sites' means.</summary>
    SiteSpread,

    /// <summary>A mean log abundance.</summary>
    Mean,

    /// <summary>How far an observation scatters about true abundance.</summary>
    ObservationScale,

    /// <summary>The log of how many times as much a trapping method catches as the first.</summary>
    Catchability,

    /// <summary>Turns a mechanism's units into the census's.</summary>
    UnitScale,

    /// <summary>Follows from the others, as an intercept or a period does.</summary>
    Derived,

    /// <summary>A figure of a side analysis by least squares, such as an F ratio.</summary>
    SideAnalysis,
}

/// <summary>Which of two species that are fitted together a parameter belongs to.</summary>
internal enum SpeciesRole
{
    None,
    Resource,
    Consumer,
}

/// <summary>Which summaries of a parameter's draws mean anything.</summary>
internal enum PosteriorShape
{
    Ordinary,

    /// <summary>A ratio or an inverse, whose mean is set by a few huge draws.</summary>
    HeavyTailed,

    /// <summary>A place in the year, where 1 is 0 again.</summary>
    Circular,
}
