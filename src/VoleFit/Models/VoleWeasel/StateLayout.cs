namespace VoleFit.Models.VoleWeasel;

/// <summary>The places in a vole-weasel state.</summary>
internal static class StateLayout
{
    /// <summary>The paper's u.</summary>
    public const int LogVoles = 0;

    /// <summary>The paper's v.</summary>
    public const int LogWeasels = 1;

    public const int Dimension = 2;
}
