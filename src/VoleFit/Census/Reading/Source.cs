namespace VoleFit.Census.Reading;

/// <summary>One file, read as far as its entries, before they are put into sessions and added up.</summary>
internal sealed record Source(InputFile File, Sheet Sheet, Account Account, Layout Layout, List<Entry> Entries)
{
    public IEnumerable<string> Headings =>
        Layout.Columns.Header.Columns.Select(column => column.Text).Where(text => text.Length > 0);

    public ReadingOptions Options => Layout.Columns.Options;

    public static Source Read(InputFile file, ReadingOptions options, SheetOf kind)
    {
        var account = new Account(file.Name);
        (Sheet sheet, Header header) = Open(file, options, account);
        if (header.Body.Count == 0)
        {
            throw account.Refusal(
                "there are no rows below the header, so the file holds no census.",
                "Add one row for each census.",
                header.Line
            );
        }

        var layout = Layout.Of(header, options, account, kind);
        options.Trace?.Of(file)?.Settled(layout);
        List<Entry> entries = RowReader.Read(layout, sheet);
        if (entries.Count == 0)
        {
            account.ThrowIfProblems();
            string reasons = string.Concat(account.Warnings.Select(warning => $" {warning}"));
            throw account.Refusal(
                $"the file holds no census below its header.{reasons}",
                "Add one row for each census.",
                header.Line
            );
        }

        return new(file, sheet, account, layout, entries);
    }

    public static (Sheet Sheet, Header Header) Open(InputFile file, ReadingOptions options, Account account)
    {
        SheetTrace? trace = options.Trace?.Begin(file, account);
        var scorer = new HeaderScorer(new(options));
        var sheet = Sheet.Read(file, options, account, scorer.Score);
        var header = Header.Find(sheet, scorer.Score, account);
        trace?.Found(sheet, header);
        return (sheet, header);
    }

    /// <summary>Puts each entry where the rule says. One that it gives no place is left out.</summary>
    public void Rearrange(Func<Entry, Entry?> rule, Omission why)
    {
        int kept = 0;
        for (int i = 0; i < Entries.Count; i++)
        {
            if (rule(Entries[i]) is { } placed)
            {
                Entries[kept++] = placed;
            }
            else
            {
                Account.LeaveOut(Entries[i].Row.Line, why);
            }
        }

        Entries.RemoveRange(kept, Entries.Count - kept);
    }

    public void Rearrange(Func<Entry, Entry> rule)
    {
        for (int i = 0; i < Entries.Count; i++)
        {
            Entries[i] = rule(Entries[i]);
        }
    }
}
