using VoleFit.Census;

namespace VoleFit.Parameters;

/// <summary>The two-species model's own parameters, as Svennungsen (2005) names them.</summary>
internal static class PairParameters
{
    /// <summary>From spring to fall.</summary>
    public static MatrixParameters S { get; } = new("S", Season.Fall);

    /// <summary>From fall to spring.</summary>
    public static MatrixParameters W { get; } = new("W", Season.Spring);

    /// <summary>From one fall, or one yearly census, to the next.</summary>
    public static MatrixParameters Beta { get; } = new("beta", Season.None);

    /// <summary>From one spring to the next.</summary>
    public static MatrixParameters Gamma { get; } = new("gamma", Season.None);

    /// <summary>The entries of S and W as rates a year, in the order of the mechanism's effects.</summary>
    public static IReadOnlyList<Parameter> Rates { get; } = [.. RatesOf(Season.Fall), .. RatesOf(Season.Spring)];

    public static Parameter ResourceIsocline { get; } = Isocline("resource_isocline", SpeciesRole.Resource);

    public static Parameter ConsumerIsocline { get; } = Isocline("consumer_isocline", SpeciesRole.Consumer);

    /// <summary>The entries of all four matrices, which a spring and fall census gives.</summary>
    public static IEnumerable<Parameter> SeasonalEntries =>
        [.. S.Entries, .. W.Entries, .. Beta.Entries, .. Gamma.Entries];

    public static IEnumerable<Parameter> GrowthRates => [.. Growths(Season.Fall), .. Growths(Season.Spring)];

    public static IEnumerable<Parameter> All =>
        [.. SeasonalEntries, .. Rates, .. GrowthRates, ResourceIsocline, ConsumerIsocline];

    /// <summary>A species' growth rate over a season, at unit abundance of both.</summary>
    public static Parameter Growth(SpeciesRole species, Season ends) => Rate(species, ends, 0, "growth");

    private static Parameter[] Growths(Season ends) =>
        [Growth(SpeciesRole.Resource, ends), Growth(SpeciesRole.Consumer, ends)];

    private static Parameter[] RatesOf(Season ends) =>
        [
            Rate(SpeciesRole.Resource, ends, 1, "self-limitation"),
            Rate(SpeciesRole.Resource, ends, 2, "eaten"),
            Rate(SpeciesRole.Consumer, ends, 2, "fed"),
            Rate(SpeciesRole.Consumer, ends, 1, "self-limitation"),
        ];

    private static Parameter Rate(SpeciesRole species, Season ends, int term, string meaning)
    {
        (char letter, string who) = species == SpeciesRole.Resource ? ('a', "resource") : ('b', "consumer");
        string season = ends.StepName();
        return new($"{letter}_{season[0]}{term}", ParameterRole.Derived, $"{who}, {season}: {meaning}")
        {
            Season = ends,
            Species = species,
        };
    }

    private static Parameter Isocline(string name, SpeciesRole species) =>
        new(name, ParameterRole.Derived, "slope on log axes") { Species = species, Shape = PosteriorShape.HeavyTailed };
}

/// <summary>The four entries of a matrix on (log resource, log consumer). Each belongs to the species that it moves.</summary>
internal sealed record MatrixParameters(string Name, Season Season)
{
    public Parameter M11 { get; } = Entry(Name + "11", Season, SpeciesRole.Resource, "resource on itself");

    public Parameter M12 { get; } = Entry(Name + "12", Season, SpeciesRole.Resource, "consumer on resource");

    public Parameter M21 { get; } = Entry(Name + "21", Season, SpeciesRole.Consumer, "resource on consumer");

    public Parameter M22 { get; } = Entry(Name + "22", Season, SpeciesRole.Consumer, "consumer on itself");

    /// <summary>By rows.</summary>
    public IReadOnlyList<Parameter> Entries => [M11, M12, M21, M22];

    private static Parameter Entry(string name, Season season, SpeciesRole moved, string meaning) =>
        new(name, ParameterRole.Coefficient, meaning) { Season = season, Species = moved };
}
