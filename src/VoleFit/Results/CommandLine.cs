using System.Text.Json;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The command that reproduces a result.</summary>
internal static class CommandLine
{
    public static string Of(StoredResult result)
    {
        bool namesModel = result.Command is "simulate" or "sweep" or "replicate", takesLike = namesModel || result.Command == "power";
        string?[] subjects = [namesModel ? result.Options.Model : null, takesLike && result.Input is not null ? "--like" : null, result.Input?.File];
        List<string> words = ["volefit", result.Command, .. subjects.OfType<string>()];
        Options options = result.Options with { Seed = result.Seed, Model = namesModel ? null : result.Options.Model };
        foreach (JsonProperty option in ResultJson.ToElement(options).EnumerateObject())
        {
            JsonElement[] values = option.Value.ValueKind == JsonValueKind.Array ? [.. option.Value.EnumerateArray()] : [option.Value];
            words.AddRange(values.SelectMany(value => new[] { "--" + option.Name.Replace('_', '-'), value.ValueKind is JsonValueKind.True or JsonValueKind.False ? value.GetRawText() : value.ToString() }));
        }

        return string.Join(' ', words.Select(Quote));
    }

    /// <summary>Double quotes work in every shell, but a name that a shell would expand inside them needs single ones.</summary>
    private static string Quote(string word) =>
        word.Length > 0 && word.All(c => char.IsLetterOrDigit(c) || "-_.,=:/+".Contains(c, StringComparison.Ordinal)) ? word
        : word.AsSpan().ContainsAny("\"$`\\!") ? $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'" : $"\"{word}\"";
}
