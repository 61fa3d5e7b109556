namespace VoleFit.Census.Reading;

/// <summary>Under <c>--catchability</c>, each census of a site must have one method.</summary>
internal static class MethodCheck
{
    private const string Apart =
        "Where both were used at one place, give each method's traps a site name of their own.";

    /// <summary>Before rows are added up, after which a second method would no longer show.</summary>
    public static void RequireOneEach(Source source)
    {
        if (source.Layout.Methods is not { } column)
        {
            return;
        }

        Dictionary<(SiteCensus, string? Group), CensusRow> firsts = [];
        foreach (Entry entry in source.Entries.Where(entry => entry.Row.Method is not null))
        {
            CensusRow row = entry.Row;
            var census = (SiteCensus.Of(row), row.Group);
            firsts.TryAdd(census, row);
            CensusRow first = firsts[census];
            if (first.Method != row.Method && source.Options.Choice.MayTake(row))
            {
                string fault = $"is a second method for {row.WhereAndWhen}, after line {first.Line}.";
                Fault mixed = new(fault, Apart) { Kind = "mixed" };
                source.Account.Problem(row.Line, column.Index, column.Text, entry.Source[column.Index], mixed);
            }
        }

        source.Account.ThrowIfProblems();
    }

    public static void RequireNamed(CensusTable census, Source catches, Source? effort)
    {
        if (census.MethodColumn is not { } column)
        {
            return;
        }

        bool listsCaptures = effort is not null || catches.Options.EqualEffort;
        string cure = listsCaptures
            ? "Give the table of effort that column, since a census that caught nothing has a method too."
            : "Write the method on every row that was trapped.";
        bool LacksMethod(CensusRow row) =>
            row.Method is null && census.IsTrapped(row) && catches.Options.Choice.MayTake(row);

        Account account = effort?.Account ?? catches.Account;
        foreach (CensusRow row in census.Rows.Where(LacksMethod))
        {
            string fault = $"{row.WhereAndWhen} has no method in {Words.Quote(column)}.";
            if (listsCaptures)
            {
                throw account.Refusal(fault, cure);
            }

            account.Problem(row.Line, new(fault, cure) { Kind = "no method" });
        }

        account.ThrowIfProblems();
    }
}
