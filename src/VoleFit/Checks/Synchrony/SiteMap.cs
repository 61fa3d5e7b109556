using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>A site whose coordinates are known, and its place among the panel's sites.</summary>
internal sealed record PlacedSite(int Index, string Name, Location Location);

/// <summary>The sites of a panel whose coordinates are known.</summary>
internal sealed record SiteMap(PlacedSite[] Sites)
{
    private const int Digits = 5;
    private const double FullCircle = 360;

    /// <summary>Null if there are too few, or if all share one place, as where a file gives its study area's.</summary>
    public static SiteMap? Of(Panel panel)
    {
        List<PlacedSite> placed = [];
        foreach ((int site, Location? location) in panel.Locations.Index())
        {
            if (location is not null)
            {
                placed.Add(new(site, panel.Sites[site], location));
            }
        }

        bool areApart = placed.DistinctBy(site => site.Location).Skip(1).Any();
        return areApart && placed.Count >= SynchronyCheck.LeastSites ? new([.. placed]) : null;
    }

    /// <summary>On a plane that is true to scale at the sites' mean latitude.</summary>
    public MappedSite[] Drawn()
    {
        Location first = Sites[0].Location;
        double kmNorth = first.InDegrees ? double.DegreesToRadians(Location.EarthRadiusKm) : 1 / Location.MetresPerKm;
        double middleNorth = Sites.Average(site => site.Location.North);
        double kmEast = first.InDegrees ? kmNorth * Math.Cos(double.DegreesToRadians(middleNorth)) : kmNorth;

        // Sites on both sides of the date line are neighbours.
        double EastOfFirst(PlacedSite site) =>
            first.InDegrees
                ? Math.IEEERemainder(site.Location.East - first.East, FullCircle)
                : site.Location.East - first.East;

        double middleEast = Sites.Average(EastOfFirst);
        MappedSite Draw(PlacedSite site) =>
            new(
                site.Name,
                Words.Round(kmEast * (EastOfFirst(site) - middleEast), Digits),
                Words.Round(kmNorth * (site.Location.North - middleNorth), Digits)
            );
        return Array.ConvertAll(Sites, Draw);
    }
}
