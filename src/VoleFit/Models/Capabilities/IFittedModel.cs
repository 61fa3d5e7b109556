using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;
using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>Chooses a future cell's log abundance, given the mean and standard deviation that the model has for it.</summary>
internal delegate double Placement(int cell, double mean, double sd);

/// <summary>A model that can simulate: all that a predictive check needs.</summary>
internal interface ISimulator
{
    Panel Panel { get; }

    Observation Observation { get; }

    /// <summary>Of the trapping methods in <see cref="Panel"/>.</summary>
    CatchFactors CatchFactors => CatchFactors.None;

    double ObservationScale(double[] parameters);

    /// <summary>
    /// True log abundance in every cell of a new run of the process. It keeps only the draw's site means and first
    /// states.
    /// </summary>
    double[] Rerun(Snapshot draw, RandomStream random);
}

/// <summary>A model of one census, with a posterior.</summary>
internal interface IFittedModel : ISimulator
{
    /// <summary>Those that have priors, then the quantities that follow from them.</summary>
    IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The same, as the sampler knows them.</summary>
    IReadOnlyList<string> Names { get; }

    IReadOnlyList<Prior> Priors { get; }

    /// <summary>The model as each species' census sees it.</summary>
    IReadOnlyList<IFittedModel> BySpecies => [this];

    /// <summary>A process noise's variance times this is its variance from one census to the next.</summary>
    double UsualStep => 1;

    /// <summary>If <paramref name="draws"/> is given each chain has exactly that many.</summary>
    Posterior Sample(int chains, int? draws, RandomStream random, Work work);

    /// <summary>How widely a draw's population swings, for comparing populations.</summary>
    double Amplitude(double[] parameters);

    /// <summary>A draw's log abundance in one cell of <see cref="ISimulator.Panel"/>.</summary>
    double State(Snapshot draw, int cell);

    /// <summary>For every cell, the change in log abundance that the model did not expect; NaN for first states.</summary>
    double[] Residuals(Snapshot draw);

    /// <summary>Log abundance in every cell of a panel that follows the fitted one, run on from the draw's last states.</summary>
    double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random);
}
