using VoleFit.Problems;

namespace VoleFit.Cli.Serve;

/// <summary>What the page asks for. Files are given by the ids of their uploads, and options as name and value.</summary>
internal sealed record PageRequest(string? Sheet, string? Effort, string? Command, string[][]? Options)
{
    /// <summary>For each option that takes a file, its name and the upload.</summary>
    public string[][]? Files { get; init; }

    /// <summary>The page's own record of its form, which comes back with the run so that it can be opened again.</summary>
    public string? Form { get; init; }

    public List<KeyValuePair<string, string>> NamesAndTexts() => Pairs(Options);

    public List<KeyValuePair<string, string>> NamesAndUploads() =>
        Effort is null ? Pairs(Files) : [.. Pairs(Files), new(Option.Effort.Name, Effort)];

    private static List<KeyValuePair<string, string>> Pairs(string[][]? given)
    {
        List<KeyValuePair<string, string>> pairs = [];
        foreach (string[] pair in given ?? [])
        {
            if (pair is not [string name, string text])
            {
                throw new InputException("An option needs a name and a value.", Phrase.None);
            }

            pairs.Add(new(name, text));
        }

        return pairs;
    }
}
