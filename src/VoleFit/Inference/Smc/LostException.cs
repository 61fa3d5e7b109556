namespace VoleFit.Inference;

/// <summary>No point could have given this step. <c>Point</c> is the likeliest before it.</summary>
internal sealed class LostException(int step, double[] point) : Exception
{
    private const int BeforeFirstStep = -1;

    public int Step => step;

    public double[] Point => point;

    /// <summary>The prior is cut almost everywhere, so no step was reached.</summary>
    public bool IsAtStart => step == BeforeFirstStep;

    public static LostException AtStart(int dimension) => new(BeforeFirstStep, new double[dimension]);
}
