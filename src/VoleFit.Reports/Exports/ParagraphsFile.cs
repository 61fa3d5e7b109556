using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Exports;

/// <summary>The paragraphs for a paper and their references, as plain text with one line to a paragraph.</summary>
internal static class ParagraphsFile
{
    public static string Of(Document document)
    {
        List<string> paragraphs = [];
        foreach (IGrouping<string, Prose> part in document.Blocks.OfType<Prose>().GroupBy(prose => prose.Part))
        {
            paragraphs.AddRange([part.Key, .. part.Select(prose => prose.Text)]);
        }

        string[] references = [.. document.Blocks.OfType<Reference>().Select(reference => reference.Text)];
        if (references.Length > 0)
        {
            paragraphs.AddRange(["References", .. references]);
        }

        return string.Join("\n\n", paragraphs.Select(Words.Printable)) + "\n";
    }
}
