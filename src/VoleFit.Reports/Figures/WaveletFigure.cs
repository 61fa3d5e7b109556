using ScottPlot;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>At which periods a census swings, year by year.</summary>
internal static class WaveletFigure
{
    private const string Caption =
        "The wavelet spectrum of the yearly catch: how strongly it swings at each period, in each year, as a multiple "
        + "of its variance. A cycle is a bright band. White lines enclose what red noise reaches one time in twenty, "
        + "so a twentieth of the map is enclosed by chance. In the veiled corners, outside the cone, the ends of the "
        + "census weaken the power.";

    private static readonly double[] MarkedPeriods = [2, 3, 4, 5, 6, 8, 12, 16, 24, 32];

    public static Figure Of(WaveletSpectrum spectrum)
    {
        var scale = new HeatScale(spectrum.Power.SelectMany(row => row).Append(0));
        return new(
            "wavelet",
            Caption,
            Columns: 1,
            RowHeight: 230,
            () => [Map(spectrum, scale)],
            scale.Legend(" × variance")
        );
    }

    private static Chart Map(WaveletSpectrum spectrum, HeatScale scale)
    {
        var grid = new Grid(spectrum);
        var chart = new Chart("Year", "Period (years)")
        {
            WholeX = true,
            YTicks = [.. MarkedPeriods.Select(period => (Math.Log2(period), $"{period}"))],
        };
        chart.Tiles([
            .. grid.Cells.Select(cell => (grid.Place(cell), scale.Shade(spectrum.Power[cell.Period][cell.Year]))),
        ]);
        foreach (Cell cell in grid.Cells.Where(grid.StandsOut))
        {
            Outline(chart, grid, cell);
        }

        CoordinateRect first = grid.Place(grid.Cells[0]);
        CoordinateRect last = grid.Place(grid.Cells[^1]);
        IEnumerable<Coordinates> cone = spectrum.Years.Zip(spectrum.Cone, (year, period) =>
            new Coordinates(year, Math.Clamp(Math.Log2(period), first.Bottom, last.Top))
        );
        Coordinates[] outside =
        [
            new(first.Left, last.Top),
            new(first.Left, first.Bottom),
            .. cone,
            new(last.Right, first.Bottom),
            new(last.Right, last.Top),
        ];
        chart.Area(outside, Colors.White.WithAlpha(0.55));
        return chart.XRange(first.Left, last.Right).YRange(first.Bottom, last.Top);
    }

    /// <summary>Draws the sides of a cell that border on cells which do not stand out.</summary>
    private static void Outline(Chart chart, Grid grid, Cell cell)
    {
        CoordinateRect place = grid.Place(cell);
        void Side(Cell neighbour, double[] xs, double[] ys)
        {
            if (!grid.StandsOut(neighbour))
            {
                chart.Line(xs, ys, Colors.White, 1.4f);
            }
        }

        Side(cell with { Year = cell.Year - 1 }, [place.Left, place.Left], [place.Bottom, place.Top]);
        Side(cell with { Year = cell.Year + 1 }, [place.Right, place.Right], [place.Bottom, place.Top]);
        Side(cell with { Period = cell.Period - 1 }, [place.Left, place.Right], [place.Bottom, place.Bottom]);
        Side(cell with { Period = cell.Period + 1 }, [place.Left, place.Right], [place.Top, place.Top]);
    }

    private readonly record struct Cell(int Period, int Year);

    /// <summary>The spectrum's cells, on an axis of log2 period.</summary>
    private sealed class Grid(WaveletSpectrum spectrum)
    {
        private readonly double shortest = Math.Log2(spectrum.Periods[0]);
        private readonly double step =
            Math.Log2(spectrum.Periods[^1] / spectrum.Periods[0]) / (spectrum.Periods.Length - 1);

        public Cell[] Cells { get; } =
        [
            .. from period in Enumerable.Range(0, spectrum.Periods.Length)
            from year in Enumerable.Range(0, spectrum.Years.Length)
            select new Cell(period, year),
        ];

        public CoordinateRect Place(Cell cell)
        {
            double year = spectrum.Years[cell.Year];
            double middle = shortest + (cell.Period * step);
            return new(year - 0.5, year + 0.5, middle - (step / 2), middle + (step / 2));
        }

        public bool StandsOut(Cell cell)
        {
            bool hasPeriod = cell.Period >= 0 && cell.Period < spectrum.Periods.Length;
            bool hasYear = cell.Year >= 0 && cell.Year < spectrum.Years.Length;
            return hasPeriod && hasYear && spectrum.StandsOut(cell.Period, cell.Year);
        }
    }
}
