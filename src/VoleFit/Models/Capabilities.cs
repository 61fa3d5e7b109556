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

/// <summary>A model with a density and its gradient. A draw's states begin with the log abundance of every cell.</summary>
internal interface IStateSpaceModel : ISimulator
{
    /// <summary>The parameters that have priors, then the quantities that follow from them.</summary>
    IReadOnlyList<string> Names { get; }

    IReadOnlyList<Prior> Priors { get; }

    ITarget NewTarget();

    /// <summary>For every cell, the change in log abundance that the model did not expect; NaN for first states.</summary>
    double[] Residuals(Snapshot draw);
}
