using ScottPlot;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>How often each design's studies were right, undecided and wrong.</summary>
internal static class PowerFigure
{
    private const string Caption =
        "The linear test's verdicts on simulated studies, half from each scenario, with 95% intervals.";
    private const float AxisHeight = 60;
    private const float DesignHeight = 40;

    // As shares of a design's row.
    private const double HalfBand = 0.42;
    private const double BetweenVerdicts = 0.24;

    private static readonly (string Name, Color Colour)[] Verdicts =
    [
        (PowerShares.Right, Palette.Blue),
        (PowerShares.Undecided, Palette.Grey),
        (PowerShares.Wrong, Palette.Red),
    ];

    private static readonly (double At, string Label)[] Quarters =
    [
        (0, "0%"),
        (0.25, "25%"),
        (0.5, "50%"),
        (0.75, "75%"),
        (1, "100%"),
    ];

    public static Figure Of(IReadOnlyList<DesignPower> designs, Func<DesignPower, string> nameOf)
    {
        string[] names = [.. designs.Select(nameOf)];
        Key[] legend =
        [
            .. Verdicts.Select((verdict, place) => new Key(verdict.Name, verdict.Colour, Marks.Point(place))),
        ];
        float height = AxisHeight + (DesignHeight * designs.Count);
        return new("power", Caption, Columns: 1, height, () => [Draw(designs, names)], legend);
    }

    private static Chart Draw(IReadOnlyList<DesignPower> designs, string[] names)
    {
        var chart = new Chart("Share of simulated studies", "") { XTicks = Quarters };
        chart.Rows(names).XRange(-0.02, 1.02);
        foreach ((int index, DesignPower design) in designs.Index())
        {
            int row = -index;
            chart.Box(0, 1, row - HalfBand, row + HalfBand, Palette.Pale.WithAlpha(0.4));
            foreach ((int place, (string name, Color colour)) in Verdicts.Index())
            {
                Share share = design.Shares[name];
                chart.Interval(
                    row + (BetweenVerdicts * (1 - place)),
                    share.Lower,
                    share.Value,
                    share.Upper,
                    colour,
                    Marks.Point(place)
                );
            }
        }

        return chart;
    }
}
