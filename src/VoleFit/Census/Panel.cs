using VoleFit.Inference;

namespace VoleFit.Census;

/// <summary>
/// One population on a grid of sites × censuses, site after site. A cell that was not trapped is NaN: it is never
/// a zero, and never closes up the time axis.
/// </summary>
/// <param name="Sites">In order of their names.</param>
/// <param name="FirstYear">The year of the first census.</param>
/// <param name="PerYear">Slots in a year, for arithmetic. To tell kinds of census apart, ask the schedule.</param>
/// <param name="Values">The count or density of each cell.</param>
/// <param name="Efforts">The effort of each cell, or 1 where none is given.</param>
/// <param name="Measure">What the values are.</param>
internal sealed record Panel(
    string[] Sites,
    int FirstYear,
    int PerYear,
    double[] Values,
    double[] Efforts,
    Measure Measure
)
{
    public const int MostCells = 2_000_000;

    private const double HalfAnAnimal = 0.5;

    // Where in the year censuses are drawn. Spring and fall are put half a year apart.
    private const double SpringPlace = 0.25;
    private const double FallPlace = 0.75;
    private const int DecimalsOfDatedPlace = 4;

    /// <summary>What the user asked to add before taking logs, if anything.</summary>
    public double? GivenOffset { get; init; }

    public bool HasEffort { get; init; }

    /// <summary>It has both seasons, and their order is in doubt.</summary>
    public bool LooksSouthern { get; init; }

    /// <summary>The detection limit, where it is known, as it is in a simulation.</summary>
    public double? GivenLimit { get; init; }

    /// <summary>
    /// For dated censuses: every day on which any site was trapped. <see cref="PerYear"/> is then 12.
    /// </summary>
    public DateOnly[]? Dates { get; init; }

    /// <summary>For each cell, the animals taken out before the site's next census.</summary>
    public double[]? Removed { get; init; }

    /// <summary>Each covariate's value in every cell, or NaN.</summary>
    public IReadOnlyList<(string Name, double[] Values)> Covariates { get; init; } = [];

    /// <summary>Where each site is, if that is known. Empty for a simulation.</summary>
    public IReadOnlyList<Location?> Locations { get; init; } = [];

    /// <summary>Null unless the user named a column of methods.</summary>
    public TrappingMethods? Methods { get; init; }

    public Schedule Schedule
    {
        get
        {
            if (Dates is not null)
            {
                return Schedule.Dated;
            }

            return PerYear == Schedule.Seasonal.SlotsPerYear() ? Schedule.Seasonal : Schedule.Yearly;
        }
    }

    /// <summary>The length of each site's series, gaps included.</summary>
    public int Censuses => Values.Length / Sites.Length;

    public int LastYear => Year(Censuses - 1);

    public int Years => LastYear - FirstYear + 1;

    /// <summary>How many cells were trapped.</summary>
    public int Trapped => Values.Count(value => value >= 0);

    public int Zeros => Values.Count(value => value == 0);

    public double SmallestPositive => Values.Where(value => value > 0).DefaultIfEmpty(1).Min();

    /// <summary>A zero index means less than this.</summary>
    public double Limit => GivenLimit ?? SmallestPositive;

    /// <summary>The offset that a zero needs: half an animal, or half the smallest density.</summary>
    public double ZeroOffset => Measure == Measure.Count ? HalfAnAnimal : SmallestPositive / 2;

    /// <summary>What is added before taking logs.</summary>
    public double Offset => GivenOffset ?? (Zeros > 0 ? ZeroOffset : 0);

    /// <summary>Where priors on mean log abundance sit, so that the unit of effort does not matter.</summary>
    public double Centre => Stats.KnownMean(LogAbundance(Values, Measure == Measure.Count ? HalfAnAnimal : Offset));

    public string Unit
    {
        get
        {
            if (Measure == Measure.Density)
            {
                return "density index";
            }

            return HasEffort ? "catch per unit effort" : "catch per census";
        }
    }

    /// <summary>
    /// The grid has the sites and years of <paramref name="extent"/>, if the census is a part of that.
    /// </summary>
    public static Panel Of(CensusTable census, double? offset = null, CensusTable? extent = null) =>
        PanelBuilder.Build(census, offset, extent);

    /// <summary>A grid on which nothing is trapped yet.</summary>
    public static Panel Empty(string[] sites, int firstYear, int perYear, int censuses, Measure measure)
    {
        long cells = (long)sites.Length * censuses;
        if (cells > MostCells)
        {
            string size = $"{Words.Count(sites.Length, "site")} × {Words.Count(censuses, "census", "censuses")}";
            throw new InputException(
                $"{size} is more than the limit of {Words.Count(MostCells, "cell")}.",
                "Look for a mistyped year, or take fewer sites or years."
            );
        }

        double[] values = [.. Enumerable.Repeat(double.NaN, (int)cells)];
        double[] efforts = [.. Enumerable.Repeat(1.0, (int)cells)];
        return new(sites, firstYear, perYear, values, efforts, measure);
    }

    /// <summary>The place of one site's census in <see cref="Values"/> and the other arrays of cells.</summary>
    public int Cell(int site, int census) => (site * Censuses) + census;

    public int SiteOf(int cell) => cell / Censuses;

    public int CensusOf(int cell) => cell % Censuses;

    public bool IsTrapped(int cell) => Values[cell] >= 0;

    /// <summary>In how many years any site was trapped in this season.</summary>
    public int YearsTrapped(Season season)
    {
        IEnumerable<CensusRow> inSeason = ToRows().Where(row => row.Season == season);
        return inSeason.DistinctBy(row => row.Year).Count();
    }

    public int Year(int census) => Dates?[census].Year ?? (FirstYear + (census / PerYear));

    public Season SeasonOf(int census)
    {
        if (Schedule != Schedule.Seasonal)
        {
            return Season.None;
        }

        return census % 2 == 0 ? Season.Spring : Season.Fall;
    }

    /// <summary>In years, for drawing.</summary>
    public double Time(int census) => Year(census) + PlaceInYear(census);

    /// <summary>
    /// A census's place on an even grid of <see cref="PerYear"/> slots a year. Dated ones go by month.
    /// </summary>
    public int Slot(int census)
    {
        if (Dates is null)
        {
            return census;
        }

        DateOnly date = Dates[census];
        return (Schedule.Dated.SlotsPerYear() * (date.Year - FirstYear)) + date.Month - 1;
    }

    /// <summary>Series over the censuses as series over the slots, each the mean of its known values.</summary>
    public double[] BySlot(double[] cells)
    {
        if (Schedule != Schedule.Dated)
        {
            return cells;
        }

        int censuses = Censuses;
        int slotsPerSeries = Years * PerYear;
        var sums = new double[cells.Length / censuses * slotsPerSeries];
        var counts = new double[sums.Length];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            if (!double.IsNaN(cells[cell]))
            {
                int series = cell / censuses;
                int slot = (series * slotsPerSeries) + Slot(cell % censuses);
                sums[slot] += cells[cell];
                counts[slot]++;
            }
        }

        return [.. sums.Select((sum, slot) => sum / counts[slot])];
    }

    /// <summary>Observed log abundance, ln((value + offset)/effort).</summary>
    public double[] LogAbundance() => LogAbundance(Values, Offset);

    /// <summary>The same of other values on this grid, such as simulated ones.</summary>
    public double[] LogAbundance(double[] values, double offset)
    {
        var logs = new double[values.Length];
        for (int cell = 0; cell < logs.Length; cell++)
        {
            logs[cell] = Math.Log((values[cell] + offset) / Efforts[cell]);
        }

        return logs;
    }

    /// <summary>The censuses from the start of one year to the start of another.</summary>
    public Panel Between(int from, int until)
    {
        int first = CensusesBefore(from);
        int end = CensusesBefore(until);
        bool startsAtFirstDate = Schedule == Schedule.Dated && end > first;
        return this with
        {
            FirstYear = startsAtFirstDate ? Year(first) : from,
            Dates = Dates?[first..end],
            Values = Cut(Values),
            Efforts = Cut(Efforts),
            Removed = Removed is null ? null : Cut(Removed),
            Methods = Methods is null ? null : Methods with { OfCell = Cut(Methods.OfCell) },
            Covariates = [.. Covariates.Select(covariate => (covariate.Name, Cut(covariate.Values)))],
        };

        T[] Cut<T>(T[] cells) => [.. cells.Chunk(Censuses).SelectMany(series => series[first..end])];
    }

    /// <summary>A row for each cell that was trapped.</summary>
    public IEnumerable<CensusRow> ToRows() => Enumerable.Range(0, Values.Length).Where(IsTrapped).Select(RowOf);

    private CensusRow RowOf(int cell)
    {
        int census = CensusOf(cell);
        return new CensusRow(Sites[SiteOf(cell)], Year(census), SeasonOf(census))
        {
            Date = Dates?[census],
            Count = Measure == Measure.Count ? Values[cell] : double.NaN,
            Effort = HasEffort ? Efforts[cell] : double.NaN,
            Density = Measure == Measure.Density ? Values[cell] : double.NaN,
        };
    }

    private int CensusesBefore(int year) => Enumerable.Range(0, Censuses).Count(census => Year(census) < year);

    private double PlaceInYear(int census)
    {
        if (Dates is not null)
        {
            return Math.Round(Calendar.PlaceInYear(Dates[census]), DecimalsOfDatedPlace);
        }

        return SeasonOf(census) switch
        {
            Season.Spring => SpringPlace,
            Season.Fall => FallPlace,
            _ => 0,
        };
    }
}
