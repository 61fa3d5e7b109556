namespace VoleFit.Census;

/// <summary>Where a site is.</summary>
/// <param name="East">Its longitude, or its easting in metres.</param>
/// <param name="North">Its latitude, or its northing in metres.</param>
/// <param name="InDegrees">Which of those they are.</param>
internal sealed record Location(double East, double North, bool InDegrees)
{
    public const double EarthRadiusKm = 6371.0088;
    public const double MetresPerKm = 1000;

    /// <summary>Along the ground: by the haversine formula on a sphere, or straight on a grid.</summary>
    public double KmTo(Location other)
    {
        if (!InDegrees)
        {
            return double.Hypot(other.East - East, other.North - North) / MetresPerKm;
        }

        double narrowing = Math.Cos(double.DegreesToRadians(North)) * Math.Cos(double.DegreesToRadians(other.North));
        double haversine = Haversine(other.North - North) + (narrowing * Haversine(other.East - East));
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));
    }

    public Location Swapped() => new(North, East, InDegrees);

    private static double Haversine(double degrees) => Math.Pow(Math.Sin(double.DegreesToRadians(degrees) / 2), 2);
}
