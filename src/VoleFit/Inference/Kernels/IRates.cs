namespace VoleFit.Inference;

/// <summary>The right side of a differential equation.</summary>
internal interface IRates
{
    void At(double time, ReadOnlySpan<double> state, Span<double> rates);
}
