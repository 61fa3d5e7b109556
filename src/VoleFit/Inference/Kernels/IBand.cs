namespace VoleFit.Inference;

/// <summary>The band and the number of levels. As constants they let the compiler unroll the kernels.</summary>
internal interface IBand
{
    int Order { get; }

    int Period { get; }
}

internal readonly record struct AnyBand(int Order, int Period) : IBand;

internal readonly struct SecondOrderTwoLevels : IBand
{
    public int Order => 2;

    public int Period => 2;
}
