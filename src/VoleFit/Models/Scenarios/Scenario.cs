using VoleFit.Census;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

internal enum Role
{
    Resource,
    Consumer,
    Alone,
}

/// <summary>A hypothesis about the vole's place in the two-species model: its role, and the effects that are absent.</summary>
internal sealed record Scenario(string Name, Role Vole, IReadOnlyList<string> Absent)
{
    public const string SelfRegulation = "self-regulation", General = "general";

    public static IReadOnlyList<Scenario> BuiltIn { get; } = [.. new[] { Criteria.Predator, Criteria.Vegetation, SelfRegulation, General }.Select(name =>
    {
        using var reader = new StreamReader(typeof(Scenario).Assembly.GetManifestResourceStream(name + ".txt")!);
        return Parse(reader.ReadToEnd(), name);
    })];

    /// <summary>Places in <see cref="SeasonalMechanism.EffectNames"/>.</summary>
    public int[] FreeEffects => [.. SeasonalMechanism.EffectNames.Index()
        .Where(effect => !Absent.Contains(effect.Item) && (Vole != Role.Alone || effect.Item is "a_s1" or "a_w1")).Select(effect => effect.Index)];

    public static Scenario Read(string path) => Parse(Census.Reading.Encodings.Text(InputFile.Open(path)), Path.GetFileName(path));

    /// <summary>Lines of "key: value", for the keys name, vole and absent. A # starts a comment.</summary>
    public static Scenario Parse(string text, string file)
    {
        Dictionary<string, (string Value, string Place)> entries = [];
        foreach ((int i, string line) in text.ReplaceLineEndings("\n").Split('\n').Select(line => line.Split('#')[0].Trim()).Index().Where(line => line.Item.Length > 0))
        {
            string[] parts = line.Split([':', '='], 2, StringSplitOptions.TrimEntries);
            string place = $"{Words.Printable(file)}, line {i + 1}", key = parts[0].ToLowerInvariant();
            if (parts.Length < 2 || key is not ("name" or "vole" or "absent") || !entries.TryAdd(key, (parts[1], place)))
            {
                throw new InputException($"{place}: {Words.Quote(line)} is not understood. A scenario has at most one line each like \"name: mine\", \"vole: resource\" and \"absent: a_s1, b_s2\".");
            }
        }

        (string role, string rolePlace) = entries.GetValueOrDefault("vole", ("", Words.Printable(file)));
        Role vole = role.ToLowerInvariant() switch
        {
            "resource" => Role.Resource,
            "consumer" => Role.Consumer,
            "alone" => Role.Alone,
            _ => throw new InputException($"{rolePlace}: the vole's role is {(role.Length > 0 ? Words.Quote(role) : "not given")}. Write \"vole: resource\", \"vole: consumer\" or \"vole: alone\"."),
        };
        (string list, string listPlace) = entries.GetValueOrDefault("absent", ("", ""));
        string[] absent = [.. list.Split([',', ' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries).Where(effect => effect != "none").Distinct()];
        return absent.Except(SeasonalMechanism.EffectNames).FirstOrDefault() is { } unknown
            ? throw new InputException($"{listPlace}: {Words.Quote(unknown)} is not an effect. {Words.Suggest(unknown, SeasonalMechanism.EffectNames)}")
            : new(entries.GetValueOrDefault("name").Value is { Length: > 0 } name ? name : Path.GetFileNameWithoutExtension(file), vole, absent);
    }

    public bool Allows(SeasonalMechanism mechanism) => Vole == Role.Alone ? Math.Abs(mechanism.S.M11 * mechanism.W.M11) < 1 : mechanism.Feasible;
}
