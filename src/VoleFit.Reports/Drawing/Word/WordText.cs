using DocumentFormat.OpenXml;
using VoleFit.Reports.Documents;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace VoleFit.Reports.Drawing;

/// <summary>Paragraphs and runs of a Word file.</summary>
internal static class WordText
{
    public static W.Paragraph Paragraph(string style, params OpenXmlElement[] parts)
    {
        var paragraph = new W.Paragraph(new W.ParagraphProperties(new W.ParagraphStyleId { Val = style }));
        paragraph.Append(parts);
        return paragraph;
    }

    public static W.Run Run(string text) => new(Text(text));

    public static W.Run Run(TextRun run)
    {
        var lowered = new W.RunProperties(new W.VerticalTextAlignment { Val = W.VerticalPositionValues.Subscript });
        return run.IsSubscript ? new(lowered, Text(run.Text)) : Run(run.Text);
    }

    public static W.Run Bold(string text) => new(new W.RunProperties(new W.Bold()), Text(text));

    public static W.SimpleField Field(string instruction, int value) =>
        new(Run($"{value}")) { Instruction = instruction };

    /// <summary>XML cannot hold a control code, half a surrogate pair or a non-character.</summary>
    private static W.Text Text(string text)
    {
        string whole = string.Concat(Words.Printable(text).EnumerateRunes());
        string allowed = whole.Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');
        return new(allowed) { Space = SpaceProcessingModeValues.Preserve };
    }
}
