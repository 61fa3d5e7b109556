using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models;

/// <summary>What only the model itself can say of one census: first without draws, and then with them.</summary>
internal interface IModelAnalysis
{
    /// <summary>Null if the model has no least squares, or the census has too few unbroken runs for it.</summary>
    FirstLook? LeastSquares { get; }

    /// <summary>Those that only this model has.</summary>
    IEnumerable<Caution> Cautions => [];

    Interpretation Interpret(SampledFit draws, Work work);
}

/// <summary>The papers' analysis, with the details that a fit has if it goes no further.</summary>
internal sealed record FirstLook(LeastSquaresFit Fit, ModelDetails Details);

/// <summary>What the draws say about the population.</summary>
internal sealed record Interpretation(ModelDetails Details, Probabilities Probabilities, ByParameter<Summary> Derived)
{
    public RegionSummary? Region { get; init; }

    public WeighedOrders? Orders { get; init; }
}
