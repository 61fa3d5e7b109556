using UglyToad.PdfPig;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Figures;

namespace VoleFit.Tests.Reports;

public sealed class DrawingTests : IDisposable
{
    private const string Sentence = "Grey-sided voles peak about every fourth year in the birch forests of Finnmark";

    /// <summary>More one-line paragraphs than a page holds.</summary>
    private const int OverAPage = 45;

    private static readonly TextStyle Style = new(10);

    private readonly Pen pen = new();

    public void Dispose() => pen.Dispose();

    [Theory]
    [InlineData(60)]
    [InlineData(150)]
    [InlineData(1000)]
    public void Wrapping_keeps_every_word_and_fills_each_line(float width)
    {
        var lines = pen.Wrap(Sentence, Style, width);

        Assert.Equal(Sentence, string.Join(' ', lines));
        Assert.All(lines, line => Assert.InRange(pen.Width(line, Style), 0, width + 0.1));
        foreach (var (line, next) in lines.Zip(lines.Skip(1)))
        {
            var nextWord = next.Split(' ')[0];
            Assert.True(pen.Width($"{line} {nextWord}", Style) > width);
        }
    }

    [Fact]
    public void A_word_wider_than_the_line_is_broken()
    {
        var word = new string('m', 50);
        var lines = pen.Wrap(word, Style, width: 100);

        Assert.Equal(word, string.Concat(lines));
        Assert.All(lines, line => Assert.InRange(pen.Width(line, Style), 1, 100.1));
    }

    [Fact]
    public void An_indent_shortens_the_first_line_only()
    {
        var width = pen.Width("vole vole", Style);
        var lines = pen.Wrap("vole vole vole", Style, width, indent: 10);

        Assert.Equal(["vole", "vole vole"], lines);
    }

    [Fact]
    public void A_label_that_fits_is_not_shortened() =>
        Assert.Equal(Sentence, pen.Shorten(Sentence, Style, pen.Width(Sentence, Style)));

    [Fact]
    public void A_long_label_is_cut_to_fit_and_marked()
    {
        var width = pen.Width("Grey-sided…", Style);

        Assert.Equal("Grey-sided…", pen.Shorten(Sentence, Style, width));
        Assert.Equal("G…", pen.Shorten(Sentence, Style, width: 0));
    }

    [Theory]
    [InlineData(0, 1, 5, "0 0.2 0.4 0.6 0.8 1")]
    [InlineData(-12, 12, 5, "−10 −5 0 5 10")]
    [InlineData(0.1, 0.3, 4, "0.1 0.15 0.2 0.25 0.3")]
    public void Ticks_fall_on_round_numbers(double low, double high, int room, string labels) =>
        Assert.Equal(labels, Labels(Ticks.Linear(low, high, room)));

    [Fact]
    public void Years_have_no_fractions_and_no_separator() =>
        Assert.Equal("1970 1971 1972", Labels(Ticks.Whole(1969.9, 1972.1, room: 12)));

    [Theory]
    [InlineData(0, 2, 9, "1 2 5 10 20 50 100")]
    [InlineData(0, 2, 5, "1 3 10 30 100")]
    [InlineData(-2, 2, 4, "0.01 0.1 1 10 100")]
    [InlineData(5, 8, 3, "1e5 1e6 1e7 1e8")]
    [InlineData(1, 1.5, 4, "10 15 20 25 30")]
    public void A_log_axis_shows_the_numbers_themselves(double low, double high, int room, string labels)
    {
        var ticks = Ticks.Log(low, high, room);

        Assert.Equal(labels, Labels(ticks));
        Assert.All(ticks, tick => Assert.Equal(Math.Log10(double.Parse(tick.Label, provider: null)), tick.At, 1e-9));
    }

    [Fact]
    public void An_axis_has_a_length_whatever_its_data()
    {
        Assert.Equal(new Extent(0, 1), Extent.Empty.WithMargins());
        Assert.Equal(new Extent(2.5, 3.5), Extent.Empty.Including(3).WithMargins());
        Assert.Equal(new Extent(-4, 104), Extent.Empty.Including(100).Including(0).WithMargins());
    }

