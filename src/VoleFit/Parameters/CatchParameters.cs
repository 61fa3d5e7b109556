namespace VoleFit.Parameters;

/// <summary>How much a trapping method catches, against the census's first method.</summary>
internal static class CatchParameters
{
    public static Parameter LogFactor(string method, SpeciesRole species) =>
        new Parameter($"catchability_{method}", ParameterRole.Catchability, "log factor on the catch").Of(species);

    public static Parameter Factor(string method, SpeciesRole species) =>
        new Parameter($"catch_factor_{method}", ParameterRole.Derived, "times the first method's catch").Of(species);
}
