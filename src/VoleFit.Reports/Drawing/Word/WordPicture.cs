using A = DocumentFormat.OpenXml.Drawing;
using Inline = DocumentFormat.OpenXml.Drawing.Wordprocessing;
using P = DocumentFormat.OpenXml.Drawing.Pictures;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace VoleFit.Reports.Drawing;

/// <summary>A figure in the line of a Word file's text.</summary>
internal static class WordPicture
{
    private const double EmusPerMm = 36_000;

    /// <summary>A taller one would leave its caption no room on the page.</summary>
    private const double TallestMm = 215;

    private const string PictureKind = "http://schemas.openxmlformats.org/drawingml/2006/picture";

    public static W.Drawing Of(FigureArt art, string imageId, int number)
    {
        double scale = EmusPerMm * Math.Min(1, TallestMm / FigureFormat.InMm(art.Height));
        long width = (long)(scale * FigureFormat.InMm(art.Width));
        long height = (long)(scale * FigureFormat.InMm(art.Height));
        string name = $"Figure {number}";
        var picture = new P.Picture(
            new P.NonVisualPictureProperties(
                new P.NonVisualDrawingProperties { Id = (uint)number, Name = name },
                new P.NonVisualPictureDrawingProperties()
            ),
            new P.BlipFill(new A.Blip { Embed = imageId }, new A.Stretch(new A.FillRectangle())),
            new P.ShapeProperties(
                new A.Transform2D(new A.Offset { X = 0, Y = 0 }, new A.Extents { Cx = width, Cy = height }),
                new A.PresetGeometry { Preset = A.ShapeTypeValues.Rectangle }
            )
        );
        var described = new Inline.DocProperties
        {
            Id = (uint)number,
            Name = name,
            Description = $"{name}, described in its caption",
        };
        var graphic = new A.Graphic(new A.GraphicData(picture) { Uri = PictureKind });
        return new(new Inline.Inline(new Inline.Extent { Cx = width, Cy = height }, described, graphic));
    }
}
