using VoleFit.Parameters;

namespace VoleFit.Summaries;

/// <summary>The numbers of one model on one population.</summary>
/// <param name="Model">Its name.</param>
/// <param name="Species">One, or a resource and its consumer.</param>
/// <param name="Estimation">The estimates, as they were made.</param>
/// <param name="Details">What only this kind of model has.</param>
/// <param name="Covariates">The user's, one for each equation that a column acts in.</param>
internal sealed record Fit(
    string Model,
    IReadOnlyList<SpeciesFit> Species,
    Estimation Estimation,
    ModelDetails Details,
    IReadOnlyList<CovariateUnit> Covariates
)
{
    /// <summary>In each period of a change, if there was one and the model can cycle.</summary>
    public IReadOnlyList<CycleInPart> CycleByPart { get; init; } = [];

    /// <summary>The design, which species that are fitted together share.</summary>
    public DataSummary Data => Species[0].Census.Data;

    public double Offset => Species.Max(species => species.Census.Offset);

    public bool Converged => Estimation.Posterior?.Converged ?? true;

    public Check[] Checks => [.. Species.SelectMany(species => (species.Checks?.Features ?? []).Values)];
}

/// <summary>One species' census, and how the model stands to it. Least squares alone is not checked.</summary>
internal sealed record SpeciesFit(string? Name, CensusSummary Census, Trend? Trend)
{
    public PredictiveChecks? Checks { get; init; }

    public ResidualCheck? Residuals { get; init; }

    /// <summary>If there are three sites or more.</summary>
    public SiteSynchrony? Synchrony { get; init; }

    /// <summary>If the census is long enough to ask.</summary>
    public Change? Change { get; init; }

    /// <summary>If one was asked for.</summary>
    public Forecast? Forecast { get; init; }

    /// <summary>The part that each of a fit's species has in it.</summary>
    public static IEnumerable<(SpeciesFit Species, SpeciesRole Role)> WithRoles(IReadOnlyList<SpeciesFit> species)
    {
        SpeciesRole[] roles = species.Count > 1 ? [SpeciesRole.Resource, SpeciesRole.Consumer] : [SpeciesRole.None];
        return species.Zip(roles);
    }

    /// <summary>The factors of their trapping methods, and the logs of those.</summary>
    public static IEnumerable<Parameter> CatchParametersOf(IReadOnlyList<SpeciesFit> species) =>
        WithRoles(species).SelectMany(one => one.Species.Census.Methods?.Parameters(one.Role) ?? []);
}

/// <summary>A covariate's two effects, and the standard deviation that the first is given per.</summary>
internal sealed record CovariateUnit(Parameter Effect, Parameter PerUnit, double Sd);
