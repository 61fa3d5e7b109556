using System.Collections.Concurrent;
using ScottPlot;
using SkiaSharp;

namespace VoleFit.Reports.Drawing;

/// <summary>
/// Inter, embedded so that a report looks the same on every machine, and installed fonts for names that it lacks.
/// </summary>
internal sealed class Typefaces : IFontResolver
{
    private const int LastPrintableAscii = '~';

    private static readonly ConcurrentDictionary<int, SKTypeface?> Fallbacks = new();

    // ScottPlot uses the system's fonts until its resolvers are replaced.
    static Typefaces()
    {
        Fonts.FontResolvers.Clear();
        Fonts.FontResolvers.Add(new Typefaces());
        Fonts.Default = Family;
    }

    /// <summary>A property and no constant, so that reading it runs the static constructor.</summary>
    public static string Family => "Inter";

    public static SKTypeface Regular { get; } = Load("Inter-Regular.ttf");

    public static SKTypeface Bold { get; } = Load("Inter-Bold.ttf");

    /// <summary>A typeface that has this character, or null.</summary>
    public static SKTypeface? For(int character, TextStyle style)
    {
        SKTypeface inter = style.Bold ? Bold : Regular;
        if (character <= LastPrintableAscii || inter.ContainsGlyph(character))
        {
            return inter;
        }

        return Fallbacks.GetOrAdd(character, FindFallback);
    }

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        weight >= FontWeight.SemiBold ? Bold : Regular;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => bold ? Bold : Regular;

    /// <summary>Prefers a typeface that is already in use, so that a name is set in one.</summary>
    private static SKTypeface? FindFallback(int character) =>
        FirstWith(character, Fallbacks.Values)
        ?? SKFontManager.Default.MatchCharacter(character)
        ?? FirstWith(character, Installed());

    // Skia has no fallback of its own on Linux, so the installed families are scanned.
    private static IEnumerable<SKTypeface?> Installed()
    {
        SKFontManager manager = SKFontManager.Default;
        return manager.FontFamilies.Order(StringComparer.Ordinal).Select(family => manager.MatchFamily(family));
    }

    private static SKTypeface? FirstWith(int character, IEnumerable<SKTypeface?> typefaces) =>
        typefaces.FirstOrDefault(typeface => typeface is not null && typeface.ContainsGlyph(character));

    private static SKTypeface Load(string name)
    {
        using Stream? stream = typeof(Typefaces).Assembly.GetManifestResourceStream(name);
        if (stream is null)
        {
            throw new InvalidOperationException($"The font {name} is not embedded in this build.");
        }

        return SKTypeface.FromData(SKData.Create(stream));
    }
}
