using System.Text.Json.Serialization;

namespace VoleFit.Requests;

/// <summary>
/// What the user asked for: a value for each <see cref="Option"/> that was given. <see cref="OptionParser"/> makes it
/// from text. Options.Meanings.cs reads those values as the analyses need them, with their defaults.
/// </summary>
[JsonConverter(typeof(OptionsJson))]
internal sealed partial record Options
{
    // Copies share this array, so it is replaced and never changed.
    private object?[] values = new object?[Option.All.Count];

    public bool Has(Option option) => values[option.Index] is not null;

    /// <summary>The value that was given, or null. <see cref="OptionKind"/> says which type it has.</summary>
    public T? Get<T>(Option option) => (T?)values[option.Index];

    /// <summary>The value that was given, or else the declared default.</summary>
    public T GetOrDefault<T>(Option option)
    {
        object? value = values[option.Index] ?? option.Default;
        if (value is null)
        {
            throw new InvalidOperationException($"{option} declares no default.");
        }

        return (T)value;
    }

    public bool IsOn(Option option) => values[option.Index] is true;

    /// <summary>Texts that the parser would read back as this option's value. Empty if it was not given.</summary>
    public IReadOnlyList<string> TextsOf(Option option) =>
        values[option.Index] switch
        {
            null => [],
            IReadOnlyList<string> texts => texts,
            object value => [OptionText.Write(value)],
        };

    /// <summary>A copy with one option changed, or taken out if the value is null.</summary>
    public Options With(Option option, object? value)
    {
        Options copy = this with { };
        copy.Put(option, value);
        return copy;
    }

    public bool Equals(Options? other) =>
        other is not null && Option.All.All(option => TextsOf(option).SequenceEqual(other.TextsOf(option)));

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    public override string ToString() => string.Join(' ', Option.All.SelectMany(UsesOf));

    private IEnumerable<OptionUse> UsesOf(Option option) => TextsOf(option).Select(option.With);

    private void Put(Option option, object? value)
    {
        values = [.. values];
        values[option.Index] = value;
    }
}
