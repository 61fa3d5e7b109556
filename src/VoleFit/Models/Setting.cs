using System.Globalization;

namespace VoleFit.Models;

/// <summary>A parameter that <c>--set</c> can change.</summary>
internal sealed record Setting(string Name, string Meaning, double Default, double Least, double Most)
{
    public string Range => $"{Words.Number(Least)} to {Words.Number(Most)}";

    /// <summary>The defaults, changed by assignments of the form NAME=VALUE.</summary>
    public static Dictionary<string, double> Resolve(IReadOnlyList<Setting> settings, IEnumerable<string>? assignments)
    {
        Dictionary<string, double> values = settings.ToDictionary(setting => setting.Name, setting => setting.Default);
        foreach (string assignment in assignments ?? [])
        {
            if (assignment.Split('=', StringSplitOptions.TrimEntries) is not [string name, string text]
                || Number(text) is not { } value)
            {
                throw new InputException($"--set {Words.Quote(assignment)} is not of the form NAME=NUMBER. Write, for example, --set {settings[0].Name}={Words.Number(settings[0].Default)}.");
            }

            Setting setting = settings.FirstOrDefault(known => known.Name == name)
                ?? throw new InputException($"--set {Words.Quote(name)} is not a parameter here. {Words.Suggest(name, values.Keys)}");
            values[name] = value >= setting.Least && value <= setting.Most ? value
                : throw new InputException($"--set {Words.Quote(assignment)} is out of range. {name} runs from {setting.Range}.");
        }

        return values;
    }

    /// <summary>A number, or a fraction such as 1/12.</summary>
    public static double? Number(string text) => text.Split('/') is [var above, var below] ? Number(above) / Number(below)
        : double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
}
