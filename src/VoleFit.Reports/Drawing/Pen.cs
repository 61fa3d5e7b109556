using System.Globalization;
using System.Text;
using SkiaSharp;

namespace VoleFit.Reports.Drawing;

internal readonly record struct TextStyle(float Size, bool Bold = false, uint Colour = 0xFF1A1A1A)
{
    public float Leading => Size * 1.38f;
}

/// <summary>Measures, wraps and draws text, and remembers the characters that no font has.</summary>
internal sealed class Pen : IDisposable
{
    private readonly Dictionary<(SKTypeface, float), SKFont> fonts = [];
    private readonly SKPaint paint = new() { IsAntialias = true };

    public SortedSet<int> Missing { get; } = [];

    public float Width(string text, TextStyle style) => Runs(text, style).Sum(run => run.Font.MeasureText(run.Text));

    public void Draw(SKCanvas canvas, string text, float x, float baseline, TextStyle style)
    {
        paint.Color = style.Colour;
        foreach ((SKFont font, string run) in Runs(text, style))
        {
            canvas.DrawText(run, x, baseline, font, paint);
            x += font.MeasureText(run);
        }
    }

    public void Fill(SKCanvas canvas, float x, float y, float width, float height, uint colour)
    {
        paint.Color = colour;
        canvas.DrawRect(x, y, width, height, paint);
    }

    /// <summary>Breaks at spaces, and inside a word only when it is wider than a line.</summary>
    public List<string> Wrap(string text, TextStyle style, float width, float indent = 0)
    {
        List<string> lines = [""];
        float used = indent, space = Width(" ", style);
        foreach (string word in text.Split(' '))
        {
            bool tooLong = Width(word, style) > width;
            foreach ((int i, string piece) in (tooLong ? word.EnumerateRunes().Select(rune => rune.ToString()) : [word]).Index())
            {
                bool spaced = i == 0 && lines[^1].Length > 0;
                float needs = Width(piece, style);
                if (used > 0 && used + (spaced ? space : 0) + needs > width + 0.01f)
                {
                    lines.Add("");
                    (used, spaced) = (0, false);
                }

                lines[^1] += spaced ? " " + piece : piece;
                used += needs + (spaced ? space : 0);
            }
        }

        return lines;
    }

    public string Shorten(string text, TextStyle style, float width)
    {
        Rune[] kept = [.. text.EnumerateRunes().Take(200)];
        while (kept.Length > 1 && Width(text, style) > width)
        {
            kept = kept[..^1];
            text = string.Concat(kept) + "…";
        }

        return text;
    }

    public void Dispose()
    {
        paint.Dispose();
        foreach (SKFont font in fonts.Values)
        {
            font.Dispose();
        }
    }

    private List<(SKFont Font, string Text)> Runs(string text, TextStyle style)
    {
        List<(SKFont Font, string Text)> runs = [];
        var run = new StringBuilder();
        SKTypeface? current = null;
        void Close()
        {
            if (current is not null)
            {
                SKFont font = fonts.GetValueOrDefault((current, style.Size))
                    ?? (fonts[(current, style.Size)] = new(current, style.Size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None });
                runs.Add((font, run.ToString()));
                run.Clear();
            }
        }

        foreach (Rune rune in Words.Printable(text).EnumerateRunes())
        {
            SKTypeface? found = Typefaces.For(rune.Value, style.Bold);
            SKTypeface face = found ?? Typefaces.Regular;
            if (face != current)
            {
                Close();
                current = face;
            }

            _ = found is not null ? run.Append(rune.ToString()) : run.Append(CultureInfo.InvariantCulture, $"[{rune.Value:X4}]");
            _ = found is null && Missing.Add(rune.Value);
        }

        Close();
        return runs;
    }
}
