using System.Text.RegularExpressions;
using VoleFit.Analyses;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Cli;

/// <summary>
/// Results keep their notes and cautions as the terminal words them. This finds the options in such a sentence again,
/// so that the page and R can spell them in their own ways.
/// </summary>
internal static partial class StoredSentence
{
    public static Phrase Read(string sentence)
    {
        List<Phrase> pieces = [];
        int done = 0;
        foreach (Match match in QuotationOrFlag().Matches(sentence))
        {
            Group name = match.Groups["name"];
            if (Option.All.FirstOrDefault(known => known.Name == name.Value) is not { } option)
            {
                continue;
            }

            Group next = match.Groups["next"];
            bool hasValue = next.Success && IsValueOf(option, next.Value);
            pieces.Add(sentence[done..match.Index]);
            pieces.Add($"{new OptionUse(option, hasValue ? next.Value.Trim('"') : null)}");
            done = hasValue ? next.Index + next.Length : name.Index + name.Length;
        }

        return Phrase.Joined([.. pieces, sentence[done..]], between: "");
    }

    /// <summary>Any other word that follows a flag is the rest of the sentence.</summary>
    private static bool IsValueOf(Option option, string word)
    {
        bool isNoWord = word.Any(character => !char.IsLetter(character));
        bool isPlaceholder = word == option.Placeholder;
        IEnumerable<string> known = [.. OptionRules.ValuesToOffer(option), .. option.OnForm.Meanings.Keys];
        return option.Kind != OptionKind.Switch && (isNoWord || isPlaceholder || known.Contains(word));
    }

    /// <summary>
    /// A quotation is a user's own text, and is matched only to pass over it. After a flag it is a suggested value,
    /// unless the sentence goes on to say what it "is".
    /// </summary>
    [GeneratedRegex(
        """
            "[^"]*" | (?<![\w-])--(?<name>[a-z][a-z0-9-]*) (\ (?<next>"[^"]*"(?!\ is\ ) | [\w=,.:+/-]*\w))?
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex QuotationOrFlag();
}
