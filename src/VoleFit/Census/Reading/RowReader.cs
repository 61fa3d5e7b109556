namespace VoleFit.Census.Reading;

/// <summary>A row as it was read. <c>Part</c> is its night and trap, which tell it from other rows of one census.</summary>
internal readonly record struct Entry(CensusRow Row, string Part, SheetRow Source);

/// <summary>Turns a sheet's rows into entries, and accounts for those that are none.</summary>
internal sealed class RowReader
{
    private static readonly string[] Keys =
    [
        "site",
        "group",
        "species",
        "year",
        "when",
        "season",
        "date",
        "month",
        "day",
    ];
    private readonly Layout layout;
    private readonly Header header;
    private readonly Account account;
    private readonly string? delimiter;
    private readonly Key[] keys;
    private readonly Dictionary<int, NumberColumn> numbers;
    private readonly Dictionary<string, bool> totalWords = [];
    private readonly TimeParts[] slotTimes;
    private readonly NumberColumn?[][] slotNumbers;
    private readonly int[] parts,
        measured;
    private readonly int needed;
    private double runningSum;

    public RowReader(Layout layout, Header header, string? delimiter, ReadingOptions options, Account account)
    {
        (this.layout, this.header, this.delimiter, this.account) = (layout, header, delimiter, account);
        keys =
        [
            .. Keys.Where(layout.Roles.ContainsKey)
                .Select(role => new Key(role, layout.Roles[role], header.Body, options, account)),
        ];
        numbers = layout
            .Slots.SelectMany(slot => slot.Measures)
            .Concat(layout.Covariates.OfType<ColumnName>().Select(name => KeyValuePair.Create("covariate", name)))
            .DistinctBy(one => one.Value.Index)
            .ToDictionary(
                one => one.Value.Index,
                one => new NumberColumn(one.Value, one.Key, header.Body, delimiter, options, account)
            );
        HashSet<char> marks = [.. numbers.Values.SelectMany(column => column.Marks)];
        numbers.Values.ToList().ForEach(column => column.SheetMarks = marks);
        slotNumbers =
        [
            .. layout.Slots.Select(slot =>
                Array.ConvertAll(Layout.Measured, role =>
                    slot.Measures.TryGetValue(role, out ColumnName? name) ? numbers[name.Index] : null
                )
            ),
        ];
        var dates = new TimeColumn(
            "date",
            "the header",
            layout.Slots.Where(slot => slot.Of is { IsDate: true }).Select(slot => (header.Line, slot.Of!.Text)),
            options,
            account
        );
        slotTimes =
        [
            .. layout.Slots.Select(slot =>
                slot.Of is not { } of ? default
                : of.IsDate ? dates.Read(of.Text)
                : new TimeParts(of.Year, of.Month, null, of.Season)
            ),
        ];
        if (Array.FindIndex(slotTimes, time => time.Fault is not null) is >= 0 and int bad)
        {
            throw account.Refusal(
                $"the heading {Words.Quote(layout.Slots[bad].Of!.Text)} {slotTimes[bad].Fault}",
                header.Line
            );
        }

        (parts, measured) = (
            [.. layout.Roles.Where(role => role.Key is "night" or "trap").Select(role => role.Value.Index)],
            [.. numbers.Keys]
        );
        needed =
            delimiter is null ? 0
            : delimiter[0] == ' '
                ? Math.Max(
                    layout.Used.Max(name => name.Index) + 1,
                    header.Columns.Length - (header.Columns[^1].IsOther ? 1 : 0)
                )
            : layout.Used.Max(name => name.Index) + 1;
        SpeciesMayBeEmpty = layout.Roles.ContainsKey("species") && layout.Roles.ContainsKey("trap");
    }

    /// <summary>One row a trap: a blank species is an empty trap, and not the species above.</summary>
    public bool SpeciesMayBeEmpty { get; }

    public List<Entry> Read()
    {
        List<Entry> entries = new(header.Body.Count);
        Limits.Check(account.File, (long)header.Body.Count * layout.Slots.Count, 1);
        HashSet<string> firsts = [.. header.Body.Select(row => row[0])];
        foreach (SheetRow row in header.Body)
        {
            if (WhyNoCensus(row, firsts, entries.Count) is { } reason)
            {
                account.LeaveOut(row.Line, reason);
            }
            else if (
                row.Cells.Length < needed
                || (delimiter is not null && row.Cells.Length > header.Columns.Length && Overflows(row))
            )
            {
                account.Problem(
                    row.Line,
                    $"the row has {row.Cells.Length} cells and the header {header.Columns.Length}. "
                        + (
                            delimiter![0] == ' '
                                ? "Put names with spaces in quotation marks, and write NA for a blank."
                                : "Look for a stray or missing separator, or a decimal comma."
                        )
                );
            }
            else
            {
                ReadRow(row, entries);
            }
        }

        foreach (Key key in keys.Where(key => key.Filled > 0))
        {
            account.Note(
                $"{Words.Count(key.Filled, "blank cell")} in {Words.Quote(key.Column.Text)} took the value above."
            );
        }

        return entries;
    }