    [Fact]
    public void Html_escapes_the_text_of_every_block()
    {
        const string name = "<i>Myodes</i> & \"others\"";
        var figure = new Figure("figure", name, Columns: 1, RowHeight: 100, () => []);
        string[] cells = [name];
        Block[] blocks =
        [
            new Title(name, name),
            new Heading(name),
            new Answer(name, name, name),
            new Paragraph(name, Lead: name),
            new Bullet(name),
            new Alert(name),
            new Code(name),
            new Table(name, Header: cells, Rows: [cells]),
            figure,
        ];

        var html = HtmlWriter.Write(new Document(name, blocks), new Dictionary<Figure, byte[]> { [figure] = [] });

        const int timesNamed = 16;
        Assert.DoesNotContain("<i>", html);
        Assert.Equal(timesNamed, html.AsSpan().Count("&lt;i&gt;Myodes&lt;/i&gt; &amp; &quot;others&quot;"));
    }

    [Fact]
    public void A_title_or_a_heading_opens_a_page_unless_the_last_would_be_mostly_blank()
    {
        Block[] methods = [new Heading("Methods", NewPage: true), new Paragraph("Trapping")];

        var pages = Pages([new Title("First", "one"), .. Filler(25), .. methods, new Title("Second", "two")]);

        Assert.Equal("Methods Trapping Second two Footer 2", pages[1]);
    }

    [Fact]
    public void The_last_two_pages_share_what_would_leave_one_mostly_blank()
    {
        var pages = Pages([.. Filler(80)]);

        Assert.Equal(3, pages.Length);
        Assert.All(pages, page => Assert.InRange(WordsStarting("filler", page).Count(), 17, 39));
    }

    [Fact]
    public void A_heading_never_ends_a_page()
    {
        for (var lines = 30; lines <= OverAPage; lines++)
        {
            var pages = Pages([.. Filler(lines), new Heading("Methods"), new Paragraph("Trapping")]);

            Assert.Contains("Methods Trapping", pages[^1]);
        }
    }

    [Fact]
    public void A_long_paragraph_runs_on_and_loses_nothing()
    {
        var words = Enumerable.Range(0, 1500).Select(number => $"word{number}").ToArray();
        var pages = Pages(new Paragraph(string.Join(' ', words)));

        Assert.True(pages.Length > 1);
        Assert.Equal(words, WordsStarting("word", pages));
    }

    [Fact]
    public void A_short_table_moves_whole_to_the_next_page()
    {
        var pages = Pages([.. Filler(30), SiteTable(rows: 20)]);

        Assert.Equal(2, pages.Length);
        Assert.StartsWith("Table 1.", pages[1]);
        Assert.Equal(20, WordsStarting("plot", pages[1]).Count());
    }

    [Fact]
    public void A_long_table_starts_at_once_and_repeats_its_header()
    {
        var table = SiteTable(rows: 120);
        var pages = Pages([.. Filler(30), table]);

        Assert.True(pages.Length > 2);
        Assert.All(pages, page => Assert.Contains("Site Voles", page));
        Assert.Equal(table.Rows.Select(row => row[0]), WordsStarting("plot", pages));
    }

    private static string Labels(List<(double At, string Label)> ticks) =>
        string.Join(' ', ticks.Select(tick => tick.Label));

    private static IEnumerable<Block> Filler(int lines) => Enumerable.Repeat(new Paragraph("filler"), lines);

    private static Table SiteTable(int rows)
    {
        var cells = Enumerable.Range(0, rows).Select(row => new[] { $"plot{row}", "12" });
        return new Table("Catches", ["Site", "Voles"], [.. cells]);
    }

    private static IEnumerable<string> WordsStarting(string prefix, params string[] pages) =>
        string.Join(' ', pages).Split(' ').Where(word => word.StartsWith(prefix, StringComparison.Ordinal));

    private static string TextOf(UglyToad.PdfPig.Content.Page page) =>
        string.Join(' ', page.GetWords().Select(word => word.Text));

    /// <summary>The text of each page of the PDF.</summary>
    private string[] Pages(params Block[] blocks)
    {
        var bytes = PdfWriter.Write(new Document("Footer", blocks), new Dictionary<Figure, FigureArt>(), pen);
        using var pdf = PdfDocument.Open(bytes);
        return [.. pdf.GetPages().Select(TextOf)];
    }
}
