namespace VoleFit.Models;

/// <summary>A setting that is a word. The words are in the order of the enum, and the first is the default.</summary>
internal sealed record ChoiceSetting<TChoice> : Setting
    where TChoice : struct, Enum
{
    public ChoiceSetting(string name, string meaning, params string[] words)
        : base(name, meaning, Default: 0, Least: 0, Most: words.Length - 1, Whole: true) => Choices = words;
}
