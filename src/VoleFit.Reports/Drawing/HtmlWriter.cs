using System.Net;
using System.Text;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>Sets a document as one HTML file, with its figures inside and no script.</summary>
internal sealed class HtmlWriter
{
    /// <summary>The browser may load nothing and run nothing, whatever a user's names hold.</summary>
    private const string SecurityPolicy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private const string StyleSheet =
        "body{font:16px/1.5 system-ui,sans-serif;color:#1a1a1a;background:#fff;"
        + "max-width:52rem;margin:0 auto;padding:1rem;overflow-wrap:break-word}\n"
        + "h1{margin:1.5rem 0 0;line-height:1.2}"
        + "h2,h3{color:#005a8c}"
        + "h3{font-size:1rem;margin:1.2rem 0 0}\n"
        + ".subtitle{color:#555;border-bottom:2px solid #005a8c;margin-top:.2rem;padding-bottom:.4rem}"
        + ".verdict{font-size:1.2rem;font-weight:700;margin:0}"
        + ".verdict+p{margin-top:0}\n"
        + ".glance{display:grid;grid-template-columns:minmax(7rem,25%) 1fr;gap:0 1rem;border-top:1px solid #ccc;"
        + "padding:.5rem 0}"
        + ".glance h3{grid-row:span 2;margin:0}"
        + ".glance p{margin:0;font-size:.9rem}"
        + ".glance .verdict{font-size:1.05rem}"
        + "nav ul{columns:2 16rem}"
        + "a{color:#005a8c}\n"
        + ".alert{background:#fdebdd;color:#8a2e00;font-weight:700;padding:.7rem}"
        + ".small,figcaption,caption{font-size:.875rem;color:#333;text-align:left}\n"
        + "pre{background:#f1f3f5;padding:.7rem;white-space:pre-wrap}"
        + "figure{margin:1.2rem 0}"
        + "img{max-width:100%}"
        + "ul{margin:.3rem 0}\n"
        + ".table{overflow-x:auto;margin:1.2rem 0}"
        + "table{border-collapse:collapse;width:100%;font-size:.85rem}"
        + "th,td{border-bottom:1px solid #ccc;padding:.2rem .5rem;text-align:left}"
        + ".number{text-align:right}";

    private readonly StringBuilder html = new();
    private readonly IReadOnlyDictionary<Figure, byte[]> pictures;
    private int figureNumber;
    private int tableNumber;

    private HtmlWriter(IReadOnlyDictionary<Figure, byte[]> pictures) => this.pictures = pictures;

    /// <summary>The pictures are the PNG files of the document's figures.</summary>
    public static string Write(Document document, IReadOnlyDictionary<Figure, byte[]> pictures)
    {
        var writer = new HtmlWriter(pictures);
        writer.WritePage(document);
        return writer.html.ToString();
    }

    private static string Escaped(string text) => WebUtility.HtmlEncode(Words.Printable(text));

    private void WritePage(Document document)
    {
        Markup("<!doctype html>\n");
        Markup("<html lang=\"en\"><head><meta charset=\"utf-8\">");
        Markup("<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n");
        Markup($"<meta http-equiv=\"Content-Security-Policy\" content=\"{SecurityPolicy}\">\n");
        Element("title", document.Name);
        Markup($"<style>{StyleSheet}</style></head><body><main>\n");
        foreach ((int place, Block block) in document.Blocks.Index())
        {
            WriteBlock(block, $" id=\"{OutlineEntry.AnchorOf(place)}\"", document);
            Markup("\n");
        }

        Markup("</main></body></html>\n");
    }

    private void WriteBlock(Block block, string anchor, Document document)
    {
        switch (block)
        {
            case Title title:
                Element("h1", title.Text, anchor);
                Element("p", title.Subtitle, " class=\"subtitle\"");
                break;
            case Heading heading:
                Element("h2", heading.Text, anchor);
                break;
            case Contents:
                WriteContents(document.Listed);
                break;
            case Glance glance:
                Markup("<section class=\"glance\">");
                WriteAnswer(glance.Answer, glance.Answer.Brief);
                Markup("</section>");
                break;
            case Prose prose:
                WriteProse(prose.Text);
                break;
            case Reference reference:
                Element("p", reference.Text, " class=\"small\"");
                break;
            case Answer answer:
                WriteAnswer(answer, answer.Detail);
                break;
            case Paragraph paragraph:
                Markup(paragraph.Small ? "<p class=\"small\">" : "<p>");
                TextWithLead(paragraph.Lead, paragraph.Text);
                Markup("</p>");
                break;
            case Bullet bullet:
                Markup("<ul>");
                Element("li", bullet.Text);
                Markup("</ul>");
                break;
            case Alert alert:
                Element("p", alert.Text, " class=\"alert\" role=\"alert\"");
                break;
            case Code code:
                Element("pre", code.Text);
                break;
            case Table table:
                WriteTable(table);
                break;
            case Figure figure:
                WriteFigure(figure);
                break;
        }
    }

    private void WriteContents(OutlineEntry[] entries)
    {
        Markup("<nav>");
        Element("h2", Contents.Name);
        Markup("<ul>");
        foreach (OutlineEntry entry in entries)
        {
            Markup("<li>");
            Element("a", entry.Text, $" href=\"#{entry.Anchor}\"");
            Markup("</li>");
        }

        Markup("</ul></nav>");
    }

    private void WriteAnswer(Answer answer, string detail)
    {
        Element("h3", answer.Question);
        Element("p", answer.Verdict, " class=\"verdict\"");
        Element("p", detail);
    }

    private void WriteProse(string text)
    {
        Markup("<p>");
        foreach (TextRun run in Subscripts.Split(text))
        {
            Markup(run.IsSubscript ? $"<sub>{Escaped(run.Text)}</sub>" : Escaped(run.Text));
        }

        Markup("</p>");
    }

    private void WriteTable(Table table)
    {
        tableNumber++;

        // A wide table scrolls sideways, and the tab index lets a keyboard do that.
        Markup("<div class=\"table\" tabindex=\"0\"><table><caption>");
        TextWithLead($"Table {tableNumber}.", table.Caption);
        Markup("</caption>");
        WriteRow(table, table.Header, "th");
        foreach (string[] row in table.Rows)
        {
            WriteRow(table, row, "td");
        }

        Markup("</table></div>");
    }

    private void WriteRow(Table table, string[] cells, string cellTag)
    {
        Markup("<tr>");
        foreach ((int column, string cell) in cells.Index())
        {
            Element(cellTag, cell, table.HoldsNumbers(column) ? " class=\"number\"" : "");
        }

        Markup("</tr>");
    }

    private void WriteFigure(Figure figure)
    {
        figureNumber++;
        Markup($"<figure><img alt=\"Figure {figureNumber}, described in its caption\" src=\"data:image/png;base64,");
        Markup(Convert.ToBase64String(pictures[figure]));
        Markup("\"><figcaption>");
        TextWithLead($"Figure {figureNumber}.", figure.Caption);
        Markup("</figcaption></figure>");
    }

    private void TextWithLead(string lead, string text)
    {
        if (lead.Length > 0)
        {
            Element("b", lead);
            Markup(" ");
        }

        Markup(Escaped(text));
    }

    private void Element(string tag, string text, string attributes = "") =>
        Markup($"<{tag}{attributes}>{Escaped(text)}</{tag}>");

    /// <summary>Escapes nothing, so a block's text must not come here as it is.</summary>
    private void Markup(string markup) => html.Append(markup);
}
