using VoleFit.Inference;

namespace VoleFit.Census;

/// <summary>
/// One population on a grid of sites × censuses, site after site. A cell that was not trapped is NaN: it is never
/// a zero, and never closes up the time axis.
/// </summary>
internal sealed record Panel(string[] Sites, int FirstYear, int PerYear, double[] Values, double[] Efforts, Measure Measure)
{
    public const int MostCells = 2_000_000;

    /// <summary>What the user asked to add before taking logs, if anything.</summary>
    public double? GivenOffset { get; init; }

    public bool HasEffort { get; init; }

    /// <summary>The detection limit, where it is known, as it is in a simulation.</summary>
    public double? GivenLimit { get; init; }

    /// <summary>For dated censuses: every day on which any site was trapped. <see cref="PerYear"/> is then 12.</summary>
    public DateOnly[]? Dates { get; init; }

    /// <summary>For each cell, the animals taken out before the site's next census.</summary>
    public double[]? Removed { get; init; }

    /// <summary>Each covariate's value in every cell, or NaN.</summary>
    public IReadOnlyList<(string Name, double[] Values)> Covariates { get; init; } = [];

    public Schedule Schedule
    {
        get
        {
            if (Dates is not null)
            {
                return Schedule.Dated;
            }

            return PerYear == 2 ? Schedule.Seasonal : Schedule.Yearly;
        }
    }

    public int Censuses => Values.Length / Sites.Length;

    public int Years => Year(Censuses - 1) - FirstYear + 1;

    public int Trapped => Values.Count(value => value >= 0);

    public int Zeros => Values.Count(value => value == 0);

    public double SmallestPositive => Values.Where(value => value > 0).DefaultIfEmpty(1).Min();

    /// <summary>A zero index means less than this.</summary>
    public double Limit => GivenLimit ?? SmallestPositive;

    /// <summary>The offset that a zero needs: half an animal, or half the smallest density.</summary>
    public double ZeroOffset => Measure == Measure.Count ? 0.5 : SmallestPositive / 2;

    public double Offset => GivenOffset ?? (Zeros > 0 ? ZeroOffset : 0);

    /// <summary>Where priors on mean log abundance sit, so that the unit of effort does not matter.</summary>
    public double Centre => Stats.KnownMean(LogAbundance(Values, Measure == Measure.Count ? 0.5 : Offset));

    public string Unit => Measure == Measure.Density ? "density index" : HasEffort ? "catch per unit effort" : "catch per census";

    /// <summary>The grid has the sites and years of <paramref name="extent"/>, if the census is a part of that.</summary>
    public static Panel Of(CensusTable census, double? offset = null, CensusTable? extent = null)
    {
        CensusRow[] rows = [.. census.Rows.Where(row => census.Value(row) >= 0)];
        if (rows.Length == 0)
        {
            throw new InputException("no census was trapped: every value is blank or has no effort. Check the file and the options that choose from it.");
        }

        CensusRow[] all = extent is null ? rows : [.. extent.Rows.Where(row => extent.Value(row) >= 0)];
        string[] sites = [.. all.Select(row => row.Site).Distinct().Order(StringComparer.Ordinal)];
        Dictionary<string, int> place = sites.Index().ToDictionary(site => site.Item, site => site.Index);
        int first = all.Min(row => row.Year), perYear = rows[0].Season == Season.None ? 1 : 2, censuses = perYear * (all.Max(row => row.Year) - first + 1);
        DateOnly[]? dates = all[0].Date is null ? null : [.. all.Select(row => row.Date!.Value).Distinct().Order()];
        (perYear, censuses) = dates is null ? (perYear, censuses) : (12, dates.Length);
        Panel panel = Empty(sites, first, perYear, censuses, census.Measure);
        panel = panel with
        {
            Dates = dates,
            Removed = census.Rows.Any(row => row.Removed > 0) ? new double[panel.Values.Length] : null,
            Covariates = [.. census.Covariates.Select(name => (name, (double[])panel.Values.Clone()))],
            GivenOffset = offset,
            HasEffort = census.Measure == Measure.Count && rows.Any(row => row.Effort > 0),
        };
        foreach (CensusRow row in census.Rows.Where(row => place.ContainsKey(row.Site)))
        {
            int k = dates is null ? (perYear * (row.Year - first)) + (row.Season == Season.Fall ? 1 : 0) : Array.BinarySearch(dates, row.Date!.Value);
            int before = dates is not null && k < 0 ? ~k - 1 : k, cell = (place[row.Site] * censuses) + k;
            if (row.Removed > 0 && before >= 0 && before < censuses)
            {
                panel.Removed![cell - k + before] += row.Removed;
            }

            for (int i = 0; i < panel.Covariates.Count && k >= 0 && k < censuses; i++)
            {
                panel.Covariates[i].Values[cell] = row.Covariates[i];
            }

            if (census.Value(row) >= 0)
            {
                (panel.Values[cell], panel.Efforts[cell]) = (census.Value(row), panel.HasEffort && row.Effort > 0 ? row.Effort : 1);
            }
        }

        return offset == 0 && panel.Zeros > 0
            ? throw new InputException("--offset 0 cannot be used, since the census has zeros and a zero has no logarithm. Leave the option out, or give a positive offset.")
            : panel;
    }