    private static bool HasDigit(string cell) =>
        cell.AsSpan().ContainsAnyInRange('0', '9') || cell.AsSpan().ContainsAnyInRange('０', '９');

    /// <summary>Extra cells are harmless only as the rest of a note in the last column.</summary>
    private bool Overflows(SheetRow row) =>
        row.Cells.Skip(header.Columns.Length).Any(cell => cell.Length > 0)
        && !(
            layout.Used.All(name => name.Index < header.Columns.Length - 1)
            && row[header.Columns.Length - 1].Any(char.IsLetter)
            && !NumberColumn.IsMissing(row[header.Columns.Length - 1])
        );

    private bool IsTotal(string cell) =>
        cell.Length is > 0 and < 40
        && !char.IsAsciiDigit(cell[^1])
        && (
            totalWords.TryGetValue(cell, out bool total)
                ? total
                : totalWords[cell] = Vocabulary.Is("total", Vocabulary.Fold(cell))
        );

    private string? WhyNoCensus(SheetRow row, HashSet<string> firsts, int read)
    {
        (bool timed, bool keyed, bool total, bool valued) = (false, false, IsTotal(row[0]), false);
        foreach (Key key in keys)
        {
            string cell = row[key.Column.Index];
            (timed, keyed) = (
                timed || (cell.Length > 0 && key.Time?.Read(cell) is { Fault: null }),
                keyed || cell.Length > 0
            );
            total |= IsTotal(cell) && !(key.Role is "species" or "group" or "site" && key.Uniform);
        }

        foreach (int column in measured)
        {
            valued |= HasDigit(row[column]);
        }

        timed |= keyed && Array.TrueForAll(keys, key => key.Time is null) && valued;
        total &= !(Array.Exists(keys, key => key.Column.Index == 0 && key.Uniform) && timed);

        // "#1" is a site's name, but "# note" and "#A" beside "A" are comments.
        if (
            row[0].StartsWith('#')
            && (
                !timed
                || row[0] is "#" or [_, ' ' or '#', ..]
                || firsts.Contains(row[0][1..])
                || Array.Exists(keys, key => key.Column.Index == 0 && key.Time is not null)
            )
        )
        {
            return "a comment";
        }

        if (
            total
            || (
                !timed
                && valued
                && keys.Any(key =>
                    Vocabulary.Tokens(row[key.Column.Index]).Exists(word => Vocabulary.Is("total", word))
                )
            )
            || (!keyed && valued && read > 1 && parts.Length == 0 && row[measured[0]] == Words.Exact(runningSum))
        )
        {
            return "totals";
        }

        if (
            !valued
            && (
                !timed
                || (
                    layout.HasValues
                    && keys.Count(key => key.Time is not null) > 1
                    && row.Cells.Count(cell => cell.Length > 0) == 1
                )
            )
            && (layout.HasValues || row.Cells.Count(cell => cell.Length > 0) == 1)
            && !(
                !layout.HasValues
                && Array.Exists(keys, key =>
                    key.Role == "species" && key.Column.Index > 0 && row[key.Column.Index].Length > 0
                )
            )
            && !(
                keyed && Array.TrueForAll(keys, key => key.Time is null) && row.Cells.Count(cell => cell.Length > 0) > 1
            )
            && !(parts.Length > 0 && row[parts[0]].Length > 0 && parts[0] > 0)
        )
        {
            // A site or year on a line of its own heads the rows below it.
            Array.ForEach(keys, key =>
                key.Above =
                    row[key.Column.Index].Length > 0 && key.Time?.Read(row[key.Column.Index]).Fault is null
                        ? row[key.Column.Index]
                        : key.Above
            );
            return "text with no census";
        }

        return null;
    }

