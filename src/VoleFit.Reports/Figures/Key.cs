using ScottPlot;

namespace VoleFit.Reports.Figures;

/// <summary>One entry of a figure's legend.</summary>
internal sealed record Key(string Label, Color Colour, Mark Mark);

/// <summary>The shape that stands before a key's label.</summary>
internal enum Mark
{
    Line,
    Dashes,
    Dot,
    Ring,
    Area,
}
