namespace VoleFit.Models.VoleWeasel;

/// <summary>How abundance is shown. The equations are always solved in scaled units.</summary>
internal enum Units
{
    /// <summary>Voles as a share of K, and weasels as a share of K/Q.</summary>
    Scaled,

    /// <summary>Animals a hectare.</summary>
    Field,
}
