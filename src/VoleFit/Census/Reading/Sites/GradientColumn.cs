using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>Reads the one value that each group has of <c>--gradient</c>.</summary>
internal sealed class GradientColumn(SiteSheet sheet, Heading column, GradientChoice choice)
{
    private readonly NumberColumn numbers = sheet.Numbers(column);

    /// <summary>Faults go to the sheet's account.</summary>
    public double ValueOf(string group, IEnumerable<SiteKey> sites)
    {
        Reading[][] bySite = [.. sites.Select(ReadingsOf).Where(readings => readings.Length > 0)];
        if (bySite is not [[var first, ..], ..])
        {
            sheet.Account.ThrowIfProblems();
            throw sheet.Account.Refusal(
                $"the group {Words.Quote(group)} has no value in {column.Quoted}.",
                $"Fill it in, or choose the other groups' sites with {Option.Site}.",
                sites.SelectMany(sheet.RowsOf).Select(row => (int?)row.Line).FirstOrDefault()
            );
        }

        Reading? other = bySite.SelectMany(readings => readings).FirstOrDefault(one => one.Value != first.Value);
        if (other is null)
        {
            return first.Value;
        }

        if (!choice.TakesMean)
        {
            sheet.Problem(other.Row, column, Varies(group, first));
        }

        return bySite.Average(Mean);
    }

    private static double Mean(Reading[] readings) => readings.Average(reading => reading.Value);

    private Fault Varies(string group, Reading first) =>
        new(
            $"differs from {Words.Number(first.Value, 8)} on line {first.Row.Line}, which is also in the group "
                + $"{Words.Quote(group)}.",
            $"Give each group one value, or take the mean of its sites with {Option.Gradient.With(choice.WithMean)}."
        )
        {
            Kind = "varies",
        };

    private Reading[] ReadingsOf(SiteKey site)
    {
        List<Reading> readings = [];
        foreach (SheetRow row in sheet.RowsOf(site))
        {
            CellNumber number = numbers.Read(row);
            if (number.Fault is { } fault)
            {
                bool isNoNumber = fault == NumberColumn.NoNumber;
                sheet.Problem(row, column, isNoNumber ? fault with { Cure = "A gradient needs numbers." } : fault);
            }
            else if (!double.IsNaN(number.Value))
            {
                readings.Add(new(number.Value, row));
            }
        }

        return [.. readings];
    }

    private sealed record Reading(double Value, SheetRow Row);
}
