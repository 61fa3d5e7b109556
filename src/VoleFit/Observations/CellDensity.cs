using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// One cell's probability at many states at once, with every constant, so that models can be scored against each
/// other. Get one from <see cref="Observation.NewCellDensity"/>.
/// </summary>
internal abstract class CellDensity<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Adds the cell's log density at each state to that state's log weight.</summary>
    public abstract void AddLogDensity(Cell cell, double scale, ReadOnlySpan<T> states, Span<T> logWeights);

    /// <summary>
    /// Draws each state from its normal prior times the cell's guide, and gives its log importance weight. For a
    /// lognormal index the weight is the exact predictive density.
    /// </summary>
    /// <param name="guided">The cell, with the observation scale and the prior's standard deviation.</param>
    /// <param name="normals">A standard normal draw for each state.</param>
    /// <param name="states">Holds the prior means of log abundance, and receives the draws.</param>
    /// <param name="logWeights">Receives the weights. It may be the same memory as the normals.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DrawGuided(GuidedCell guided, ReadOnlySpan<T> normals, Span<T> states, Span<T> logWeights)
    {
        // The weight is likelihood × prior / proposal, and prior / proposal = shrink × exp((normal² − deviation²)/2).
        for (int i = 0; i < states.Length; i++)
        {
            T normal = normals[i];
            T deviation = guided.Deviation(states[i], normal);
            states[i] += guided.PriorSd * deviation;
            logWeights[i] = 0.5 * ((normal * normal) - (deviation * deviation));
        }

        AddLogDensity(guided.Cell, guided.Scale, states, logWeights);
        T logShrink = T.Of(Math.Log(guided.Shrink));
        for (int i = 0; i < states.Length; i++)
        {
            logWeights[i] += logShrink;
        }
    }
}

/// <summary>Serves any observation model, by asking it for one state at a time.</summary>
internal sealed class PlainCellDensity<T>(Observation observation) : CellDensity<T>
    where T : unmanaged, ILanes<T>
{
    public override void AddLogDensity(Cell cell, double scale, ReadOnlySpan<T> states, Span<T> logWeights)
    {
        ReadOnlySpan<double> z = MemoryMarshal.Cast<T, double>(states);
        Span<double> weights = Lanes.Doubles(logWeights);
        for (int i = 0; i < z.Length; i++)
        {
            weights[i] += observation.LogDensity(cell, z[i], scale);
        }
    }
}
