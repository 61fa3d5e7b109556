using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>What reads without fault but looks like a slip. Nothing is changed.</summary>
internal static class Oddities
{
    private const int MostOfAKind = 5;
    private const int LeastCensusesForPeak = 5;
    private const int Digits = 8;

    /// <summary>Those of the rows that the options choose.</summary>
    public static IEnumerable<string> Of(CensusTable census, RowChoice choice)
    {
        IEnumerable<CensusRow> chosen = census.Rows.Where(row => census.IsTrapped(row) && choice.MayTake(row));
        CensusRow[][] series = [.. chosen.GroupBy(row => (row.Species, row.Site)).Select(InOrder)];
        IEnumerable<string>[] kinds =
        [
            TwinNames.Among(census.Rows.Select(row => row.Site), "sites"),
            TwinNames.Among(census.Rows.Select(row => row.Species), "species"),
            series.Select(rows => LonePeak(census, rows)).OfType<string>(),
            series.SelectMany(JumpsInEffort).Distinct(),
        ];
        return kinds.SelectMany(FirstFew);
    }

    private static CensusRow[] InOrder(IEnumerable<CensusRow> series)
    {
        CensusRow[] rows = [.. series];
        Array.Sort(Array.ConvertAll(rows, row => row.Step), rows);
        return rows;
    }

    private static string[] FirstFew(IEnumerable<string> warnings)
    {
        string[] all = [.. warnings];
        return all.Length > MostOfAKind
            ? [.. all[..MostOfAKind], $"There are {all.Length - MostOfAKind} more like the last."]
            : all;
    }

    /// <summary>
    /// A value far above both its neighbours and the rest, or a code such as 999 well above them all.
    /// </summary>
    private static string? LonePeak(CensusTable census, CensusRow[] rows)
    {
        if (rows.Length < LeastCensusesForPeak)
        {
            return null;
        }

        // The others are lifted by the least that can be recorded, so that a peak among zeros is not infinitely high.
        bool areCounts = census.Measure == Measure.Count;
        double least = areCounts ? 1 : rows.Select(census.Value).Where(value => value > 0).DefaultIfEmpty().Min();
        double Rate(CensusRow row, double lift) =>
            (census.Value(row) + lift) / (areCounts && row.Effort > 0 ? row.Effort : 1);
        int top = Enumerable.Range(0, rows.Length).MaxBy(i => Rate(rows[i], 0));
        CensusRow peak = rows[top];
        double TimesThoseWithin(int reach) =>
            Rate(peak, 0) / rows.Where((_, i) => i != top && Math.Abs(i - top) <= reach).Max(row => Rate(row, least));

        double value = census.Value(peak);
        bool looksLikeCode = value is 999 or 9999 or 99999;
        bool standsOut = looksLikeCode
            ? TimesThoseWithin(rows.Length) > 2
            : TimesThoseWithin(2) > 10 && TimesThoseWithin(rows.Length) > 5;
        if (!standsOut)
        {
            return null;
        }

        string cure = looksLikeCode
            ? $"If it means missing, add {Option.Missing.With($"{value}")}."
            : "Check it against the field sheet.";
        return $"Line {peak.Line}: {Words.Number(value, Digits)} at {peak.WhereAndWhen} "
            + $"is far above its neighbours. {cure}";
    }

    private static IEnumerable<string> JumpsInEffort(CensusRow[] rows)
    {
        for (int i = 1; i < rows.Length; i++)
        {
            CensusRow before = rows[i - 1];
            CensusRow row = rows[i];
            if (Math.Max(row.Effort / before.Effort, before.Effort / row.Effort) >= 10)
            {
                string atSite = row.Site == CensusTable.UnnamedSite ? "" : $" at {Words.Quote(row.Site)}";
                yield return $"Line {row.Line}: effort{atSite} jumps tenfold or more, from "
                    + $"{Words.Number(before.Effort, Digits)} on line {before.Line} to "
                    + $"{Words.Number(row.Effort, Digits)}. Check both.";

                // The jump back is the same slip.
                i++;
            }
        }
    }
}