    private void ReadRow(SheetRow row, List<Entry> entries)
    {
        (string? site, string? group, string? species, TimeParts time, bool sound) = (null, null, null, default, true);
        foreach (Key key in keys)
        {
            string? cell = key.Role == "species" && SpeciesMayBeEmpty ? row[key.Column.Index] : key.Take(row);
            string? fault =
                cell is null ? $"is blank. Write the {key.Role} on every row."
                : key.Time is null ? null
                : Merge(ref time, key.Time.Read(cell));
            if (fault is not null)
            {
                account.Problem(row.Line, key.Column.Index, key.Column.Text, cell ?? "", fault);
                sound = false;
            }

            (
                key.Role == "site"
                    ? ref site
                    : ref key.Role == "group" ? ref group : ref key.Role == "species" ? ref species : ref cell
            ) = cell is null ? null : CsvText.Unguard(cell);
        }

        double[] covariates =
            layout.Covariates.Length == 0
                ? []
                : Array.ConvertAll(layout.Covariates, name =>
                    name is null ? double.NaN : numbers[name.Index].Read(row)
                );
        string part =
            parts.Length == 0 ? ""
            : parts.Length == 1 ? row[parts[0]]
            : $"{row[parts[0]]}\n{row[parts[1]]}";
        for (int i = 0; i < slotTimes.Length; i++)
        {
            Slot slot = layout.Slots[i];
            NumberColumn?[] own = slotNumbers[i];
            double Read(int place, double otherwise = double.NaN) => own[place]?.Read(row) ?? otherwise;
            (double count, double density, double removed) = (Read(0), Read(1, Read(2)), Read(6));
            double effort = (own[4] ?? own[5]) is null ? Read(3) : Read(4, 1) * Read(5, 1);
            TimeParts when = time;
            string? fault = !sound
                ? null
                : Merge(ref when, slotTimes[i])
                    ?? (
                        when.Year is null ? "has no year. Write all four digits of it."
                        : when.Day > DateTime.DaysInMonth(when.Year.Value, when.Month ?? 1)
                            ? "is not in the calendar. Correct it."
                        : null
                    );
            if (fault is not null)
            {
                account.Problem(
                    row.Line,
                    $"the time {Words.Quote(string.Join(' ', keys.Where(key => key.Time is not null).Select(key => row[key.Column.Index])))} {fault}"
                );
            }
            else if (sound)
            {
                runningSum += i == 0 && count >= 0 ? count : 0;
                entries.Add(
                    new(
                        new(
                            layout.ColumnsAre == "site" ? slot.Of!.Name : site ?? CensusTable.UnnamedSite,
                            when.Year!.Value,
                            when.Season
                        )
                        {
                            Group = group,
                            Species = layout.ColumnsAre == "species" ? slot.Of!.Name : species,
                            Date = when.Month is { } month ? new(when.Year.Value, month, when.Day ?? 15) : null,
                            Count = count,
                            Effort = effort,
                            Density = density,
                            Removed = removed,
                            Covariates = covariates,
                            Line = row.Line,
                        },
                        part,
                        row
                    )
                );
                CheckEffort(row, slot, count > 0 || density > 0, effort, count > 0);
            }
        }
    }

    private void CheckEffort(SheetRow row, Slot slot, bool caught, double effort, bool counted)
    {
        if (
            caught
            && !(effort > 0)
            && (effort == 0 || counted)
            && (
                slot.Measures.GetValueOrDefault("effort")
                ?? slot.Measures.GetValueOrDefault("traps")
                ?? slot.Measures.GetValueOrDefault("nights")
            )
                is { } column
        )
        {
            account.Problem(
                row.Line,
                column.Index,
                column.Text,
                row[column.Index],
                "gives no effort, yet animals were caught. Fill in the effort."
            );
        }
        else if (counted && double.IsNaN(effort) && layout.HasEffort)
        {
            throw account.Refusal(
                $"some columns of counts have a column of effort, and {Words.Quote(slot.Of!.Text)} has none. Add it.",
                header.Line
            );
        }
    }

    private static string? Merge(ref TimeParts time, TimeParts more)
    {
        bool clash =
            (time.Year ?? more.Year) != (more.Year ?? time.Year)
            || (time.Month ?? more.Month) != (more.Month ?? time.Month)
            || (time.Season != more.Season && time.Season != Season.None && more.Season != Season.None);
        time = new(
            time.Year ?? more.Year,
            time.Month ?? more.Month,
            time.Day ?? more.Day,
            time.Season == Season.None ? more.Season : time.Season
        );
        return more.Fault ?? (clash ? "disagrees with another column of the row. Correct one of them." : null);
    }

    /// <summary>A column that says where or when, whose value may be written once for several rows.</summary>
    private sealed class Key
    {
        private readonly bool writtenOnce;

        public Key(string role, ColumnName column, List<SheetRow> body, ReadingOptions options, Account account)
        {
            (Role, Column) = (role, column);
            Time = role is "site" or "group" or "species"
                ? null
                : new(role, column.Text, body.Select(row => (row.Line, row[column.Index])), options, account);
            (int blanks, int repeats, string last, Uniform) = (0, 0, "", true);
            foreach (SheetRow row in body)
            {
                string cell = row[column.Index];
                (blanks, repeats) = (
                    blanks + (cell.Length == 0 ? 1 : 0),
                    repeats + (cell.Length > 0 && cell == last ? 1 : 0)
                );
                (Uniform, last) = (
                    Uniform && (last.Length == 0 || cell.Length == 0 || cell == last),
                    cell.Length > 0 ? cell : last
                );
            }

            // A lone blank in a column that is otherwise written out is a slip, and the row above may not be its.
            writtenOnce = blanks > repeats && 10 * blanks > body.Count;
        }

        public string Role { get; }

        public ColumnName Column { get; }

        public TimeColumn? Time { get; }

        /// <summary>Every row has one value, so even "all" or "total" is a name.</summary>
        public bool Uniform { get; }

        public string? Above { get; set; }

        public int Filled { get; private set; }

        public string? Take(SheetRow row)
        {
            string cell = row[Column.Index];
            bool ditto = cell is "\"" or "〃" or "''" or "-\"-" or "”";
            Filled += ditto || cell.Length == 0 ? 1 : 0;
            return ditto || (cell.Length == 0 && writtenOnce) ? Above
                : cell.Length == 0 ? null
                : Above = cell;
        }
    }
}
