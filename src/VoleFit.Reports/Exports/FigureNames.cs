using System.Text;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Exports;

/// <summary>The names of the figures' files, such as abundance_bank-vole-north.</summary>
internal static class FigureNames
{
    /// <summary>In characters, which may take four bytes each of the 255 that a name can have.</summary>
    private const int LongestOwner = 48;

    /// <summary>Only a name with an owner has an underscore, so none can be taken for a numbered one.</summary>
    public static Dictionary<Figure, string> Of(IEnumerable<Figure> figures)
    {
        Dictionary<Figure, string> names = [];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (Figure figure in figures)
        {
            string wanted = figure.Owner is { } owner ? $"{owner.Kind}_{Slug(owner.Whose)}" : figure.Name;
            string name = wanted;
            for (int copy = 2; !taken.Add(name); copy++)
            {
                name = $"{wanted}_{copy}";
            }

            names[figure] = name;
        }

        return names;
    }

    /// <summary>A user's words, with nothing that a path or a shell would read as more than a name.</summary>
    private static string Slug(string words)
    {
        static string Kept(Rune character) =>
            Rune.IsLetterOrDigit(character) ? $"{Rune.ToLowerInvariant(character)}" : " ";
        string plain = string.Concat(words.EnumerateRunes().Take(LongestOwner).Select(Kept));
        return string.Join('-', plain.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
