using VoleFit.Requests;

namespace VoleFit.Reports.Drawing;

/// <summary>The size of the figures' own files. Their text is 7 points or more at any width.</summary>
internal sealed record FigureFormat(double WidthMm, int Dpi)
{
    public const double MmPerInch = 25.4;

    /// <summary>A journal's full page, and the width of a figure in the report.</summary>
    private const double FullWidthMm = 174;

    public static FigureFormat Usual { get; } = Of(new Options());

    /// <summary>In the units of <see cref="FigureArt"/>.</summary>
    public float Width => (float)(WidthMm / FullWidthMm * FigureArt.FullWidth);

    public static FigureFormat Of(Options options) =>
        new(options.GetOrDefault<double>(Option.FigureWidth), options.GetOrDefault<int>(Option.Dpi));

    public static double InMm(float units) => units / FigureArt.FullWidth * FullWidthMm;
}
