using System.Collections.Concurrent;
using ScottPlot;
using SkiaSharp;

namespace VoleFit.Reports.Drawing;

/// <summary>Inter, embedded so that a report looks the same on every machine, and installed fonts for names that it lacks.</summary>
internal sealed class Typefaces : IFontResolver
{
    private static readonly ConcurrentDictionary<int, SKTypeface?> Fallbacks = new();

    static Typefaces()
    {
        Fonts.FontResolvers.Clear();
        Fonts.FontResolvers.Add(new Typefaces());
        Fonts.Default = Family;
    }

    public static string Family => "Inter";

    public static SKTypeface Regular { get; } = Load("Inter-Regular.ttf");

    public static SKTypeface Bold { get; } = Load("Inter-Bold.ttf");

    /// <summary>A typeface that has this character, or null.</summary>
    public static SKTypeface? For(int character, bool bold)
    {
        SKTypeface own = bold ? Bold : Regular;
        return character < 127 || own.ContainsGlyph(character) ? own : Fallbacks.GetOrAdd(character, Search);
    }

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => weight >= FontWeight.SemiBold ? Bold : Regular;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => bold ? Bold : Regular;

    // Skia has no fallback of its own on Linux, so the installed families are scanned.
    private static SKTypeface? Search(int character) => Fallbacks.Values.FirstOrDefault(face => face?.ContainsGlyph(character) == true)
        ?? SKFontManager.Default.MatchCharacter(character)
        ?? SKFontManager.Default.FontFamilies.Order(StringComparer.Ordinal).Select(family => SKFontManager.Default.MatchFamily(family))
            .FirstOrDefault(face => face?.ContainsGlyph(character) == true);

    private static SKTypeface Load(string name)
    {
        using Stream stream = typeof(Typefaces).Assembly.GetManifestResourceStream(name)!;
        return SKTypeface.FromData(SKData.Create(stream));
    }
}
