namespace VoleFit.Inference;

/// <summary>The band and the number of levels. As constants they let the compiler unroll the kernels.</summary>
internal interface IBand
{
    /// <summary>How many earlier states each state depends on.</summary>
    int Order { get; }

    /// <summary>How many levels the states take in turn. It may be 0.</summary>
    int Period { get; }
}

internal readonly record struct AnyBand(int Order, int Period) : IBand;

internal readonly struct SecondOrderTwoLevels : IBand
{
    public int Order => 2;

    public int Period => 2;
}

internal readonly struct FourthOrderTwoLevels : IBand
{
    public int Order => 4;

    public int Period => 2;
}
