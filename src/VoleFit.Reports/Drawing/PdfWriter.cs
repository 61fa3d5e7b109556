using SkiaSharp;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>Sets a document on A4 pages.</summary>
internal sealed class PdfWriter
{
    private const float PageWidth = 595, PageHeight = 842, Margin = 50, Width = PageWidth - (2 * Margin), Bottom = PageHeight - 52, CellPad = 5;
    private const uint Blue = 0xFF005A8C, Grey = 0xFF555555, Rule = 0xFFCCCCCC;
    private static readonly TextStyle Body = new(9.5f), Small = new(8.3f, Colour: 0xFF333333), Cell = new(8);

    private readonly SKDocument pdf;
    private readonly Pen pen;
    private readonly string name;
    private readonly IReadOnlyDictionary<Figure, FigureArt> art;
    private SKCanvas canvas;
    private Heading? pending;
    private float y = Margin;
    private int page = 1, figures, tables;

    private PdfWriter(SKDocument pdf, Pen pen, string name, IReadOnlyDictionary<Figure, FigureArt> art) =>
        (this.pdf, this.pen, this.name, this.art, canvas) = (pdf, pen, name, art, pdf.BeginPage(PageWidth, PageHeight));

    public static byte[] Write(Document document, IReadOnlyDictionary<Figure, FigureArt> art, Pen pen)
    {
        using var bytes = new MemoryStream();
        using (var pdf = SKDocument.CreatePdf(bytes, SKDocumentPdfMetadata.Default with { Title = document.Name, Creator = "VoleFit" }))
        {
            var writer = new PdfWriter(pdf, pen, document.Name, art);
            foreach (Block block in document.Blocks)
            {
                writer.Set(block);
            }

            writer.EndPage();
            pdf.Close();
        }

        return bytes.ToArray();
    }

    private void Set(Block block)
    {
        switch (block)
        {
            case Title title:
                Need(y > Margin ? PageHeight : 0);
                Text(title.Text, new(19, true), 1);
                Text(title.Subtitle, new(10, Colour: Grey), 5);
                pen.Fill(canvas, Margin, y, Width, 1.2f, Blue);
                y += 10;
                break;
            case Heading heading:
                Need(heading.NewPage && y > Margin ? PageHeight : 0);
                pending = heading;
                break;
            case Answer answer:
                Need(60);
                Text(answer.Question, new(9.5f, true, Blue), 0);
                Text(answer.Verdict, new(11.5f, true), 1);
                Text(answer.Detail, Body, 9);
                break;
            case Paragraph paragraph:
                Text(paragraph.Text, paragraph.Small ? Small : Body, paragraph.Small ? 3 : 6, paragraph.Lead);
                break;
            case Bullet bullet:
                Need(2 * Body.Leading);
                pen.Draw(canvas, "•", Margin + 2, y + Body.Size, Body);
                Text(bullet.Text, Body, 3, inset: 12);
                break;
            case Alert alert:
                Box(alert.Text, new(10, true, 0xFF8A2E00), 0xFFFDEBDD);
                break;
            case Code code:
                Box(code.Text, new(9), 0xFFF1F3F5);
                break;
            case Table table:
                SetTable(table);
                break;
            case Figure figure:
                SetFigure(figure);
                break;
        }
    }

    /// <summary>Makes room. A heading waits here, so that it never ends a page.</summary>
    private void Need(float height)
    {
        if (y + height + (pending is null ? 0 : 34) > Bottom && y > Margin)
        {
            EndPage();
            (canvas, y, page) = (pdf.BeginPage(PageWidth, PageHeight), Margin, page + 1);
        }

        if (pending is { } heading)
        {
            pending = null;
            y += y > Margin ? 8 : 0;
            Text(heading.Text, new(13, true, Blue), 5);
        }
    }

    private void EndPage()
    {
        var style = new TextStyle(7.5f, Colour: Grey);
        pen.Draw(canvas, pen.Shorten(name, style, Width - 40), Margin, PageHeight - 28, style);
        pen.Draw(canvas, $"{page}", PageWidth - Margin - pen.Width($"{page}", style), PageHeight - 28, style);
        pdf.EndPage();
    }

