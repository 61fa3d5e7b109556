using VoleFit.Census;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Cautions on the census itself, whatever is fitted to it.</summary>
internal static class CensusCautions
{
    public static IEnumerable<Caution> Of(CensusTable census, Panel panel, Trend? trend, bool hasPriors)
    {
        if (trend is { Flagged: true })
        {
            yield return trend.Step is { } step ? new HasStep(step) : HasTrend.Of(trend, panel.Years);
        }

        if (LinkedYears.Of(panel) is { Count: > 1 } periods)
        {
            yield return new UnlinkedPeriods(periods);
        }

        if (panel.LooksSouthern)
        {
            yield return new MaybeSouthern();
        }

        int years = panel.ToRows().DistinctBy(row => row.Year).Count();
        if (years < Thresholds.FewYears && panel.Schedule != Schedule.Dated)
        {
            yield return new FewYears(years, hasPriors);
        }

        if (panel.Zeros > Thresholds.MostlyZeros * panel.Trapped)
        {
            yield return new MostlyZeros(ShareOfZeros(panel));
        }

        string[] empty = [.. panel.Sites.Where((_, site) => CaughtNothing(panel, site))];
        if (empty.Length > 0)
        {
            yield return new EmptySites(empty);
        }

        string[] untrapped = [.. census.Rows.Select(row => row.Site).Except(panel.Sites)];
        if (untrapped.Length > 0)
        {
            yield return new UntrappedSites(untrapped);
        }
    }

    /// <summary>For a model of one place.</summary>
    public static IEnumerable<Caution> OfPooling(CensusTable census)
    {
        int sites = census.Rows.DistinctBy(row => row.Site).Count();
        return sites > 1 ? [new PooledSites(sites, census.Measure)] : [];
    }

    public static IEnumerable<Caution> ForEvidence(Panel panel) =>
        ShareOfZeros(panel) > Thresholds.ZerosForEvidence ? [new ZerosWeakenTest(ShareOfZeros(panel))] : [];

    public static IEnumerable<Caution> OfYearCovered(double share) =>
        share >= Thresholds.YearCovered ? [] : [new PartOfYearSeen(share)];

    public static IEnumerable<Caution> OfForecastYears(int years) =>
        years < Thresholds.FewForecastYears ? [new FewForecastYears(years)] : [];

    private static double ShareOfZeros(Panel panel) => panel.Zeros / (double)panel.Trapped;

    private static bool CaughtNothing(Panel panel, int site) =>
        !panel.Values.Skip(site * panel.Censuses).Take(panel.Censuses).Any(value => value > 0);
}

/// <summary>The slope is in log abundance a year, of the fitted line or of the catches.</summary>
internal sealed record HasTrend(double Slope, int Years, bool IsOfFit) : Caution("trend")
{
    public override Phrase Text =>
        $"Abundance has a trend: {(IsOfFit ? "the fitted line" : "the catch")} {(Slope > 0 ? "rises" : "falls")} by about "
        + $"{Words.Number(PercentAYear, 2)}% a year, or {Words.Number(Fold, 2)}-fold over the census. "
        + $"The model assumes none, and mistakes a trend for weak regulation. Try a steadier period with {Option.Years}.";

    /// <summary>Zeros flatten the catches' slope, and the model may flatten the line's, so the steeper is quoted.</summary>
    public static HasTrend Of(Trend trend, int years) =>
        trend.FittedSlope is { } fitted && fitted / trend.Slope >= 1
            ? new(fitted, years, IsOfFit: true)
            : new(trend.Slope, years, IsOfFit: false);

    private double PercentAYear => 100 * Math.Abs(Math.Exp(Slope) - 1);

    private double Fold => Math.Exp(Math.Abs(Slope) * (Years - 1));
}

internal sealed record HasStep(LevelStep Step) : Caution("step")
{
    public override Phrase Text =>
        $"The catch steps {(Step.Factor > 1 ? "up" : "down")} about {Words.Number(Fold, 2)}-fold in {Step.Year}, which "
        + $"fits better than a trend. The model assumes one level, and mistakes a step for weak regulation. "
        + $"If the traps or the method changed then, name the column that says so with {Option.Catchability}, "
        + $"or fit the two periods apart with {Option.Split.With($"{Step.Year}")}.";

    private double Fold => Math.Max(Step.Factor, 1 / Step.Factor);
}

internal sealed record UnlinkedPeriods(IReadOnlyList<YearRange> Periods) : Caution("unlinked_periods")
{
    public override Phrase Text =>
        $"No site links the periods {Words.List(Periods.Select(period => $"{period.First}–{period.Last}"), 4)}, so a "
        + $"change of abundance between them cannot be told from a difference between their sites.";
}

internal sealed record MaybeSouthern() : Caution("hemisphere")
{
    public override Phrase Text =>
        $"The file looks southern, but each fall was read as following the spring of its own calendar year. "
        + $"Say which is right with {Option.Hemisphere.With("south")} or {Option.Hemisphere.With("north")}.";
}

internal sealed record FewYears(int Years, bool HasPriors) : Caution("few_years")
{
    public override Phrase Text =>
        $"The census has only {Words.Count(Years, "year")}. That is few to judge regulation or cycles by"
        + $"{(HasPriors ? ", and the priors carry real weight" : "")}.";
}

internal sealed record MostlyZeros(double Share) : Caution("mostly_zeros")
{
    public override Phrase Text =>
        $"Nothing was caught at {Words.Percent(Share)} of the censuses, so the result rests on few catches.";
}

internal sealed record EmptySites(IReadOnlyList<string> Sites) : Caution("empty_sites")
{
    public override Phrase Text =>
        $"Nothing was ever caught at {Words.List(Sites.Select(Words.Quote), 4)}. Such a site is fitted as one of very "
        + $"low abundance; if the species does not live there, choose the others with {Option.Site}.";
}

internal sealed record UntrappedSites(IReadOnlyList<string> Sites) : Caution("untrapped_sites")
{
    public override Phrase Text =>
        $"No census was trapped at {Words.List(Sites.Select(Words.Quote), 4)}, so the fit has no such site.";
}

internal sealed record PooledSites(int Sites, Measure Measure) : Caution("pooled_sites")
{
    public override Phrase Text =>
        $"The {Sites} sites were pooled into one regional series: {Pooled}. A site that starts or stops shifts that "
        + $"series, so choose {Option.Site} or {Option.Years} if the sites differ much.";

    private string Pooled => Measure == Measure.Count ? "the total catch for the total effort" : "their mean index";
}

internal sealed record ZerosWeakenTest(double Share) : Caution("many_zeros")
{
    public override Phrase Text =>
        $"{Words.Percent(Share)} of the censuses are zero. Logs of low counts are far from Gaussian, "
        + $"which weakens the linear test and makes its verdict more often wrong.";
}

internal sealed record PartOfYearSeen(double Share) : Caution("part_of_year")
{
    public override Phrase Text =>
        $"The censuses cover only {Words.Percent(Share)} of the year. "
        + $"Growth in the rest of it is what a sine implies, and was not seen.";
}

internal sealed record FewForecastYears(int Years) : Caution("few_forecast_years")
{
    public override Phrase Text =>
        $"Only {Years} years were forecast, so the standard errors are themselves rough, and may be too small.";
}
