using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Documents;

/// <summary>A piece of a report. Text is plain: there is no markup for a user's name to slip into.</summary>
internal abstract record Block;

/// <summary>Opens a report, or one population's part of it.</summary>
internal sealed record Title(string Text, string Subtitle) : Block
{
    /// <summary>Whose part it opens, where a report has several.</summary>
    public string? Population { get; init; }
}

/// <param name="Text">A few words.</param>
/// <param name="NewPage">It starts a page, unless that would leave the last one mostly blank.</param>
internal sealed record Heading(string Text, bool NewPage = false) : Block
{
    /// <summary>It stands under one population's title.</summary>
    public bool IsOfPopulation { get; init; }
}

/// <summary>Where the list of a long report's parts goes.</summary>
internal sealed record Contents : Block
{
    public const string Name = "Contents";
}

/// <summary>Running text.</summary>
/// <param name="Text">Its sentences.</param>
/// <param name="Lead">A few words that are set in bold before the text.</param>
/// <param name="Small">It is set in the size of a caption.</param>
/// <param name="InTerminal">It is also printed in the terminal, with the answers.</param>
internal sealed record Paragraph(string Text, string Lead = "", bool Small = false, bool InTerminal = false) : Block;

/// <summary>A paragraph to paste into a paper. Its subscripts are Unicode's, which each format sets in its own way.</summary>
/// <param name="Part">Where in the paper it belongs, as "Results".</param>
/// <param name="Text">Its sentences.</param>
internal sealed record Prose(string Part, string Text) : Block;

/// <summary>One entry of the references.</summary>
internal sealed record Reference(string Text) : Block;

/// <summary>A question, its answer in a sentence, and the numbers behind it.</summary>
internal sealed record Answer(string Question, string Verdict, string Detail) : Block
{
    /// <summary>The sentence or two that page one has under the verdict. Unless given, it is the detail's first.</summary>
    public string Brief
    {
        get => field ?? FirstSentence(Detail);
        init;
    }

    /// <summary>For a table of several populations. Unless given, it is the verdict up to any colon.</summary>
    public string InAWord
    {
        get => field ?? Verdict.Split(": ")[0].TrimEnd('.');
        init;
    }

    private static string FirstSentence(string text)
    {
        int end = text.IndexOf(". ", StringComparison.Ordinal);
        return end < 0 ? text : text[..(end + 1)];
    }
}

/// <summary>An answer as page one has it: the verdict and its brief.</summary>
internal sealed record Glance(Answer Answer) : Block;

internal sealed record Bullet(string Text) : Block;

/// <summary>A warning in a tinted box, which the reader must not miss.</summary>
internal sealed record Alert(string Text) : Block;

/// <summary>Something to type, such as the command that reproduces a result.</summary>
internal sealed record Code(string Text) : Block;

/// <summary>The first <c>TextColumns</c> are aligned left, and the rest, which hold numbers, right.</summary>
internal sealed record Table(
    string Caption,
    string[] Header,
    IReadOnlyList<string[]> Rows,
    int TextColumns = 1,
    bool InTerminal = false
) : Block
{
    public bool HoldsNumbers(int column) => column >= TextColumns;
}

/// <summary>A grid of charts.</summary>
/// <param name="Name">The name of its PNG file, which never comes from a user.</param>
/// <param name="Caption">How to read it.</param>
/// <param name="Columns">The number of charts side by side, at full width.</param>
/// <param name="RowHeight">The height of a chart with its title, where the whole figure is 780 wide.</param>
/// <param name="Charts">Builds the charts, row by row, and is called only when the figure is drawn.</param>
/// <param name="Legend">The keys above the charts.</param>
internal sealed record Figure(
    string Name,
    string Caption,
    int Columns,
    float RowHeight,
    Func<IEnumerable<Chart>> Charts,
    params Key[] Legend
) : Block
{
    /// <summary>The widths of the columns at full width, in proportion. They are equal unless this is given.</summary>
    public IReadOnlyList<float>? ColumnShares { get; init; }

    /// <summary>Only the first chart of a row says what its y axis is, or names its rows.</summary>
    public bool SharesY { get; init; }

    /// <summary>Only the last chart of a column says what its x axis is.</summary>
    public bool SharesX { get; init; }

    /// <summary>Where a report has several of one kind: that kind, and whose this one is.</summary>
    public FigureOwner? Owner { get; init; }

    /// <summary>The same figure as one of several, under a numbered name.</summary>
    public Figure Of(string owner, string numberedName)
    {
        FigureOwner whose = Owner is null ? new(Name, owner) : Owner with { Whose = $"{owner} {Owner.Whose}" };
        return this with { Name = numberedName, Owner = whose };
    }
}

/// <param name="Kind">The name that the figure has in a report on one population.</param>
/// <param name="Whose">The species, group or period, in the user's words.</param>
internal sealed record FigureOwner(string Kind, string Whose);
