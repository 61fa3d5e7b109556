using VoleFit.Reports.Documents;
using VoleFit.Reports.Exports;
using VoleFit.Reports.Sections;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

/// <summary>A finished run's report, in the pieces that the page shows.</summary>
internal sealed record ContentsReply
{
    public required IReadOnlyList<PartReply> Parts { get; init; }

    public required IReadOnlyList<string> Cautions { get; init; }

    public required IReadOnlyList<FigureReply> Figures { get; init; }

    public required IReadOnlyList<TableReply> Tables { get; init; }

    public required IReadOnlyList<Prose> Paragraphs { get; init; }

    public required IReadOnlyList<EstimatesReply> Estimates { get; init; }

    /// <summary>Those at the top of its folder.</summary>
    public required IReadOnlyList<string> Files { get; init; }

    /// <summary>It simulated a census, which can be analysed in turn.</summary>
    public required bool MadeCensus { get; init; }

    public static ContentsReply Of(
        Document document,
        IReadOnlyDictionary<Figure, string> figureNames,
        Output output,
        IEnumerable<string> files
    )
    {
        FigureReply FigureOf(Figure figure, int index) =>
            new(index + 1, FormWords.Sentence(figure.Caption), $"{ReportFiles.FiguresFolder}/{figureNames[figure]}");

        return new()
        {
            Parts = PartReply.AllOf(document),
            Cautions = [.. output.Result.Run.Warnings.Select(FormWords.Sentence)],
            Figures = [.. document.Blocks.OfType<Figure>().Select(FigureOf)],
            Tables = [.. document.Blocks.OfType<Table>().Select(TableReply.Of)],
            Paragraphs = [.. document.Blocks.OfType<Prose>()],
            Estimates = EstimatesReply.AllOf(output.Result),
            Files = [.. files.Where(name => Path.HasExtension(name) && !name.Contains('/', StringComparison.Ordinal))],
            MadeCensus = output.Result is SimulationResult { Census: not null },
        };
    }
}

/// <summary>What page one says of one population, or of several together. Figures and tables go by their numbers.</summary>
internal sealed record PartReply(string Title, string Subtitle, string? Population)
{
    public int? Figure { get; private set; }

    public List<string> Alerts { get; } = [];

    public List<AnswerReply> Answers { get; } = [];

    public List<string> Notes { get; } = [];

    public List<int> Tables { get; } = [];

    public static List<PartReply> AllOf(Document document)
    {
        List<PartReply> parts = [];
        int figures = 0;
        int tables = 0;
        foreach (Block block in document.Blocks)
        {
            figures += block is Figure ? 1 : 0;
            tables += block is Table ? 1 : 0;
            if (block is Title title)
            {
                parts.Add(new(title.Text, title.Subtitle, title.Population));
            }

            parts.LastOrDefault()?.Take(block, figures, tables);
        }

        return parts;
    }

    private void Take(Block block, int figureNumber, int tableNumber)
    {
        switch (block)
        {
            case Glance glance:
                Answers.Add(AnswerReply.Of(glance.Answer, glance.Answer.Brief));
                break;
            case Answer answer:
                Answers.Add(AnswerReply.Of(answer, answer.Detail));
                break;
            case Alert alert:
                Alerts.Add(FormWords.Sentence(alert.Text));
                break;
            case Paragraph { InTerminal: true } paragraph:
                Notes.Add(FormWords.Sentence(paragraph.Text));
                break;
            case Table { InTerminal: true }:
                Tables.Add(tableNumber);
                break;
            case Reports.Documents.Figure:
                Figure ??= figureNumber;
                break;
        }
    }
}

internal sealed record AnswerReply(string Question, string Verdict, string Detail)
{
    public static AnswerReply Of(Answer answer, string detail) =>
        new(answer.Question, FormWords.Sentence(answer.Verdict), FormWords.Sentence(detail));
}

/// <summary>Its path lacks the extension.</summary>
internal sealed record FigureReply(int Number, string Caption, string Path);

internal sealed record TableReply(
    int Number,
    string Caption,
    string Path,
    string[] Header,
    IReadOnlyList<string[]> Rows,
    int TextColumns
)
{
    public static TableReply Of(Table table, int index)
    {
        string caption = FormWords.Sentence(table.Caption);
        return new(index + 1, caption, ReportFiles.PathOfTable(index + 1), table.Header, table.Rows, table.TextColumns);
    }
}
