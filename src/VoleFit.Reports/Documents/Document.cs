namespace VoleFit.Reports.Documents;

/// <summary>A title or heading, as the contents and the bookmarks list it.</summary>
/// <param name="Block">Its place among the document's blocks.</param>
/// <param name="Text">Its words.</param>
/// <param name="IsNested">It stands under the last entry that is not.</param>
internal sealed record OutlineEntry(int Block, string Text, bool IsNested)
{
    public string Anchor => AnchorOf(Block);

    public static string AnchorOf(int block) => $"part{block}";
}

/// <summary>A whole report. Its name is the title of its file, and the footer of its pages.</summary>
internal sealed record Document(string Name, IReadOnlyList<Block> Blocks)
{
    /// <summary>With fewer parts, a reader finds them by turning the pages.</summary>
    private const int LeastPartsForContents = 9;

    public IEnumerable<OutlineEntry> Outline => Blocks.Select(EntryOf).OfType<OutlineEntry>();

    /// <summary>What the contents list: the main parts that come after them.</summary>
    public OutlineEntry[] Listed => [.. Outline.Where(entry => !entry.IsNested).Skip(1)];

    /// <summary>A long report gets its contents where page one ends.</summary>
    public Document WithContents()
    {
        OutlineEntry[] outline = [.. Outline];
        if (outline.Length < LeastPartsForContents)
        {
            return this;
        }

        int place = outline[1].Block;
        Block first = Blocks[place] is Heading heading ? heading with { NewPage = false } : Blocks[place];
        return this with { Blocks = [.. Blocks.Take(place), new Contents(), first, .. Blocks.Skip(place + 1)] };
    }

    private static OutlineEntry? EntryOf(Block block, int place) =>
        block switch
        {
            Title title => new(place, title.Population ?? title.Text, IsNested: false),
            Heading heading => new(place, heading.Text, heading.IsOfPopulation),
            _ => null,
        };
}
