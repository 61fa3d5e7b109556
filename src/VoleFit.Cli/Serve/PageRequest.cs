using VoleFit.Problems;

namespace VoleFit.Cli.Serve;

/// <summary>
/// What the page asks for: a sheet that it uploaded, perhaps one of effort, and options as name and value.
/// </summary>
internal sealed record PageRequest(string? Sheet, string? Effort, string? Command, string[][]? Options)
{
    public List<KeyValuePair<string, string>> NamesAndTexts()
    {
        List<KeyValuePair<string, string>> pairs = [];
        foreach (string[] pair in Options ?? [])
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
