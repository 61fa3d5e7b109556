using VoleFit.Census;
using VoleFit.Parameters;

namespace VoleFit.Models.Periodic;

/// <summary>One place in the repeating pattern of steps: a species' step to the census of a season.</summary>
internal sealed record Phase(Season Season = Season.None, SpeciesRole Species = SpeciesRole.None)
{
    public Parameter OwnNoise => CommonParameters.OwnNoise(Season, Species);

    public Parameter SharedNoise => CommonParameters.SharedNoise(Season, Species);

    public Parameter SiteSpread => CommonParameters.SiteSpread(Season, Species);

    public Parameter Mean => CommonParameters.Mean(Season, Species);
}
