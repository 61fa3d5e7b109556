using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models;
using VoleFit.Parameters;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>The draws by which one population is set beside others.</summary>
internal sealed class ComparedDraws
{
    private const int LeastCyclicDraws = 200;
    private const int AmplitudeDraws = 4000;

    // Amplitudes are slow, so they are worked out only if there is another population to compare with.
    private readonly Lazy<ByParameter<double[]>> quantities;

    private ComparedDraws(FittedPopulation population, SampledFit draws, IReadOnlyList<Parameter> coefficients)
    {
        Population = population;
        Fit = draws;
        quantities = new(() => QuantitiesOf(draws, coefficients));
    }

    public FittedPopulation Population { get; }

    public SampledFit Fit { get; }

    public PopulationName Name => Population.Name;

    /// <summary>Its coefficients and amplitude, and its period and damping if it more likely cycles than not.</summary>
    public ByParameter<double[]> Draws => quantities.Value;

    /// <summary>Of those that were sampled.</summary>
    public static List<ComparedDraws> Of(
        IEnumerable<Analysed<FittedPopulation>> fits,
        IReadOnlyList<Parameter> coefficients
    )
    {
        List<ComparedDraws> sampled = [];
        foreach (Analysed<FittedPopulation> fit in fits)
        {
            if (fit.Draws is { } draws)
            {
                sampled.Add(new(fit.Result, draws, coefficients));
            }
        }

        return sampled;
    }

    /// <summary>Each draw's place in Royama's triangle. Empty for a model that has none.</summary>
    public static Royama[] Places(SampledFit draws) =>
        [.. draws.Yearly().Where(alphas => alphas.Length > 0).Select(Royama.Dominant)];

    private static ByParameter<double[]> QuantitiesOf(SampledFit draws, IReadOnlyList<Parameter> coefficients)
    {
        // Effects are compared per unit, since each population has its own standard deviation of a covariate.
        bool IsCompared(Parameter one) =>
            coefficients.Contains(one) || one.Role == ParameterRole.CovariateEffectPerUnit;
        ByParameter<double[]> quantities = new(
            draws.Model.Parameters.Where(IsCompared).Select(one => (one, draws[one]))
        );

        Royama[] cyclic = Array.FindAll(Places(draws), place => place.Cyclic);
        if (cyclic.Length >= Math.Max(LeastCyclicDraws, draws.Count / 2))
        {
            quantities.Add(CommonParameters.Period, Array.ConvertAll(cyclic, place => place.Period));
            quantities.Add(CommonParameters.Damping, Array.ConvertAll(cyclic, place => place.Damping));
        }

        double[][] some = Stats.Thin(draws.Posterior.Rows, AmplitudeDraws);
        quantities.Add(CommonParameters.Amplitude, Array.ConvertAll(some, draws.Model.Amplitude));
        return quantities;
    }
}
