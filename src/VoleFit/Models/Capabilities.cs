using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Observations;

namespace VoleFit.Models;

/// <summary>A model that can simulate: all that a predictive check needs.</summary>
internal interface ISimulator
{
    Panel Panel { get; }

    Observation Observation { get; }

    double ObservationScale(double[] parameters);

    /// <summary>True log abundance in every cell of a new run of the process. It keeps only the draw's site means and first states.</summary>
    double[] Rerun(Snapshot draw, RandomStream random);
}

/// <summary>A model with a density and its gradient.</summary>
internal interface IStateSpaceModel : ISimulator
{
    /// <summary>The parameters that have priors, then the quantities that follow from them.</summary>
    IReadOnlyList<string> Names { get; }

    IReadOnlyList<Prior> Priors { get; }

    /// <summary>The model as each species' census sees it.</summary>
    IReadOnlyList<IStateSpaceModel> BySpecies => [this];

    ITarget NewTarget();

    /// <summary>A process noise's variance times this is its variance from one census to the next.</summary>
    double UsualStep => 1;

    /// <summary>How widely a draw's population swings, for comparing populations.</summary>
    double Amplitude(double[] parameters);

    /// <summary>Puts circular quantities on one side of their cut, before the draws are summarised.</summary>
    void Unwrap(IReadOnlyList<double[]> draws)
    {
    }

    /// <summary>A draw's log abundance in one cell of <see cref="ISimulator.Panel"/>.</summary>
    double State(Snapshot draw, int cell) => draw.States[cell];

    /// <summary>For every cell, the change in log abundance that the model did not expect; NaN for first states.</summary>
    double[] Residuals(Snapshot draw);
}
