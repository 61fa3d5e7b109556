using VoleFit.Inference;

namespace VoleFit.Models;

/// <summary>A model with a density and its gradient, which Hamiltonian Monte Carlo can sample.</summary>
internal interface IStateSpaceModel : IFittedModel
{
    ITarget NewTarget();

    /// <summary>Puts circular quantities on one side of their cut, before the draws are summarised.</summary>
    void Unwrap(IReadOnlyList<double[]> draws) { }

    Posterior IFittedModel.Sample(int chains, int? draws, RandomStream random, Work work) =>
        Sampler.Run(NewTarget, Names, chains, draws, random, work, Unwrap);
}
