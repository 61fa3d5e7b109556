namespace VoleFit.Requests;

/// <summary>How the browser page asks for an option.</summary>
internal sealed record FormTerms(Picker Picker = Picker.Plain)
{
    /// <summary>It is shown at once, and not folded away.</summary>
    public bool IsEveryday { get; init; }

    /// <summary>In place of the help, where that is about what to type. Empty if the label says enough.</summary>
    public string? Hint { get; init; }

    /// <summary>What a blank field means, where the help's words for that are too long for a field.</summary>
    public string? Blank { get; init; }

    /// <summary>Its values in words.</summary>
    public IReadOnlyDictionary<string, string> Meanings { get; init; } = new Dictionary<string, string>();
}

/// <summary>What an option's values are picked from, so that nobody types a name.</summary>
internal enum Picker
{
    /// <summary>Its own choices if it has any, and otherwise a field for its kind of value.</summary>
    Plain,

    /// <summary>Any number of its own choices, which it takes with commas between them.</summary>
    SeveralValues,
    Sites,
    Species,
    OneSpecies,
    Years,
    Sheet,
    Column,

    /// <summary>The menus at the heads of the columns.</summary>
    Roles,
    Covariates,
    Gradient,
    Priors,
    Settings,
}
