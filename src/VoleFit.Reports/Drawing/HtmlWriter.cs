using System.Net;
using System.Text;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>Sets a document as one HTML file, with its figures inside and no script.</summary>
internal static class HtmlWriter
{
    private const string Style = """
        body{font:16px/1.5 system-ui,sans-serif;color:#1a1a1a;background:#fff;max-width:52rem;margin:0 auto;padding:1rem;overflow-wrap:break-word}
        h1{margin:1.5rem 0 0;line-height:1.2}h2,h3{color:#005a8c}h3{font-size:1rem;margin:1.2rem 0 0}
        .subtitle{color:#555;border-bottom:2px solid #005a8c;margin-top:.2rem;padding-bottom:.4rem}.verdict{font-size:1.2rem;font-weight:700;margin:0}.verdict+p{margin-top:0}
        .alert{background:#fdebdd;color:#8a2e00;font-weight:700;padding:.7rem}.small,figcaption,caption{font-size:.875rem;color:#333;text-align:left}
        pre{background:#f1f3f5;padding:.7rem;white-space:pre-wrap}figure{margin:1.2rem 0}img{max-width:100%}ul{margin:.3rem 0}
        .table{overflow-x:auto;margin:1.2rem 0}table{border-collapse:collapse;width:100%;font-size:.85rem}th,td{border-bottom:1px solid #ccc;padding:.2rem .5rem;text-align:left}.number{text-align:right}
        """;

    public static string Write(Document document, IReadOnlyDictionary<Figure, byte[]> pictures)
    {
        (int figures, int tables) = (0, 0);
        var html = new StringBuilder($"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <title>{Text(document.Name)}</title><style>{Style}</style></head><body><main>

            """);
        foreach (Block block in document.Blocks)
        {
            html.Append(block switch
            {
                Title title => $"<h1>{Text(title.Text)}</h1><p class=\"subtitle\">{Text(title.Subtitle)}</p>",
                Heading heading => $"<h2>{Text(heading.Text)}</h2>",
                Answer answer => $"<h3>{Text(answer.Question)}</h3><p class=\"verdict\">{Text(answer.Verdict)}</p><p>{Text(answer.Detail)}</p>",
                Paragraph paragraph => $"<p{(paragraph.Small ? " class=\"small\"" : "")}>{(paragraph.Lead.Length > 0 ? $"<b>{Text(paragraph.Lead)}</b> " : "")}{Text(paragraph.Text)}</p>",
                Bullet bullet => $"<ul><li>{Text(bullet.Text)}</li></ul>",
                Alert alert => $"<p class=\"alert\" role=\"alert\">{Text(alert.Text)}</p>",
                Code code => $"<pre>{Text(code.Text)}</pre>",
                Table table => $"<div class=\"table\" tabindex=\"0\"><table><caption><b>Table {++tables}.</b> {Text(table.Caption)}</caption>{Row(table, table.Header, "th")}{string.Concat(table.Rows.Select(row => Row(table, row, "td")))}</table></div>",
                Figure figure => $"<figure><img alt=\"Figure {++figures}, described in its caption\" src=\"data:image/png;base64,{Convert.ToBase64String(pictures[figure])}\"><figcaption><b>Figure {figures}.</b> {Text(figure.Caption)}</figcaption></figure>",
                _ => "",
            }).Append('\n');
        }

        return html.Append("</main></body></html>\n").ToString();
    }

    private static string Text(string text) => WebUtility.HtmlEncode(Words.Printable(text));

    private static string Row(Table table, string[] cells, string tag) => $"<tr>{string.Concat(cells.Select((cell, j) => $"<{tag}{(j < table.TextColumns ? "" : " class=\"number\"")}>{Text(cell)}</{tag}>"))}</tr>";
}