    public static Panel Empty(string[] sites, int firstYear, int perYear, int censuses, Measure measure)
    {
        long cells = (long)sites.Length * censuses;
        return cells > MostCells
            ? throw new InputException($"{Words.Count(sites.Length, "site")} × {Words.Count(censuses, "census", "censuses")} is more than the limit of {Words.Count(MostCells, "cell")}. Look for a mistyped year, or take fewer sites or years.")
            : new(sites, firstYear, perYear, [.. Enumerable.Repeat(double.NaN, (int)cells)], [.. Enumerable.Repeat(1.0, (int)cells)], measure);
    }

    /// <summary>The place of one site's census in <see cref="Values"/> and the other arrays of cells.</summary>
    public int Cell(int site, int census) => (site * Censuses) + census;

    public int SiteOf(int cell) => cell / Censuses;

    public int CensusOf(int cell) => cell % Censuses;

    public bool IsTrapped(int cell) => Values[cell] >= 0;

    public int YearsTrapped(Season season) => ToRows().Where(row => row.Season == season).Select(row => row.Year).Distinct().Count();

    public int Year(int census) => Dates?[census].Year ?? (FirstYear + (census / PerYear));

    /// <summary>A census's place on an even grid of <see cref="PerYear"/> slots a year. Dated censuses go by their month.</summary>
    public int Slot(int census) => Dates is null ? census : (12 * (Dates[census].Year - FirstYear)) + Dates[census].Month - 1;

    /// <summary>Series over the censuses as series over the slots, each the mean of its known values.</summary>
    public double[] BySlot(double[] cells)
    {
        if (Dates is null)
        {
            return cells;
        }

        int n = Censuses, slots = Years * PerYear;
        double[] sums = new double[cells.Length / n * slots], counts = new double[sums.Length];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            if (!double.IsNaN(cells[cell]))
            {
                int slot = (cell / n * slots) + Slot(cell % n);
                (sums[slot], counts[slot]) = (sums[slot] + cells[cell], counts[slot] + 1);
            }
        }

        return [.. sums.Select((sum, slot) => sum / counts[slot])];
    }

    public Season SeasonOf(int census) => PerYear != 2 ? Season.None : census % 2 == 0 ? Season.Spring : Season.Fall;

    /// <summary>In years, for drawing. Spring and fall are put half a year apart.</summary>
    public double Time(int census) => Year(census) + (Dates is not null ? Math.Round(Calendar.PlaceInYear(Dates[census]), 4) : PerYear == 1 ? 0 : census % 2 == 0 ? 0.25 : 0.75);

    /// <summary>Observed log abundance, ln((value + offset)/effort).</summary>
    public double[] LogAbundance() => LogAbundance(Values, Offset);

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
        int n = Censuses, first = Enumerable.Range(0, n).Count(k => Year(k) < from), end = Enumerable.Range(0, n).Count(k => Year(k) < until);
        double[] Cut(double[] cells) => [.. cells.Chunk(n).SelectMany(site => site[first..end])];
        return this with
        {
            FirstYear = Dates is not null && end > first ? Year(first) : from,
            Dates = Dates?[first..end],
            Values = Cut(Values),
            Efforts = Cut(Efforts),
            Removed = Removed is null ? null : Cut(Removed),
            Covariates = [.. Covariates.Select(covariate => (covariate.Name, Cut(covariate.Values)))],
        };
    }

    public IEnumerable<CensusRow> ToRows() => Values.Index().Where(cell => cell.Item >= 0).Select(cell =>
        new CensusRow(Sites[cell.Index / Censuses], Year(cell.Index % Censuses), SeasonOf(cell.Index % Censuses))
        {
            Date = Dates?[cell.Index % Censuses],
            Count = Measure == Measure.Count ? cell.Item : double.NaN,
            Effort = HasEffort ? Efforts[cell.Index] : double.NaN,
            Density = Measure == Measure.Density ? cell.Item : double.NaN,
        });
}
