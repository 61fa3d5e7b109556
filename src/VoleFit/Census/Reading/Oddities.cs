namespace VoleFit.Census.Reading;

/// <summary>What reads without fault but looks like a slip. Nothing is changed.</summary>
internal static class Oddities
{
    private const int MostOfAKind = 5,
        MostNames = 400;

    /// <summary>A year or two far from all the rest is a typing error, and would stretch the grid.</summary>
    public static void RefuseStrayYears(List<CensusRow> rows, Account account)
    {
        (int Year, int Rows)[] years =
        [
            .. rows.CountBy(row => row.Year).Select(year => (year.Key, year.Value)).Order(),
        ];
        for (int i = 1; i < years.Length; i++)
        {
            int gap = years[i].Year - years[i - 1].Year,
                before = years[..i].Sum(year => year.Rows),
                strays = Math.Min(before, rows.Count - before);
            if (gap > 10 && strays <= 3 && rows.Count > 2 * strays)
            {
                foreach (CensusRow row in rows.Where(row => row.Year < years[i].Year == (strays == before)))
                {
                    string text =
                        $"the year {row.Year} is {gap} years from the rest of the census. Correct it, or remove the row.";
                    if (gap > 40)
                    {
                        account.Problem(row.Line, text);
                    }
                    else
                    {
                        account.Warnings.Add($"Line {row.Line}: {text}");
                    }
                }
            }
        }
    }

    public static IEnumerable<string> Of(CensusTable census)
    {
        List<string> peaks = [],
            jumps = [];
        foreach (
            var series in census
                .Rows.Where(row => census.Value(row) >= 0)
                .GroupBy(row => row.Species ?? "")
                .SelectMany(species => species.GroupBy(row => row.Site))
        )
        {
            CensusRow[] rows = [.. series];
            Array.Sort(Array.ConvertAll(rows, row => row.Step), rows);
            double Rate(CensusRow row, double extra = 0) =>
                (census.Value(row) + extra) / (census.Measure == Measure.Count && row.Effort > 0 ? row.Effort : 1);
            double least =
                census.Measure == Measure.Count
                    ? 1
                    : rows.Select(census.Value).Where(value => value > 0).DefaultIfEmpty().Min();
            int top = Enumerable.Range(0, rows.Length).MaxBy(i => Rate(rows[i]));
            double Highest(int reach) =>
                rows.Where((_, i) => i != top && Math.Abs(i - top) <= reach).Max(row => Rate(row, least));
            bool code = census.Value(rows[top]) is 999 or 9999 or 99999;
            if (
                rows.Length > 4
                && (code || Rate(rows[top]) > 10 * Rate(rows[top > 0 ? top - 1 : 1], least))
                && (
                    code
                        ? Rate(rows[top]) > 2 * Highest(rows.Length)
                        : Rate(rows[top]) > 10 * Highest(2) && Rate(rows[top]) > 5 * Highest(rows.Length)
                )
            )
            {
                peaks.Add(
                    $"Line {rows[top].Line}: {Words.Number(census.Value(rows[top]), 8)} at {Words.Quote(rows[top].Site)} in {rows[top].When} is far above its neighbours. "
                        + (
                            code
                                ? $"If it means missing, add --missing {census.Value(rows[top])}."
                                : "Check it against the field sheet."
                        )
                );
            }

            for (int i = 1; i < rows.Length; i++)
            {
                if (Math.Max(rows[i].Effort / rows[i - 1].Effort, rows[i - 1].Effort / rows[i].Effort) >= 10)
                {
                    jumps.Add(
                        $"Line {rows[i].Line}: effort at {Words.Quote(rows[i].Site)} jumps tenfold or more, from {Words.Number(rows[i - 1].Effort, 8)} on line {rows[i - 1].Line} to {Words.Number(rows[i].Effort, 8)}. Check both."
                    );
                    i++;
                }
            }
        }

        return new[]
        {
            Twins(census.Rows.Select(row => row.Site), "sites"),
            Twins(census.Rows.Select(row => row.Species), "species"),
            peaks,
            [.. jumps.Distinct()],
        }.SelectMany(kind =>
            kind.Count > MostOfAKind
                ? [.. kind[..MostOfAKind], $"There are {kind.Count - MostOfAKind} more like the last."]
                : kind
        );
    }

    /// <summary>Names that differ in case, accents or one letter. "Plot 1" and "Plot 2", or "North A" and "North B", are meant to.</summary>
    private static List<string> Twins(IEnumerable<string?> all, string kind)
    {
        (string Name, List<string> Words, string Folded)[] names =
        [
            .. all.Distinct().OfType<string>().Select(name => (name, Vocabulary.Tokens(name), Vocabulary.Fold(name))),
        ];
        static string Marks(List<string> words) =>
            string.Join(' ', words.Where(word => word.Length < 4 || char.IsDigit(word[0])));
        IEnumerable<(string, string)> same = names
            .GroupBy(name =>
                string.Join(' ', name.Words.Select(word => word.TrimStart('0')))
                    .Replace(
                        " ",
                        name.Words.Count(word => char.IsDigit(word[0])) > 1 ? " " : "",
                        StringComparison.Ordinal
                    )
            )
            .Where(twins => twins.Count() > 1)
            .Select(twins => (twins.First().Name, twins.ElementAt(1).Name));
        IEnumerable<(string, string)> near =
            names.Length > MostNames
                ? []
                : names.SelectMany(
                    (a, i) =>
                        names
                            .Skip(i + 1)
                            .Where(b =>
                                a.Folded.Length is >= 5 and < 60
                                && Math.Abs(a.Folded.Length - b.Folded.Length) < 2
                                && Marks(a.Words) == Marks(b.Words)
                                && (
                                    Words.Distance(a.Folded, b.Folded) == 1
                                    || (
                                        Words.Distance(a.Folded, b.Folded) == 2
                                        && a.Folded.Order().SequenceEqual(b.Folded.Order())
                                    )
                                )
                            )
                            .Select(b => (a.Name, b.Name))
                );
        return
        [
            .. same.Concat(near)
                .Select(pair =>
                    $"The {kind} {Words.Quote(pair.Item1)} and {Words.Quote(pair.Item2)} have nearly the same name, and are read as two. If they are one, correct the file."
                ),
        ];
    }
}
