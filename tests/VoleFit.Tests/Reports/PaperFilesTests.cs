using System.Buffers.Binary;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;
using VoleFit.Models;
using VoleFit.Reports;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Exports;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace VoleFit.Tests.Reports;

/// <summary>The tutorial's report, drawn once at one column's width.</summary>
public sealed class NarrowReport : Scratch
{
    public NarrowReport() =>
        Assert.Equal(0, Reported("report", Files.Fixture("tutorial"), "--figure-width", "85", "--dpi", "200").Exit);

    public string PathOf(string name) => Path.Combine(Out, name);
}

public class PaperFilesTests(NarrowReport report) : IClassFixture<NarrowReport>
{
    private static readonly Document Tutorial = Composed("tutorial");

    public static TheoryData<string> StoredResults =>
        [.. Directory.GetDirectories(Files.Fixture("stored")).Select(Path.GetFileName).Order()];

    [Fact]
    public void Each_figure_is_85_mm_wide_in_every_format_with_text_of_seven_points()
    {
        foreach (Figure figure in Tutorial.Blocks.OfType<Figure>())
        {
            byte[] png = File.ReadAllBytes(report.PathOf($"figures/{figure.Name}.png"));
            int pixelsPerMetre = BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(png.AsSpan().IndexOf("pHYs"u8) + 4));
            Assert.Equal(200, pixelsPerMetre * 0.0254, 0.1);
            Assert.Equal(85, 1000.0 * BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)) / pixelsPerMetre, 0.2);

            XElement svg = XDocument.Load(report.PathOf($"figures/{figure.Name}.svg")).Root;
            Assert.Equal("85mm", (string)svg.Attribute("width"));

            using var pdf = PdfDocument.Open(report.PathOf($"figures/{figure.Name}.pdf"));
            var page = Assert.Single(pdf.GetPages());
            Assert.Equal(85, page.Width * 25.4 / 72, 0.4);
            Assert.All(page.Letters, letter => Assert.InRange(letter.PointSize, 6.9, 8));
            Assert.All(page.Letters, letter => Assert.InRange(letter.EndBaseLine.X, 0, page.Width + 0.5));
        }
    }

    [Fact]
    public void The_Word_file_is_valid_and_has_every_heading_table_and_figure()
    {
        using var word = WordprocessingDocument.Open(report.PathOf("report.docx"), isEditable: false);
        W.Body body = word.MainDocumentPart.Document.Body;
        string[] Styled(string style) =>
            [
                .. body.Elements<W.Paragraph>()
                    .Where(paragraph => paragraph.ParagraphProperties.ParagraphStyleId.Val == style)
                    .Select(paragraph => paragraph.InnerText),
            ];

        Assert.Empty(new OpenXmlValidator().Validate(word).Select(error => error.Description));
        Assert.Equal(Tutorial.Blocks.OfType<Heading>().Select(one => one.Text).Prepend("Contents"), Styled("Heading1"));
        Assert.Equal(Tutorial.Blocks.Count(block => block is Table or Figure), Styled("Caption").Length);
        Assert.Equal(Tutorial.Blocks.OfType<Figure>().Count(), word.MainDocumentPart.ImageParts.Count());
        Assert.Equal(
            Tutorial
                .Blocks.OfType<Table>()
                .SelectMany(table => table.Rows.Prepend(table.Header))
                .SelectMany(row => row),
            body.Descendants<W.TableCell>().Select(cell => cell.InnerText)
        );
        Assert.NotEmpty(body.Descendants<W.VerticalTextAlignment>());
    }

    [Fact]
    public void Bookmarks_contents_and_links_lead_to_their_headings()
    {
        using var pdf = PdfDocument.Open(report.PathOf("report.pdf"), new ParsingOptions { UseLenientParsing = false });
        string TextOf(int page) => string.Join(' ', pdf.GetPage(page).GetWords().Select(word => word.Text));
        string html = File.ReadAllText(report.PathOf("report.html"));

        Assert.True(pdf.TryGetBookmarks(out Bookmarks bookmarks));
        Assert.Equal(Tutorial.Outline.Select(entry => entry.Text), bookmarks.Roots.Select(node => node.Title));
        foreach (DocumentBookmarkNode node in bookmarks.Roots.Skip(1).Cast<DocumentBookmarkNode>())
        {
            Assert.Contains(node.Title, TextOf(node.PageNumber));
        }

        Assert.StartsWith("Contents", TextOf(2));
        foreach (OutlineEntry entry in Tutorial.Listed)
        {
            Assert.Contains($"href=\"#{entry.Anchor}\"", html);
            Assert.Contains($"id=\"{entry.Anchor}\"", html);
        }
    }

    [Fact]
    public void Page_one_has_the_census_first_and_then_every_answer_and_caution()
    {
        using var pdf = PdfDocument.Open(report.PathOf("report.pdf"));
        string text = string.Concat(pdf.GetPage(1).Letters.Select(letter => letter.Value));
        string Squeezed(string words) => words.Replace(" ", "");

        Assert.IsType<Figure>(Tutorial.Blocks[1]);
        foreach (Block block in Tutorial.Blocks.TakeWhile(block => block is not Contents).Skip(2))
        {
            Assert.Contains(
                Squeezed(block is Glance glance ? glance.Answer.Verdict : ((Bullet)block).Text),
                Squeezed(text)
            );
        }
    }

    [Fact]
    public void Every_table_has_a_file_in_which_numbers_are_numbers_and_names_are_text()
    {
        var table = new Table(
            "",
            ["Site", "Slope", "Interval"],
            [
                ["=1+1", "−0.50", "−1 to 2"],
            ]
        );

        Assert.Equal(Tutorial.Blocks.OfType<Table>().Count(), Directory.GetFiles(report.PathOf("tables")).Length);
        Assert.Equal("\uFEFFSite,Slope,Interval\n'=1+1,-0.5,−1 to 2\n"u8.ToArray(), TableFile.Of(table));
    }

    [Fact]
    public void The_tutorials_paragraph_is_the_products_own()
    {
        string results = File.ReadAllLines(report.PathOf("paragraphs.txt"))[2];

        Assert.Contains($"\n> {results}\n", File.ReadAllText(Path.Combine(Files.Root, "docs", "tutorial.md")));
    }

    [Theory]
    [MemberData(nameof(StoredResults))]
    public void Paragraphs_for_a_paper_have_no_words_of_the_program_and_need_no_other_font(string stored)
    {
        foreach (Prose prose in Composed($"stored/{stored}").Blocks.OfType<Prose>())
        {
            Assert.DoesNotMatch(@"[Tt]he thesis|--[a-z]|\balpha[0-9]|\[t|NaN|  |\.\.", prose.Text);
            Assert.All(prose.Text.EnumerateRunes(), rune =>
                Assert.True(Typefaces.Regular.ContainsGlyph(rune.Value), $"{rune}")
            );
        }
    }

    [Fact]
    public void A_fit_that_has_not_converged_gives_no_numbers_to_paste()
    {
        string[] results =
        [
            .. Composed("stored/fit-gradient")
                .Blocks.OfType<Prose>()
                .Where(one => one.Part == "Results")
                .Select(one => one.Text),
        ];

        Assert.All(results, text => Assert.Contains("can be published", text));
        Assert.All(results, text => Assert.DoesNotMatch(@"[0-9]\.[0-9]", text));
    }

    [Fact]
    public void Every_reference_becomes_BibTeX_with_all_its_authors()
    {
        IEnumerable<string> cited = typeof(Sources).GetFields().Select(field => (string)field.GetValue(null));
        IEnumerable<string> papers = Catalogue
            .All.Where(model => model.GetType().Assembly == typeof(IModel).Assembly)
            .Select(model => model.Source)
            .OfType<string>();
        foreach (string reference in cited.Concat(papers.Where(source => Regex.IsMatch(source, @"^\w+, .* \d{4}\. "))))
        {
            string authors = Regex.Match(Bibliography.EntryOf(reference), "author = {(.*)}").Groups[1].Value;
            Assert.StartsWith(authors.Replace(" and ", ", "), reference.Replace(" and ", ", "));
            Assert.Matches(@"^ \d{4}\.", reference.Replace(" and ", ", ")[authors.Replace(" and ", ", ").Length..]);
        }

        string taylor = Bibliography.EntryOf(Catalogue.Find<IModel>("vole-weasel", "").Source);
        Assert.Contains("title = {{How do variations in seasonality affect population cycles?}}", taylor);
        Assert.Contains(@"publisher = {Chapman \& Hall}", File.ReadAllText(report.PathOf("references.bib")));
    }

    [Fact]
    public void A_figure_is_named_for_its_owner_and_never_outside_its_folder()
    {
        var plain = new Figure("abundance", "", Columns: 1, RowHeight: 100, () => []);
        string[] owners = ["Myodes rufocanus, Nord", "../../x", "北海道", "myodes RUFOCANUS/nord"];

        var names = FigureNames.Of(owners.Select((owner, index) => plain.Of(owner, $"{index}-abundance"))).Values;

        Assert.Equal(
            ["myodes-rufocanus-nord", "x", "北海道", "myodes-rufocanus-nord_2"],
            names.Select(name => name["abundance_".Length..])
        );
    }

    private static Document Composed(string fixture) =>
        ReportWriter.Compose(ResultFolder.Read(Files.Fixture(fixture)).Result);
}
