namespace VoleFit.Census.Reading;

/// <summary>The row, or two rows, that name a sheet's columns, and the rows below.</summary>
internal sealed record Header(int Line, ColumnName[] Columns, List<SheetRow> Body)
{
    /// <summary>Two points for each role, and one if the row runs through years, seasons or dates.</summary>
    public static Func<string[], int> Scorer(ReadingOptions options)
    {
        HashSet<string> named =
        [
            .. options.Column.Select(choice =>
                Vocabulary.Fold(choice[(choice.IndexOf('=', StringComparison.Ordinal) + 1)..])
            ),
        ];
        Dictionary<string, ColumnName> known = [];
        return cells =>
        {
            ColumnName[] names =
            [
                .. cells
                    .Take(40)
                    .Where(cell => cell.Length > 0)
                    .Select(cell => known.GetValueOrDefault(cell) ?? (known[cell] = ColumnName.Of(0, cell))),
            ];
            int roles = names
                .Select(name =>
                    named.Contains(Vocabulary.Fold(name.Text)) ? name.Text
                    : name.Name.Length > 0 ? null
                    : name.Role
                )
                .OfType<string>()
                .Distinct()
                .Count();
            bool runs =
                names.Count(name => name.Year is not null || name.IsDate) >= 3
                || names.Count(name => name.Season != Season.None) >= 2
                || names.Count(name => name.Month is not null) >= 3;

            // A row of data may hold a site called "Plot" or "Area", but it also holds plain numbers.
            return
                names.Length < 2
                || (
                    roles < 2
                    && !IsSiteRun(names)
                    && names.Any(name => !name.IsTimed && double.TryParse(name.Text, out _))
                )
                ? 0
                : (2 * roles) + (runs ? 1 : 0);
        };
    }

    public static Header Find(Sheet sheet, Func<string[], int> score, Account account)
    {
        if (sheet.Rows.Count == 0)
        {
            throw account.Refusal(
                "the file holds no census. It needs a header such as site,year,season,count and one row for each census."
            );
        }

        (int at, int best) = sheet.Header(score);
        at = best > 0 ? at : Math.Max(0, sheet.Rows.FindIndex(row => row.Cells.Count(cell => cell.Length > 0) > 1));
        (int first, int last) =
            at + 1 < sheet.Rows.Count && Stacked(sheet.Rows[at], sheet.Rows[at + 1]) ? (at, at + 1)
            : at > 0 && Stacked(sheet.Rows[at - 1], sheet.Rows[at]) ? (at - 1, at)
            : (at, at);
        string[] cells = first == last ? sheet.Rows[at].Cells : Join(sheet.Rows[first], sheet.Rows[last]);
        List<SheetRow> body = sheet.Rows[(last + 1)..];
        sheet.Rows[..first].ForEach(row => account.LeaveOut(row.Line, "text above the header"));
        account.Note(
            first == last
                ? $"The header is on line {sheet.Rows[at].Line}."
                : $"The header is on lines {sheet.Rows[first].Line} and {sheet.Rows[last].Line}."
        );
        if (sheet.Delimiter == " " && cells[0] == "#")
        {
            cells = cells[1..];
        }

        // R's write.table gives each row a name, and the header no cell for it. Decimal commas among commas would look the same, but for the first cell.
        SheetRow[] some = [.. body.Take(200)];
        if (
            sheet.Delimiter is not null
            && some.Length > 1
            && some.All(row => row.Cells.Length == cells.Length + 1 && row[0].All(char.IsAsciiDigit))
            && some.Any(row => row.Cells[^1].Length > 0)
            && some.DistinctBy(row => row[0]).Count() == some.Length
            && some.Any(row => row[0].Length < 4)
            && (some[0][0] == "1" || sheet.Delimiter != ",")
        )
        {
            cells = ["", .. cells];
            account.Note("The first cell of each row is taken as R's row name.");
        }

        SheetRow top = sheet.Rows[last];
        body.RemoveAll(row =>
        {
            bool again = row.Cells[^1] == top.Cells[^1] && row.Cells.SequenceEqual(top.Cells);
            if (again)
            {
                account.LeaveOut(row.Line, "the header again");
            }

            return again;
        });
        return new(top.Line, [.. cells.Select((cell, i) => ColumnName.Of(i, CsvText.Unguard(cell)))], body);
    }

    /// <summary>A header such as "year, 1, 2, 3", whose sites are numbered.</summary>
    private static bool IsSiteRun(ColumnName[] names) => names[0].Role is "year" or "date" or "when";

    /// <summary>Years or seasons above, each spanning several columns, and what each column holds below.</summary>
    private static bool Stacked(SheetRow upper, SheetRow lower)
    {
        ColumnName[] above = [.. upper.Cells.Select((cell, i) => ColumnName.Of(i, cell))],
            below = [.. lower.Cells.Select((cell, i) => ColumnName.Of(i, cell)).Where(name => name.Text.Length > 0)];
        return above.Count(name => name.Text.Length > 0) >= 2
            && below.All(name => name.Role is not null || name.IsOther || name.Season != Season.None)
            && below.Where(name => !name.IsOther).CountBy(name => name.Text).Any(same => same.Value > 1);
    }

    private static string[] Join(SheetRow upper, SheetRow lower)
    {
        string spanning = "";
        return
        [
            .. Enumerable
                .Range(0, Math.Max(upper.Cells.Length, lower.Cells.Length))
                .Select(i =>
                {
                    bool repeats = lower[i].Length > 0 && lower.Cells.Count(cell => cell == lower[i]) > 1;
                    spanning = upper[i].Length > 0 || !repeats ? upper[i] : spanning;
                    return repeats ? $"{spanning} {lower[i]}".Trim()
                        : lower[i].Length > 0 ? lower[i]
                        : upper[i];
                }),
        ];
    }
}
