using ScottPlot;

namespace VoleFit.Reports.Figures;

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
internal static class Palette
{
    public static Color Blue { get; } = new(0, 114, 178);

    public static Color Red { get; } = new(213, 94, 0);

    public static Color Green { get; } = new(0, 158, 115);

    public static Color Orange { get; } = new(230, 159, 0);

    public static Color Sky { get; } = new(86, 180, 233);

    public static Color Purple { get; } = new(204, 121, 167);

    public static Color Ink { get; } = new(30, 30, 30);

    public static Color Grey { get; } = new(140, 140, 140);

    public static Color Pale { get; } = new(228, 228, 228);

    /// <summary>For an interval, through which what lies behind it shows.</summary>
    public static Color Band { get; } = Blue.WithAlpha(0.22);

    /// <summary>For the outcomes of a sweep. The last is shared by the rarer ones.</summary>
    public static Color[] Outcomes { get; } =
    [
        Sky,
        Orange,
        Green,
        Purple,
        Blue,
        Red,
        new(240, 228, 66),
        new(136, 34, 85),
        new(153, 153, 51),
        new(51, 34, 136),
        new(68, 170, 153),
    ];

    private static Color[] SeriesColours { get; } = [Blue, Orange, Green, Purple, Sky, Red, Ink];

    /// <summary>The colour of one of several series, counted from 0. The colours repeat after seven.</summary>
    public static Color Series(int index) => SeriesColours[index % SeriesColours.Length];
}
