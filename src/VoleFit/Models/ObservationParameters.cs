using VoleFit.Observations;
using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>The parameters that an observation model adds to a draw, for one species.</summary>
internal static class ObservationParameters
{
    /// <summary>Its scale, if it has one.</summary>
    public static IEnumerable<FreeParameter> Free(Observation observation, SpeciesRole species)
    {
        if (observation.Scale is { } scale)
        {
            yield return scale.Parameter.Of(species).With(scale.Prior);
        }
    }

    /// <summary>What follows from the scale.</summary>
    public static IEnumerable<DerivedQuantity> Derived(Observation observation, SpeciesRole species)
    {
        if (observation.Scale is null)
        {
            yield break;
        }

        Parameter scale = observation.Scale.Parameter.Of(species);
        foreach (DerivedFromScale derived in observation.Derived)
        {
            yield return new(derived.Parameter.Of(species), read => derived.FromScale(read(scale)));
        }
    }
}
