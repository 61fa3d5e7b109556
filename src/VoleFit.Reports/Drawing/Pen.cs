using System.Globalization;
using System.Text;
using SkiaSharp;

namespace VoleFit.Reports.Drawing;

/// <summary>Measures, wraps and draws text, and remembers the characters that no font has.</summary>
internal sealed class Pen : IDisposable
{
    /// <summary>Lets a word fit a line that was measured for it, in spite of rounding.</summary>
    private const float RoundingAllowance = 0.01f;

    /// <summary>No label has room for more, so a longer one need not be measured at every length.</summary>
    private const int LongestLabel = 200;

    private readonly Dictionary<(SKTypeface Typeface, float Size), SKFont> fonts = [];
    private readonly Dictionary<(string Text, TextStyle Style), float> widths = [];
    private readonly SKPaint paint = new() { IsAntialias = true };

    /// <summary>The code points that were shown as their codes.</summary>
    public SortedSet<int> Missing { get; } = [];

    public float Width(string text, TextStyle style)
    {
        if (!widths.TryGetValue((text, style), out float width))
        {
            widths[(text, style)] = width = Runs(text, style).Sum(run => run.Width);
        }

        return width;
    }

    public void Draw(SKCanvas canvas, string text, float x, float baseline, TextStyle style)
    {
        paint.Color = style.Colour;
        foreach (Run run in Runs(text, style))
        {
            canvas.DrawText(run.Text, x, baseline, run.Font, paint);
            x += run.Width;
        }
    }

    public void DrawEndingAt(SKCanvas canvas, string text, float right, float baseline, TextStyle style) =>
        Draw(canvas, text, right - Width(text, style), baseline, style);

    public void Fill(SKCanvas canvas, float x, float y, float width, float height, uint colour)
    {
        paint.Color = colour;
        canvas.DrawRect(x, y, width, height, paint);
    }

    /// <summary>
    /// Breaks at spaces, and inside a word only when it is wider than a line. The indent is the first line's alone.
    /// </summary>
    public List<string> Wrap(string text, TextStyle style, float width, float indent = 0)
    {
        List<string> lines = [""];
        float used = indent;
        float spaceWidth = Width(" ", style);
        foreach (string word in text.Split(' '))
        {
            bool followsSpace = lines[^1].Length > 0;
            foreach (string piece in UnbreakablePieces(word, style, width))
            {
                float gap = followsSpace ? spaceWidth : 0;
                float pieceWidth = Width(piece, style);
                bool overflows = used + gap + pieceWidth > width + RoundingAllowance;
                if (overflows && used > 0)
                {
                    lines.Add(piece);
                    used = pieceWidth;
                }
                else
                {
                    lines[^1] += followsSpace ? " " + piece : piece;
                    used += pieceWidth + gap;
                }

                followsSpace = false;
            }
        }

        return lines;
    }

    /// <summary>Cuts the end off a text that is too wide, and marks the cut. The first character is kept.</summary>
    public string Shorten(string text, TextStyle style, float width)
    {
        Rune[] kept = [.. text.EnumerateRunes().Take(LongestLabel)];
        string shown = text;
        while (kept.Length > 1 && Width(shown, style) > width)
        {
            kept = kept[..^1];
            shown = string.Concat(kept) + "…";
        }

        return shown;
    }

    /// <summary>Wraps a text into so many lines at most, and shortens the last if there is more.</summary>
    public string[] Fit(string text, TextStyle style, float width, int mostLines)
    {
        List<string> lines = Wrap(text, style, width);
        if (lines.Count <= mostLines)
        {
            return [.. lines];
        }

        string rest = string.Join(' ', lines.Skip(mostLines - 1));
        return [.. lines.Take(mostLines - 1), Shorten(rest, style, width)];
    }

    public void Dispose()
    {
        paint.Dispose();
        foreach (SKFont font in fonts.Values)
        {
            font.Dispose();
        }
    }

    private string[] UnbreakablePieces(string word, TextStyle style, float lineWidth)
    {
        if (Width(word, style) > lineWidth)
        {
            return [.. word.EnumerateRunes().Select(character => character.ToString())];
        }

        return [word];
    }

    /// <summary>Splits a text where its typeface changes. A character that no font has becomes its code.</summary>
    private List<Run> Runs(string text, TextStyle style)
    {
        List<Run> runs = [];
        var characters = new StringBuilder();
        SKTypeface? current = null;
        foreach (Rune character in Words.Printable(text).EnumerateRunes())
        {
            SKTypeface? found = Typefaces.For(character.Value, style);
            SKTypeface typeface = found ?? Typefaces.Regular;
            if (typeface != current)
            {
                EndRun();
                current = typeface;
            }

            if (found is null)
            {
                Missing.Add(character.Value);
                characters.Append(CultureInfo.InvariantCulture, $"[{character.Value:X4}]");
            }
            else
            {
                characters.Append(character.ToString());
            }
        }

        EndRun();
        return runs;

        void EndRun()
        {
            if (current is not null)
            {
                runs.Add(new Run(Font(current, style.Size), characters.ToString()));
                characters.Clear();
            }
        }
    }

    private SKFont Font(SKTypeface typeface, float size)
    {
        if (!fonts.TryGetValue((typeface, size), out SKFont? font))
        {
            // Without hinting, a text has the same proportions at every scale, in the PDF and in a PNG.
            font = new SKFont(typeface, size)
            {
                Subpixel = true,
                LinearMetrics = true,
                Hinting = SKFontHinting.None,
            };
            fonts[(typeface, size)] = font;
        }

        return font;
    }

    /// <summary>A stretch of text in one font.</summary>
    private readonly record struct Run(SKFont Font, string Text)
    {
        public float Width => Font.MeasureText(Text);
    }
}
