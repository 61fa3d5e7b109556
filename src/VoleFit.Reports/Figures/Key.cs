using ScottPlot;

namespace VoleFit.Reports.Figures;

/// <summary>One entry of a figure's legend.</summary>
internal sealed record Key(string Label, Color Colour, Mark Mark);

/// <summary>The shape of a line, a point or an area. Series differ in it as well as in colour, for print in grey.</summary>
internal enum Mark
{
    Line,
    Dashes,
    Dotted,
    DashDot,
    Dot,
    Ring,
    Triangle,
    Square,
    Diamond,
    Area,

    /// <summary>An area with the hatching of its colour.</summary>
    Tile,
}
