using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Exports;

/// <summary>A paper's paragraphs, references and captions, as plain text with one line to a paragraph.</summary>
internal static class ParagraphsFile
{
    /// <param name="document">The report.</param>
    /// <param name="figureNames">Of the figures' files, which head their captions.</param>
    public static string Of(Document document, IReadOnlyDictionary<Figure, string> figureNames)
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

        Figure[] figures = [.. document.Blocks.OfType<Figure>()];
        if (figures.Length > 0)
        {
            paragraphs.Add("Figure captions");
            paragraphs.AddRange(figures.Select(figure => $"{figureNames[figure]}.png: {figure.Caption}"));
        }

        return string.Join("\n\n", paragraphs.Select(Words.Printable)) + "\n";
    }
}
