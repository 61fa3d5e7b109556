using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace VoleFit.Reports.Drawing;

/// <summary>A figure as a PNG, an SVG and a PDF, each of which knows its size on paper.</summary>
internal static partial class FigureFiles
{
    private const double PointsPerInch = 72;
    private const double MmPerMetre = 1000;
    private const int PngCompressionLevel = 2;

    /// <summary>A PNG's signature and its header, which every other chunk must follow.</summary>
    private const int PngHeaderBytes = 33;

    private const uint CrcPolynomial = 0xEDB88320;

    public static byte[] Png(FigureArt art, int dpi)
    {
        double pixelsPerUnit = FigureFormat.InMm(1) / FigureFormat.MmPerInch * dpi;
        int width = (int)Math.Round(art.Width * pixelsPerUnit);
        int height = (int)Math.Ceiling(art.Height * pixelsPerUnit);
        using var surface = SKSurface.Create(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale((float)pixelsPerUnit);
        surface.Canvas.DrawPicture(art.Picture);

        using SKPixmap pixels = surface.PeekPixels();

        // With no row filters a chart encodes four times faster, and is no larger.
        using SKData? png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, PngCompressionLevel));
        if (png is null)
        {
            throw new InvalidOperationException("A figure could not be encoded as a PNG.");
        }

        ReadOnlySpan<byte> bytes = png.AsSpan();
        return [.. bytes[..PngHeaderBytes], .. ResolutionChunk(dpi), .. bytes[PngHeaderBytes..]];
    }

    /// <summary>Its text stays text, so that it can be edited.</summary>
    public static byte[] Svg(FigureArt art)
    {
        using var bytes = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(art.Width, art.Height), bytes))
        {
            using var paper = new SKPaint { Color = SKColors.White };
            canvas.DrawRect(0, 0, art.Width, art.Height, paper);
            canvas.DrawPicture(art.Picture);
        }

        string size = string.Create(
            CultureInfo.InvariantCulture,
            $"width=\"{FigureFormat.InMm(art.Width):0.##}mm\" height=\"{FigureFormat.InMm(art.Height):0.##}mm\" viewBox=\"0 0 {art.Width} {art.Height}\""
        );
        string svg = SizeInPixels().Replace(Encoding.UTF8.GetString(bytes.ToArray()), size, count: 1);
        return Encoding.UTF8.GetBytes(InterAlone().Replace(svg, "font-family=\"Inter, Arial, sans-serif\""));
    }

    public static byte[] Pdf(FigureArt art)
    {
        float pointsPerUnit = (float)(FigureFormat.InMm(1) / FigureFormat.MmPerInch * PointsPerInch);
        using var bytes = new MemoryStream();
        using (var pdf = SKDocument.CreatePdf(bytes))
        {
            SKCanvas page = pdf.BeginPage(art.Width * pointsPerUnit, art.Height * pointsPerUnit);
            page.Scale(pointsPerUnit);
            page.DrawPicture(art.Picture);
            pdf.EndPage();
            pdf.Close();
        }

        return bytes.ToArray();
    }

    /// <summary>Skia writes no pHYs chunk. It holds the pixels in a metre, across and down.</summary>
    private static byte[] ResolutionChunk(int dpi)
    {
        const byte UnitIsMetre = 1;
        byte[] perMetre = BigEndian((uint)Math.Round(dpi * MmPerMetre / FigureFormat.MmPerInch));
        byte[] data = [.. perMetre, .. perMetre, UnitIsMetre];
        byte[] named = [.. "pHYs"u8, .. data];
        return [.. BigEndian((uint)data.Length), .. named, .. BigEndian(Crc32(named))];
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    private static uint Crc32(byte[] bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte one in bytes)
        {
            crc ^= one;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * CrcPolynomial);
            }
        }

        return ~crc;
    }

    [GeneratedRegex("width=\"[0-9.]+\" height=\"[0-9.]+\"")]
    private static partial Regex SizeInPixels();

    [GeneratedRegex("font-family=\"Inter[^\"]*\"")]
    private static partial Regex InterAlone();
}
