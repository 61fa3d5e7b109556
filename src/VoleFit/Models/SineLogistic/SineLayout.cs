using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Observations;
using VoleFit.Parameters;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// The sine-logistic model's parameters with their default priors, and the place of each in a draw. The order is:
/// the four of growth, covariates' effects, the noise, any observation scale, and log factors on the catch.
/// </summary>
internal sealed class SineLayout
{
    public const int Rmax = 0;
    public const int SeasonSin = 1;
    public const int SeasonCos = 2;
    public const int G = 3;
    public const int FirstEffect = 4;

    // Both are rates a year.
    private const double GrowthPriorSd = 10;
    private const double NoisePriorSd = 3;

    /// <param name="panel">It may have several trapping methods.</param>
    /// <param name="covariates">The terms that they add to the growth rate.</param>
    /// <param name="observation">It may bring a scale.</param>
    /// <param name="meanAbundance">The prior of g is that of a rate at this abundance, whatever the units are.</param>
    public SineLayout(
        Panel panel,
        IReadOnlyList<CovariateTerm> covariates,
        Observation observation,
        double meanAbundance
    )
    {
        Noise = FirstEffect + covariates.Count;
        int afterScale = observation.Scale is null ? Scale : Scale + 1;
        CatchFactors = CatchFactors.Of(panel, SpeciesRole.None, afterScale);
        Free =
        [
            SineParameters.Rmax.With(Prior.Normal(0, GrowthPriorSd)),
            SineParameters.SeasonSin.With(Prior.Normal(0, GrowthPriorSd)),
            SineParameters.SeasonCos.With(Prior.Normal(0, GrowthPriorSd)),
            SineParameters.G.With(Prior.Normal(0, GrowthPriorSd / meanAbundance)),
            .. CovariateEffects.Free(covariates),
            CommonParameters.YearlyNoise.With(Prior.HalfNormal(NoisePriorSd)),
            .. ObservationParameters.Free(observation, SpeciesRole.None),
            .. CatchFactors.Free,
        ];
        Derived =
        [
            new(SineParameters.Epsilon, read => SineGrowth.From(read).Epsilon),
            new(SineParameters.Omega, read => SineGrowth.From(read).Omega),
            new(SineParameters.Swing, read => SineGrowth.From(read).Swing),
            .. CovariateEffects.Derived(covariates),
            .. ObservationParameters.Derived(observation, SpeciesRole.None),
            .. CatchFactors.Derived,
        ];
    }

    public IReadOnlyList<FreeParameter> Free { get; }

    public IReadOnlyList<DerivedQuantity> Derived { get; }

    public CatchFactors CatchFactors { get; }

    public int Noise { get; }

    public int Scale => Noise + 1;

    public static int Effect(int covariate) => FirstEffect + covariate;

    public static SineGrowth Growth(double[] draw) => new(draw[Rmax], draw[SeasonSin], draw[SeasonCos], draw[G]);
}
