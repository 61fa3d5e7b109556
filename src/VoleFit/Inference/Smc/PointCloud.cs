using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>Points of a <see cref="ITemperedTarget"/>, each with its log prior and its log likelihood.</summary>
internal sealed class PointCloud(int count, int dimension)
{
    /// <summary>Point after point.</summary>
    public double[] Points { get; } = new double[count * dimension];

    public double[] LogPriors { get; } = new double[count];

    public double[] LogLikelihoods { get; } = new double[count];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Point(int index) => Points.AsSpan(index * dimension, dimension);

    public void Evaluate(ITemperedTarget target) => target.Evaluate(Points, LogPriors, LogLikelihoods);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Replace(int index, PointCloud source, int sourceIndex)
    {
        source.Point(sourceIndex).CopyTo(Point(index));
        LogPriors[index] = source.LogPriors[sourceIndex];
        LogLikelihoods[index] = source.LogLikelihoods[sourceIndex];
    }
}
