using VoleFit.Census;
using VoleFit.Census.Reading;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// Reads a scenario from lines of "key: value", for the keys name, vole and absent. A # starts a comment.
/// </summary>
internal static class ScenarioFile
{
    private const string NameKey = "name";
    private const string VoleKey = "vole";
    private const string AbsentKey = "absent";

    public static Scenario Read(InputFile file) => Parse(Encodings.Text(file), file.Name);

    public static Scenario BuiltIn(string name)
    {
        if (typeof(ScenarioFile).Assembly.GetManifestResourceStream(name + ".txt") is not { } stream)
        {
            throw new ArgumentException($"No scenario called {name} is built in.", nameof(name));
        }

        using var reader = new StreamReader(stream);
        return Parse(reader.ReadToEnd(), name);
    }

    public static Scenario Parse(string text, string file)
    {
        Dictionary<string, Entry> entries = Entries(text, file);
        var missing = new Entry("", Words.Printable(file));
        VoleRole vole = RoleIn(entries.GetValueOrDefault(VoleKey, missing));
        List<Effect> absent = EffectsIn(entries.GetValueOrDefault(AbsentKey, missing));
        string name = entries.GetValueOrDefault(NameKey, missing).Value;
        return new(name.Length > 0 ? name : Path.GetFileNameWithoutExtension(file), vole, absent);
    }

    private static Dictionary<string, Entry> Entries(string text, string file)
    {
        Dictionary<string, Entry> entries = [];
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        for (int i = 0; i < lines.Length; i++)
        {
            string line = lines[i].Split('#')[0].Trim();
            if (line.Length == 0)
            {
                continue;
            }

            string place = $"{Words.Printable(file)}, line {i + 1}";
            string[] parts = line.Split([':', '='], 2, StringSplitOptions.TrimEntries);
            string key = parts[0].ToLowerInvariant();
            bool isEntry = parts.Length == 2 && key is NameKey or VoleKey or AbsentKey;
            if (!isEntry || entries.ContainsKey(key))
            {
                throw new InputException(
                    $"{place}: {Words.Quote(line)} is not understood.",
                    "A scenario has at most one line each like "
                        + "\"name: mine\", \"vole: resource\" and \"absent: a_s1, b_s2\"."
                );
            }

            entries.Add(key, new Entry(parts[1], place));
        }

        return entries;
    }

    private static VoleRole RoleIn(Entry entry)
    {
        string word = entry.Value.ToLowerInvariant();
        foreach (VoleRole role in (ReadOnlySpan<VoleRole>)[VoleRole.Resource, VoleRole.Consumer, VoleRole.Alone])
        {
            if (role.Name() == word)
            {
                return role;
            }
        }

        string given = word.Length > 0 ? Words.Quote(entry.Value) : "not given";
        throw new InputException(
            $"{entry.Place}: the vole's role is {given}.",
            "Write \"vole: resource\", \"vole: consumer\" or \"vole: alone\"."
        );
    }

    private static List<Effect> EffectsIn(Entry entry)
    {
        List<Effect> effects = [];
        foreach (
            string name in entry.Value.Split([',', ' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries).Distinct()
        )
        {
            if (name != "none")
            {
                effects.Add(EffectNamed(name, entry.Place));
            }
        }

        return effects;
    }

    private static Effect EffectNamed(string name, string place)
    {
        foreach (Effect effect in SeasonalMechanism.AllEffects)
        {
            if (effect.Name() == name)
            {
                return effect;
            }
        }

        throw new InputException(
            $"{place}: {Words.Quote(name)} is not an effect.",
            Words.Suggest(name, SeasonalMechanism.EffectNames)
        );
    }

    /// <summary>The text after a key, and the file and line that a refusal names.</summary>
    private sealed record Entry(string Value, string Place);
}
