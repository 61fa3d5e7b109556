using VoleFit.Inference;

namespace VoleFit.Census.Reading;

/// <summary>Reads where each site is, and finds the coordinates that cannot be right.</summary>
internal sealed class Coordinates
{
    private const double Pole = 90;
    private const double DateLine = 180;

    /// <summary>Rows of one site may place its single traps, but no farther than this from the first.</summary>
    private const double WidestSiteKm = 5;

    /// <summary>A site is taken as swapped if swapping brings it this many times nearer to the rest.</summary>
    private const double SwapGain = 10;

    private const double LeastSwapKm = 100;
    private const int LeastSitesForSwap = 3;

    private readonly SiteSheet sheet;
    private readonly CoordinateColumns columns;
    private readonly NumberColumn east;
    private readonly NumberColumn north;

    private Coordinates(SiteSheet sheet, CoordinateColumns columns)
    {
        this.sheet = sheet;
        this.columns = columns;
        east = sheet.Numbers(columns.East);
        north = sheet.Numbers(columns.North);
    }

    private string SwapCure => $"Swap it with {columns.East.Quoted}.";

    /// <summary>Sites that have none are left out. Faults go to the sheet's account.</summary>
    public static Dictionary<SiteKey, Location> Read(SiteSheet sheet, CoordinateColumns columns, SiteKey[] sites)
    {
        var reader = new Coordinates(sheet, columns);
        Dictionary<SiteKey, Placed> placed = [];
        foreach (SiteKey site in sites)
        {
            if (reader.Place(site) is { } place)
            {
                placed[site] = place;
            }
        }

        reader.FindSwapped([.. placed.Values]);
        return placed.ToDictionary(site => site.Key, site => site.Value.Location);
    }

    private Placed? Place(SiteKey site)
    {
        IEnumerable<SheetRow> rows = sheet
            .RowsOf(site)
            .DistinctBy(row => (row[columns.East.Index], row[columns.North.Index]));
        Placed[] all = [.. rows.Select(Read).OfType<Placed>()];
        if (all is not [var first, ..])
        {
            return null;
        }

        if (Array.Find(all, one => one.Location.KmTo(first.Location) > WidestSiteKm) is { } far)
        {
            string km = Words.Number(far.Location.KmTo(first.Location), 2);
            string fault = $"puts {Words.Quote(site.Site)} {km} km from where line {first.Row.Line} has it.";
            sheet.Problem(far.Row, columns.North, new(fault, "Give a site one place.") { Kind = "moved" });
        }
        else if (all.Length > 1)
        {
            sheet.Account.Note("Where a site's rows give several places, it is put at their mean.");
        }

        double meanEast = all.Average(one => one.Location.East);
        double meanNorth = all.Average(one => one.Location.North);
        return first with { Location = new(meanEast, meanNorth, columns.InDegrees) };
    }

    private Placed? Read(SheetRow row)
    {
        var location = new Location(Number(east, row), Number(north, row), columns.InDegrees);
        if (double.IsNaN(location.East) || double.IsNaN(location.North))
        {
            return null;
        }

        if (FaultOf(location) is var (column, fault))
        {
            sheet.Problem(row, column, fault);
            return null;
        }

        return new(location, row);
    }

    private double Number(NumberColumn column, SheetRow row)
    {
        CellNumber number = column.Read(row);
        if (number.Fault is not null)
        {
            string cure = columns.InDegrees
                ? "Write decimal degrees, such as 69.05, with a minus for south and west."
                : "Write it in metres.";
            sheet.Problem(row, column.Heading, new("cannot be read as a coordinate.", cure));
        }

        return number.Value;
    }

    private (Heading Column, Fault Fault)? FaultOf(Location location)
    {
        const string Degrees = "Write decimal degrees, or head a grid's metres \"easting\" and \"northing\".";
        if (!columns.InDegrees)
        {
            return null;
        }

        if (Math.Abs(location.North) > Pole)
        {
            bool fitsSwapped = Math.Abs(location.North) <= DateLine && Math.Abs(location.East) <= Pole;
            return (columns.North, new("is no latitude, which runs from -90 to 90.", fitsSwapped ? SwapCure : Degrees));
        }

        if (Math.Abs(location.East) > DateLine)
        {
            return (columns.East, new("is no longitude, which runs from -180 to 180.", Degrees));
        }

        return location is { East: 0, North: 0 }
            ? (columns.North, new("and a longitude of 0 lie in the ocean.", "Correct them, or leave both blank."))
            : null;
    }

    private void FindSwapped(Placed[] sites)
    {
        if (sites.Length < LeastSitesForSwap)
        {
            return;
        }

        double middleEast = Stats.Median(sites.Select(site => site.Location.East));
        double middleNorth = Stats.Median(sites.Select(site => site.Location.North));
        var middle = new Location(middleEast, middleNorth, columns.InDegrees);
        double usualKm = Stats.Median(sites.Select(site => site.Location.KmTo(middle)));
        foreach ((Location location, SheetRow row) in sites)
        {
            double km = location.KmTo(middle);
            double swappedKm = Math.Max(location.Swapped().KmTo(middle), usualKm);
            if (km > LeastSwapKm && km > SwapGain * swappedKm)
            {
                string fault = $"puts the site {Words.Number(km, 2)} km from the others, and looks swapped.";
                sheet.Problem(row, columns.North, new(fault, SwapCure) { Kind = "swapped" });
            }
        }
    }

    private sealed record Placed(Location Location, SheetRow Row);
}
