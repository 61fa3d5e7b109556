using System.Globalization;

namespace VoleFit.Models;

/// <summary>A parameter that <c>--set</c> can change. One that is a word is held as its place among its <c>Choices</c>.</summary>
internal sealed record Setting(string Name, string Meaning, double Default, double Least, double Most, bool Whole = false)
{
    public IReadOnlyList<string>? Choices { get; private init; }

    public string Range => Choices is null ? $"{(Whole ? "whole numbers from " : "")}{Words.Number(Least)} to {Words.Number(Most)}" : Words.List(Choices, last: "or");

    public static Setting Choice(string name, string meaning, params string[] choices) => new(name, meaning, 0, 0, choices.Length - 1, true) { Choices = choices };

    /// <summary>The defaults, changed by assignments of the form NAME=VALUE.</summary>
    public static Dictionary<string, double> Resolve(IReadOnlyList<Setting> settings, IEnumerable<string>? assignments) => With(settings, Given(settings, assignments));

    public static Dictionary<string, double> With(IReadOnlyList<Setting> settings, IReadOnlyDictionary<string, double> given) =>
        settings.ToDictionary(setting => setting.Name, setting => given.GetValueOrDefault(setting.Name, setting.Default));

    public static Dictionary<string, double> Given(IReadOnlyList<Setting> settings, IEnumerable<string>? assignments)
    {
        Dictionary<string, double> values = [];
        foreach (string assignment in assignments ?? [])
        {
            (Setting setting, string text) = Named(settings, assignment, "--set", $"{settings[0].Name}={settings[0].Text(settings[0].Default)}");
            values[setting.Name] = setting.Parse(text, $"--set {Words.Quote(assignment)}");
        }

        return values;
    }

    public static (Setting Setting, string Text) Named(IReadOnlyList<Setting> settings, string assignment, string option, string example) =>
        assignment.Split('=', StringSplitOptions.TrimEntries) is not [string name, string text]
            ? throw new InputException($"{option} {Words.Quote(assignment)} is not of the form NAME=VALUE. Write, for example, {option} {example}.")
            : (settings.FirstOrDefault(known => known.Name == name) ?? throw new InputException($"{option} {Words.Quote(name)} is not a parameter here. {Words.Suggest(name, settings.Select(known => known.Name))}"), text);

    /// <summary>A number, or a fraction such as 1/12.</summary>
    public static double? Number(string text) => text.Split('/') is [var above, var below] ? Number(above) / Number(below)
        : double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    public string Text(double value) => Choices?[(int)value] ?? Words.Number(value, 6);

    public double Parse(string text, string place) => Check(Choices is null ? Number(text) ?? throw new InputException($"{place}: {Words.Quote(text)} is not a number. Write it with a decimal point.")
        : Choices.ToList().FindIndex(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)), place);

    public double Check(double value, string place) => value >= Least && value <= Most && (!Whole || value % 1 == 0) ? value
        : throw new InputException($"{place} is out of range. {Name} takes {Range}.");
}
