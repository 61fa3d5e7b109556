namespace VoleFit.Requests;

/// <summary>How the sites' departures from the regional series behave.</summary>
internal enum SiteDynamics
{
    /// <summary>They follow the region's coefficients, as in Svennungsen (2005).</summary>
    Common,

    /// <summary>They have coefficients of their own, so the main ones are the region's alone.</summary>
    Regional,
}

internal static class SiteDynamicsNames
{
    public static string Name(this SiteDynamics dynamics) => dynamics == SiteDynamics.Common ? "common" : "regional";
}
