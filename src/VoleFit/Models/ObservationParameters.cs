using VoleFit.Models.Observations;
using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>The parameters that an observation model adds to a draw, for one species.</summary>
internal static class ObservationParameters
{
    public static FreeParameter[] Free(Observation observation, SpeciesRole species)
    {
        if (observation is not { ScaleName: { } name, ScalePrior: { } prior })
        {
            return [];
        }

        return [new Parameter(name, ParameterRole.ObservationScale, "observation error").Of(species).With(prior)];
    }

    public static DerivedQuantity[] Derived(Observation observation, SpeciesRole species)
    {
        if (observation != Observation.NegativeBinomial)
        {
            return [];
        }

        Parameter scale = Free(observation, species)[0].Parameter;
        Parameter k = new Parameter("k", ParameterRole.Derived, "clumping").Of(species);
        return [new(k, read => Math.Pow(read(scale), -2))];
    }
}
