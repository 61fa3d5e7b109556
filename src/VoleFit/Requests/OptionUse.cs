namespace VoleFit.Requests;

/// <summary>How one front end writes an option: as a flag, as an argument of R, or as the label of a field.</summary>
internal delegate string OptionSpelling(OptionUse use);

/// <summary>An option as a user gives it or a message mentions it, perhaps with a value.</summary>
internal sealed record OptionUse(Option Option, string? Value = null)
{
    /// <summary>For the terminal: <c>--summer-length 0.5</c>.</summary>
    public static string AsFlag(OptionUse use) =>
        use.Value is null ? $"--{use.Option.Name}" : $"--{use.Option.Name} {ForShell(use.Value)}";

    /// <summary>For R: <c>summer_length = 0.5</c>.</summary>
    public static string AsR(OptionUse use)
    {
        if (use.Value is null)
        {
            return $"`{use.Option.Key}`";
        }

        string value = use.Option.Kind == OptionKind.Switch ? use.Value.ToUpperInvariant() : use.Value;
        return $"{use.Option.Key} = {(use.Option.IsText ? StringLiteral(value) : value)}";
    }

    /// <summary>For an entry of <see cref="AnalysisOptions"/>: <c>{ "summer-length", 0.5 }</c>.</summary>
    public static string AsCSharp(OptionUse use)
    {
        string name = StringLiteral(use.Option.Name);
        if (use.Value is null)
        {
            return name;
        }

        bool needsQuotes = use.Option.IsText || use.Option.Kind == OptionKind.Switch;
        return $"{{ {name}, {(needsQuotes ? StringLiteral(use.Value) : use.Value)} }}";
    }

    /// <summary>For a form: <c>“Summer's share of the year”: 0.5</c>.</summary>
    public static string AsLabel(OptionUse use) =>
        use.Value is null ? $"“{use.Option.Label}”" : $"“{use.Option.Label}”: {use.Value}";

    public override string ToString() => AsFlag(this);

    /// <summary>In quotation marks if a shell would split or expand it, unless it has them already.</summary>
    private static string ForShell(string value)
    {
        bool isPlain = value.All(character =>
            char.IsLetterOrDigit(character) || "=,.:_-+/".Contains(character, StringComparison.Ordinal)
        );
        return isPlain || value.StartsWith('"') ? value : $"\"{Words.Printable(value)}\"";
    }

    public static string StringLiteral(string text)
    {
        string escaped = text.Replace("\\", "\\\\", StringComparison.Ordinal);
        escaped = escaped.Replace("\"", "\\\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
