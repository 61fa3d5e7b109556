namespace VoleFit.Census.Reading;

/// <summary>The two columns of a sheet that place its sites.</summary>
internal sealed record CoordinateColumns(Heading East, Heading North, bool InDegrees)
{
    private static readonly string[] Latitude =
    [
        "lat",
        "latitude",
        "latitud",
        "breddegrad",
        "breitengrad",
        "leveysaste",
        "緯度",
    ];

    private static readonly string[] Longitude =
    [
        "lon",
        "long",
        "lng",
        "longitude",
        "longitud",
        "lengdegrad",
        "langengrad",
        "pituusaste",
        "経度",
    ];

    // A bare x or y has no known unit, and is often a trap's place in its grid.
    private static readonly string[] Easting = ["easting", "utmeasting", "utmeast", "utmx", "utme"];
    private static readonly string[] Northing = ["northing", "utmnorthing", "utmnorth", "utmy", "utmn"];

    private static readonly string[] DegreeWords = ["decimal", "dec", "dd", "deg", "degrees", "wgs", "n", "e", "site"];
    private static readonly string[] MetreWords = ["m", "metres", "meters", "site"];

    /// <summary>Null unless the header has both of a pair.</summary>
    public static CoordinateColumns? In(Header header)
    {
        Heading? Named(string[] names, string[] ignored) =>
            Array.Find(header.Columns, column => names.Contains(Core(column, ignored)));

        if (Named(Longitude, DegreeWords) is { } longitude && Named(Latitude, DegreeWords) is { } latitude)
        {
            return new(longitude, latitude, InDegrees: true);
        }

        if (Named(Easting, MetreWords) is { } easting && Named(Northing, MetreWords) is { } northing)
        {
            return new(easting, northing, InDegrees: false);
        }

        return null;
    }

    /// <summary>A heading without its unit, datum or zone, so that "Lat (WGS84)" is "lat".</summary>
    private static string Core(Heading column, string[] ignored)
    {
        bool Matters(string word) => !ignored.Contains(word) && !char.IsDigit(word[0]);
        return string.Concat(Tokens.Of(column.Text).Where(Matters));
    }
}
