using System.Text;
using System.Text.RegularExpressions;
using VoleFit.Census.Reading;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Exports;

/// <summary>
/// A report's references as BibTeX. Stored results keep a reference as one sentence, so it is parted here. Every one is
/// written "Authors YEAR. Title. Where.".
/// </summary>
internal static partial class Bibliography
{
    public static string Of(IEnumerable<Reference> references, string version)
    {
        Field[] ofVoleFit =
        [
            new("author", "{The VoleFit contributors}"),
            new("title", "{VoleFit}: population models for small-rodent censuses"),
            new("note", $"Version {Escaped(version)}"),
        ];
        IEnumerable<string> cited = references.Select(reference => EntryOf(reference.Text)).OfType<string>();
        return string.Join('\n', cited.Append(Entry("misc", "volefit", ofVoleFit)));
    }

    /// <summary>As in " (Taylor et al. 2013)". Empty if there is no such reference.</summary>
    public static string InText(string? reference)
    {
        if (Parts().Match(reference ?? "") is not { Success: true } parts)
        {
            return "";
        }

        string[] names =
        [
            .. Author().Matches(parts.Groups["authors"].Value).Select(match => match.Value.Split(',')[0]),
        ];
        string authors = names is [var first, _, _, ..] ? $"{first} et al." : Words.List(names);
        return $" ({authors} {parts.Groups["year"].Value})";
    }

    /// <summary>Null for a remark that stands among the references and cites nothing.</summary>
    public static string? EntryOf(string reference)
    {
        if (Parts().Match(reference) is not { Success: true } parts)
        {
            return null;
        }

        string[] authors = [.. Author().Matches(parts.Groups["authors"].Value).Select(match => match.Value)];
        string year = parts.Groups["year"].Value;
        (string kind, Field[] source) = SourceOf(parts.Groups["where"].Value);
        Field[] fields =
        [
            new("author", Escaped(string.Join(" and ", authors))),
            // The inner braces keep the title's capitals.
            new("title", $"{{{Escaped(parts.Groups["title"].Value)}}}"),
            new("year", year),
            .. source,
        ];
        return Entry(kind, Tokens.Fold(reference.Split(',')[0]) + year, fields);
    }

    private static (string Kind, Field[] Fields) SourceOf(string where)
    {
        if (InJournal().Match(where) is { Success: true } journal)
        {
            string pages = journal.Groups["pages"].Value.Replace("–", "--", StringComparison.Ordinal);
            Field name = new("journal", Escaped(journal.Groups["name"].Value));
            return ("article", [name, new("volume", journal.Groups["volume"].Value), new("pages", Escaped(pages))]);
        }

        return Escaped(where).Split(", ", 2) switch
        {
            [var degree, var school] when degree.EndsWith("thesis", StringComparison.Ordinal) => (
                "mastersthesis",
                [new("type", degree), new("school", school)]
            ),
            [var publisher, var city] => ("book", [new("publisher", publisher), new("address", city)]),
            var other => ("misc", [new("howpublished", other[0])]),
        };
    }

    private static string Entry(string kind, string key, Field[] fields)
    {
        var entry = new StringBuilder($"@{kind}{{{key},\n");
        foreach (Field field in fields)
        {
            entry.Append("  ").Append(field.Name).Append(" = {").Append(field.Value).Append("},\n");
        }

        return entry.Append("}\n").ToString();
    }

    private static string Escaped(string text) =>
        SpecialInTex().Replace(Words.Printable(text).Replace('\\', '/'), @"\$0");

    [GeneratedRegex(@"^(?<authors>.+?) (?<year>[12][0-9]{3})\. (?<title>.+?(\?|(?=\. )))\.? (?<where>.+)\.$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"(?<=^|, | and )\p{Lu}[^,.]+,( \p{Lu}\.(-\p{Lu}\.)?)+")]
    private static partial Regex Author();

    [GeneratedRegex(@"^(?<name>.+) (?<volume>[0-9]+): (?<pages>.+)$")]
    private static partial Regex InJournal();

    [GeneratedRegex("[&%$#_{}]")]
    private static partial Regex SpecialInTex();

    private sealed record Field(string Name, string Value);
}
