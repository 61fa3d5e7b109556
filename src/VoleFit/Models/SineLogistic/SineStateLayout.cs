using VoleFit.Inference;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// The places in the sine-logistic model's <see cref="Snapshot.States"/>: log abundance at every node, and then, if
/// there are covariates, what they add to the growth rate in the step to every node.
/// </summary>
internal sealed class SineStateLayout(int nodes, int covariates)
{
    public bool HasInputs => covariates > 0;

    public int Length => HasInputs ? 2 * nodes : nodes;

    public static int LogAbundance(int node) => node;

    public int Input(int node) => nodes + node;
}
