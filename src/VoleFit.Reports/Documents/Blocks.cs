using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Documents;

/// <summary>A piece of a report. Text is plain: there is no markup for a user's name to slip into.</summary>
internal abstract record Block;

/// <summary>Opens a page.</summary>
internal sealed record Title(string Text, string Subtitle) : Block;

internal sealed record Heading(string Text, bool NewPage = false) : Block;

/// <summary>Running text.</summary>
/// <param name="Text">Its sentences.</param>
/// <param name="Lead">A few words that are set in bold before the text.</param>
/// <param name="Small">It is set in the size of a caption.</param>
/// <param name="InTerminal">It is also printed in the terminal, with the answers.</param>
internal sealed record Paragraph(string Text, string Lead = "", bool Small = false, bool InTerminal = false) : Block;

/// <summary>A question of page one, its answer in a sentence, and the numbers behind it.</summary>
internal sealed record Answer(string Question, string Verdict, string Detail) : Block;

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
/// <param name="Name">The name of its file, which never comes from a user.</param>
/// <param name="Caption">How to read it.</param>
/// <param name="Columns">The number of charts side by side.</param>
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
    /// <summary>The widths of the columns, in proportion. They are equal unless this is given.</summary>
    public IReadOnlyList<float>? ColumnShares { get; init; }
}

/// <summary>A whole report. Its name is the title of its file, and the footer of its pages.</summary>
internal sealed record Document(string Name, IReadOnlyList<Block> Blocks);
