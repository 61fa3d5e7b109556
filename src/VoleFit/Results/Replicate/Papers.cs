namespace VoleFit.Results;

/// <summary>The two source papers whose models are not mechanisms, which carry their own references.</summary>
internal static class Papers
{
    public const string Svennungsen =
        "Svennungsen, T. O. 2005. From pattern to process: extracting ecology from time series. "
        + "Cand. scient. thesis, University of Oslo.";

    public const string Turchin =
        "Turchin, P. and Ostfeld, R. S. 1997. Effects of density and season on the population rate of change in the "
        + "meadow vole. Oikos 78: 355–361.";
}
