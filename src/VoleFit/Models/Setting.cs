using System.Globalization;
using VoleFit.Parameters;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Models;

/// <summary>
/// A parameter that <c>--set</c> can change. One that is a word is held as its place among its <c>Choices</c>.
/// </summary>
internal record Setting(string Name, string Meaning, double Default, double Least, double Most, bool Whole = false)
{
    private readonly Parameter? parameter;

    /// <summary>The setting of a parameter that several models have, and that is described already.</summary>
    public Setting(Parameter parameter, string meaning, double byDefault, double least, double most)
        : this(parameter.Name, meaning, byDefault, least, most) => this.parameter = parameter;

    public SettingKind Kind { get; init; }

    public IReadOnlyList<string>? Choices { get; protected init; }

    /// <summary>
    /// What a fit that frees this setting estimates. Tables have room for the meaning's first clause.
    /// </summary>
    public Parameter Parameter => parameter ?? new(Name, ParameterRole.Coefficient, Meaning.Split([';', ','])[0]);

    /// <summary>The values that it takes, in words.</summary>
    public string Range
    {
        get
        {
            if (Choices is not null)
            {
                return Words.List(Choices, last: "or");
            }

            string ends = $"{Words.Number(Least)} to {Words.Number(Most)}";
            return Whole ? $"whole numbers from {ends}" : ends;
        }
    }

    /// <summary>The defaults, changed by assignments of the form NAME=VALUE.</summary>
    public static Dictionary<string, double> Resolve(
        IReadOnlyList<Setting> settings,
        IEnumerable<string>? assignments
    ) => With(settings, Given(settings, assignments));

    /// <summary>Every setting's value: as given, or else its default.</summary>
    public static Dictionary<string, double> With(
        IReadOnlyList<Setting> settings,
        IReadOnlyDictionary<string, double> given
    )
    {
        Dictionary<string, double> values = new(settings.Count);
        foreach (Setting setting in settings)
        {
            values.Add(setting.Name, given.Of(setting));
        }

        return values;
    }

    /// <summary>Only the values that assignments of the form NAME=VALUE give.</summary>
    public static Dictionary<string, double> Given(IReadOnlyList<Setting> settings, IEnumerable<string>? assignments)
    {
        Dictionary<string, double> values = [];
        foreach (string assignment in assignments ?? [])
        {
            Setting first = settings[0];
            string example = $"{first.Name}={first.Text(first.Default)}";
            (Setting setting, string text) = Named(settings, assignment, Option.Set, example);
            values[setting.Name] = setting.Parse(text, $"{Option.Set} {Words.Quote(assignment)}");
        }

        return values;
    }

    /// <summary>The setting that an assignment names, and the text after its equals sign.</summary>
    public static (Setting Setting, string Text) Named(
        IReadOnlyList<Setting> settings,
        string assignment,
        Option option,
        string example
    )
    {
        var parts = new Assignment(option, assignment);
        string text = parts.RequireValue(example);
        return (Find(settings, parts.Name, option), text);
    }

    public static Setting Find(IReadOnlyList<Setting> settings, string name, Option option)
    {
        if (settings.FirstOrDefault(known => known.Name == name) is not { } setting)
        {
            throw new InputException(
                $"{option} {Words.Quote(name)} is not a parameter here.",
                Words.Suggest(name, settings.Select(known => known.Name))
            );
        }

        return setting;
    }

    /// <summary>A number, or a fraction such as 1/12. Null if the text is neither.</summary>
    public static double? Number(string text)
    {
        if (text.Split('/') is [string above, string below])
        {
            return Number(above) / Number(below);
        }

        string plain = text.Replace('−', '-');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;
    }

    public string Text(double value) => Choices?[(int)value] ?? Words.Number(value, 6);

    /// <summary>A refusal begins with <paramref name="place"/>, which quotes what the user wrote.</summary>
    public double Parse(string text, Phrase place)
    {
        if (Choices is not null)
        {
            int choice = Choices.ToList().FindIndex(word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
            return Check(choice, place);
        }

        if (Number(text) is not { } number)
        {
            throw new InputException(
                $"{place}: {Words.Quote(text)} is not a number.",
                "Write it with a decimal point."
            );
        }

        return Check(number, place);
    }

    public bool Allows(double value) => value >= Least && value <= Most && (!Whole || value % 1 == 0);

    public double Check(double value, Phrase place)
    {
        if (!Allows(value))
        {
            throw new InputException($"{place} is out of range.", $"{Name} takes {Range}.");
        }

        return value;
    }
}
