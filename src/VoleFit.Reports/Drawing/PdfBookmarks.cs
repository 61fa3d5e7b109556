using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>
/// Skia writes no bookmarks, so they are appended to its PDF as an incremental update (ISO 32000-1, 7.5.6 and 12.3.3).
/// They lead to the named destinations that <see cref="PdfContents"/> drew.
/// </summary>
internal static partial class PdfBookmarks
{
    public static byte[] Add(byte[] pdf, OutlineEntry[] outline)
    {
        if (outline.Length == 0)
        {
            return pdf;
        }

        // In Latin-1 a character is a byte, so places in the text are places in the file.
        string file = Encoding.Latin1.GetString(pdf);
        Match trailer = Trailer().Match(file, file.LastIndexOf("trailer", StringComparison.Ordinal));
        int Number(string name) => int.Parse(trailer.Groups[name].Value, CultureInfo.InvariantCulture);
        int catalogue = Number("root");
        int root = Number("size");

        SortedDictionary<int, string> objects = Tree(outline, root);
        objects[catalogue] = $"<</Outlines {root} 0 R\n{EntriesOf(catalogue, file)}";
        var update = new StringBuilder("\n");
        var table = new StringBuilder("xref\n");
        foreach ((int number, string body) in objects)
        {
            table.Append(CultureInfo.InvariantCulture, $"{number} 1\n{pdf.Length + update.Length:D10} 00000 n \n");
            update.Append(CultureInfo.InvariantCulture, $"{number} 0 obj\n{body}\nendobj\n");
        }

        int tableStart = pdf.Length + update.Length;
        string ending =
            $"trailer\n<</Size {objects.Keys.Max() + 1} /Root {catalogue} 0 R{trailer.Groups["rest"].Value} "
            + $"/Prev {Number("table")}>>\nstartxref\n{tableStart}\n%%EOF\n";
        return [.. pdf, .. Encoding.Latin1.GetBytes($"{update}{table}{ending}")];
    }

    /// <summary>A dictionary's text after its opening brackets.</summary>
    private static string EntriesOf(int number, string file)
    {
        string opening = $"\n{number} 0 obj\n<<";
        int start = file.LastIndexOf(opening, StringComparison.Ordinal) + opening.Length;
        return file[start..file.IndexOf("\nendobj", start, StringComparison.Ordinal)];
    }

    /// <summary>The root has the first number, and the entries the next ones, in their order.</summary>
    private static SortedDictionary<int, string> Tree(OutlineEntry[] outline, int root)
    {
        Dictionary<int, List<int>> children = new() { [root] = [] };
        foreach ((int index, OutlineEntry entry) in outline.Index())
        {
            int parent = entry.IsNested && children[root].Count > 0 ? children[root][^1] : root;
            children[parent].Add(root + 1 + index);
            children[root + 1 + index] = [];
        }

        // A negative count starts the entry closed.
        string Family(int parent, int sign) =>
            children[parent] is { Count: > 0 } own
                ? $" /First {own[0]} 0 R /Last {own[^1]} 0 R /Count {sign * own.Count}"
                : "";

        SortedDictionary<int, string> objects = new() { [root] = $"<</Type /Outlines{Family(root, sign: 1)}>>" };
        foreach ((int parent, List<int> siblings) in children)
        {
            foreach ((int place, int number) in siblings.Index())
            {
                OutlineEntry entry = outline[number - root - 1];
                string title = Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(Words.Printable(entry.Text)));
                string before = place > 0 ? $" /Prev {siblings[place - 1]} 0 R" : "";
                string after = place < siblings.Count - 1 ? $" /Next {siblings[place + 1]} 0 R" : "";
                objects[number] =
                    $"<</Title <FEFF{title}> /Parent {parent} 0 R /Dest /{entry.Anchor}"
                    + $"{before}{after}{Family(number, sign: -1)}>>";
            }
        }

        return objects;
    }

    [GeneratedRegex(@"/Size (?<size>\d+)\s+/Root (?<root>\d+) 0 R(?<rest>[\s\S]*?)>>\s+startxref\s+(?<table>\d+)")]
    private static partial Regex Trailer();
}
