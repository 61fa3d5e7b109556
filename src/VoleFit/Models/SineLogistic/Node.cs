namespace VoleFit.Models.SineLogistic;

/// <summary>One latent log abundance.</summary>
/// <param name="CensusCell">The cell that observes it. A node inside a long gap has none.</param>
/// <param name="Step">What leads to it from the node before. A node that starts a series has none.</param>
internal readonly record struct Node(int? CensusCell, NodeStep? Step);

/// <summary>From one node to the next.</summary>
/// <param name="FromCell">The census that began the interval, whose covariates the step takes.</param>
/// <param name="Years">Its length.</param>
/// <param name="Place">Where in the year it starts.</param>
/// <param name="Removed">The animals taken out before its end, per unit of effort.</param>
internal sealed record NodeStep(int FromCell, double Years, double Place, double Removed)
{
    public double Sin { get; } = Math.Sin(Math.Tau * Place);

    public double Cos { get; } = Math.Cos(Math.Tau * Place);
}

/// <summary>Where a cell lies: at a node, or a share of the way onward from it to the next.</summary>
internal readonly record struct NodePlace(int Node, double Onward);
