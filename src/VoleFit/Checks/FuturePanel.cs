using VoleFit.Census;

namespace VoleFit.Checks;

/// <summary>The censuses that a forecast is made for.</summary>
internal static class FuturePanel
{
    private const int WholeDaysAYear = 365;

    /// <summary>The years ahead, with every site trapped at the effort of its last census in that season.</summary>
    /// <param name="past">The census so far.</param>
    /// <param name="years">How far ahead.</param>
    /// <param name="step">The years between dated censuses.</param>
    public static Panel After(Panel past, int years, double step)
    {
        DateOnly[]? dates = past.Dates is null ? null : DatesAfter(past.Dates[^1], years, step);
        int censuses = dates?.Length ?? (years * past.PerYear);
        int firstYear = dates?[0].Year ?? (past.FirstYear + past.Years);
        var efforts = new double[past.Sites.Length * censuses];
        for (int cell = 0; cell < efforts.Length; cell++)
        {
            int? last = LastTrapped(past, site: cell / censuses, past.SeasonOf(cell % censuses));
            efforts[cell] = last is int trapped ? past.Efforts[trapped] : 1;
        }

        // A value of zero marks a cell as trapped.
        var values = new double[efforts.Length];
        return new(past.Sites, firstYear, past.PerYear, values, efforts, past.Measure)
        {
            Dates = dates,
            Methods = LastMethods(past, censuses),
        };
    }

    /// <summary>Each site goes on with the method of its last census in that season.</summary>
    private static TrappingMethods? LastMethods(Panel past, int censuses)
    {
        if (past.Methods is not { } methods)
        {
            return null;
        }

        int MethodOf(int cell) =>
            LastTrapped(past, site: cell / censuses, past.SeasonOf(cell % censuses)) is int last
                ? methods.OfCell[last]
                : 0;

        return methods with
        {
            OfCell = [.. Enumerable.Range(0, past.Sites.Length * censuses).Select(MethodOf)],
        };
    }

    private static DateOnly[] DatesAfter(DateOnly last, int years, double step)
    {
        var dates = new DateOnly[(int)Math.Max(1, years / step)];
        for (int steps = 1; steps <= dates.Length; steps++)
        {
            int days = (int)(steps * step * Calendar.DaysAYear);
            dates[steps - 1] = last.AddDays(Math.Min(days, WholeDaysAYear * years));
        }

        return dates;
    }

    /// <summary>The site's last trapped cell in the season, or else in any.</summary>
    private static int? LastTrapped(Panel past, int site, Season season)
    {
        int? inAnySeason = null;
        for (int census = past.Censuses - 1; census >= 0; census--)
        {
            int cell = past.Cell(site, census);
            if (!past.IsTrapped(cell))
            {
                continue;
            }

            if (past.SeasonOf(census) == season)
            {
                return cell;
            }

            inAnySeason ??= cell;
        }

        return inAnySeason;
    }
}
