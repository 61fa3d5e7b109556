namespace VoleFit.Requests;

/// <summary>How one front end writes an option: as a flag, as an argument of R, or as the label of a field.</summary>
internal delegate string OptionSpelling(OptionUse use);

/// <summary>An option as a message mentions it, perhaps with a value.</summary>
internal sealed record OptionUse(Option Option, string? Value = null)
{
    public static string AsFlag(OptionUse use) =>
        use.Value is null ? $"--{use.Option.Name}" : $"--{use.Option.Name} {use.Value}";

    public override string ToString() => AsFlag(this);
}
