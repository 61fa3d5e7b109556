using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Documents;

/// <summary>A piece of a report. Text is plain: there is no markup for a user's name to slip into.</summary>
internal abstract record Block;

internal sealed record Title(string Text, string Subtitle) : Block;

internal sealed record Heading(string Text, bool NewPage = false) : Block;

/// <summary>The lead is set in bold before the text.</summary>
internal sealed record Paragraph(string Text, string Lead = "", bool Small = false, bool InTerminal = false) : Block;

/// <summary>A question of page one, its answer in a sentence, and the numbers behind it.</summary>
internal sealed record Answer(string Question, string Verdict, string Detail) : Block;

internal sealed record Bullet(string Text) : Block;

internal sealed record Alert(string Text) : Block;

internal sealed record Code(string Text) : Block;

/// <summary>The first <c>TextColumns</c> are aligned left, and the rest, which hold numbers, right.</summary>
internal sealed record Table(string Caption, string[] Header, IReadOnlyList<string[]> Rows, int TextColumns = 1, bool InTerminal = false) : Block;

/// <summary>A grid of charts, built only when it is drawn. <c>Name</c> is its file's, and never comes from a user.</summary>
internal sealed record Figure(string Name, string Caption, int Columns, float RowHeight, Func<IEnumerable<Chart>> Charts, params Key[] Legend) : Block;

internal sealed record Document(string Name, IReadOnlyList<Block> Blocks);