    private void Text(string text, TextStyle style, float after, string lead = "", float inset = 0)
    {
        TextStyle bold = style with { Bold = true };
        float indent = lead.Length > 0 ? pen.Width(lead + " ", bold) : 0;
        List<string> lines = pen.Wrap(text, style, Width - inset, indent);
        Need(Math.Min(lines.Count, 3) * style.Leading);
        pen.Draw(canvas, lead, Margin + inset, y + style.Size, bold);
        foreach (string line in lines)
        {
            Need(style.Leading);
            pen.Draw(canvas, line, Margin + inset + indent, y + style.Size, style);
            (y, indent) = (y + style.Leading, 0);
        }

        y += after;
    }

    private void Box(string text, TextStyle style, uint colour)
    {
        foreach (string[] lines in pen.Wrap(text, style, Width - 16).Chunk(45))
        {
            float height = (lines.Length * style.Leading) + 12;
            Need(height);
            pen.Fill(canvas, Margin, y, Width, height, colour);
            foreach ((int i, string line) in lines.Index())
            {
                pen.Draw(canvas, line, Margin + 8, y + 6 + style.Size + (i * style.Leading), style);
            }

            y += height + 9;
        }
    }

    private float CaptionHeight(string caption) => pen.Wrap(caption, Small, Width, 48).Count * Small.Leading;

    private void SetFigure(Figure figure)
    {
        FigureArt drawn = art[figure];
        float scale = Width / FigureArt.Width;
        Need((drawn.Height * scale) + 3 + CaptionHeight(figure.Caption));
        canvas.Save();
        canvas.Translate(Margin, y);
        canvas.Scale(scale);
        canvas.DrawPicture(drawn.Picture);
        canvas.Restore();
        y += (drawn.Height * scale) + 2;
        Text(figure.Caption, Small, 12, $"Figure {++figures}.");
    }

    private void SetTable(Table table)
    {
        TextStyle bold = Cell with { Bold = true };
        float[] widths = ColumnWidths(table, bold);
        List<string>[] Wrapped(string[] row, TextStyle style) => [.. row.Select((cell, j) => pen.Wrap(cell, style, widths[j] - (2 * CellPad)).Take(12).ToList())];
        float Height(List<string>[] row) => (row.Max(cell => cell.Count) * Cell.Leading) + 3;
        void Row(List<string>[] row, TextStyle style)
        {
            float x = Margin;
            foreach ((int j, List<string> cell) in row.Index())
            {
                foreach ((int i, string line) in cell.Index())
                {
                    pen.Draw(canvas, line, j < table.TextColumns ? x + CellPad : x + widths[j] - CellPad - pen.Width(line, style), y + 1.8f + Cell.Size + (i * Cell.Leading), style);
                }

                x += widths[j];
            }

            y += Height(row);
            pen.Fill(canvas, Margin, y, Width, style.Bold ? 0.7f : 0.3f, style.Bold ? Grey : Rule);
        }

        List<string>[] header = Wrapped(table.Header, bold);
        List<string>[][] rows = [.. table.Rows.Select(row => Wrapped(row, Cell))];
        Need(CaptionHeight(table.Caption) + Height(header) + rows.Take(rows.Length <= 22 ? 22 : 5).Sum(Height) + 4);
        Text(table.Caption, Small, 3, $"Table {++tables}.");
        Row(header, bold);
        foreach (List<string>[] row in rows)
        {
            if (y + Height(row) > Bottom)
            {
                Need(PageHeight);
                Row(header, bold);
            }

            Row(row, Cell);
        }

        y += 13;
    }

    /// <summary>Each column gets what it needs; when that is too much, the widest ones wrap.</summary>
    private float[] ColumnWidths(Table table, TextStyle bold)
    {
        float[] widths = [.. table.Header.Select((head, j) => (2 * CellPad) + 0.1f
            + table.Rows.Select(row => pen.Width(row[j], Cell)).Concat(head.Split(' ').Select(word => pen.Width(word, bold))).Max())];
        float cap = Width;
        while (widths.Sum(width => Math.Min(width, cap)) > Width)
        {
            cap--;
        }

        float spare = (Width - widths.Sum(width => Math.Min(width, cap))) / widths.Length;
        return [.. widths.Select(width => Math.Min(width, cap) + spare)];
    }
}
