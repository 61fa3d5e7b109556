using System.Text.Json.Serialization;
using VoleFit.Parameters;

namespace VoleFit.Summaries;

/// <summary>The trapping methods of one species' census, whose factors on the catch were estimated.</summary>
/// <param name="Column">The user's column that names them.</param>
/// <param name="First">The method in whose units abundance is given.</param>
/// <param name="Later">The others, which each have a factor.</param>
internal sealed record MethodSummary(string Column, string First, IReadOnlyList<LaterMethod> Later)
{
    public IEnumerable<Parameter> Parameters(SpeciesRole species) =>
        Later.SelectMany(method => method.Parameters(species));
}

/// <summary>A method, and how the design ties it to the first one, directly or through others.</summary>
/// <param name="Name">As the column has it.</param>
/// <param name="SharesCensus">Both were used at one census, so a change of the population cannot pass for it.</param>
/// <param name="SharesSite">Both were used at one site in one season, so neither of those can pass for it.</param>
internal sealed record LaterMethod(string Name, bool SharesCensus, bool SharesSite)
{
    [JsonIgnore]
    public bool WasCompared => SharesCensus && SharesSite;

    public Parameter[] Parameters(SpeciesRole species) =>
        [CatchParameters.LogFactor(Name, species), CatchParameters.Factor(Name, species)];
}
