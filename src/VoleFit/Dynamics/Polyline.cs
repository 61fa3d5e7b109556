namespace VoleFit.Dynamics;

/// <summary>A curve that has been followed, as some quantity y against the second parameter.</summary>
internal readonly record struct Polyline(double[] Second, double[] Y)
{
    private const double Near = 0.02;
    private const double Stretch = PlanePoint.SecondStretch;
    private const double SquaredStretch = Stretch * Stretch;

    /// <summary>Keeps a segment of no length from dividing by zero.</summary>
    private const double Tiny = 1e-300;

    /// <summary>Whether a point lies on it, so that following that point would only find it again.</summary>
    public bool Passes(double second, double y)
    {
        for (int segment = 0; segment < Second.Length - 1; segment++)
        {
            if (DistanceFrom(segment, second, y) < Near)
            {
                return true;
            }
        }

        return false;
    }

    private double DistanceFrom(int segment, double second, double y)
    {
        double run = Second[segment + 1] - Second[segment];
        double rise = Y[segment + 1] - Y[segment];
        double projection = ((second - Second[segment]) * run * SquaredStretch) + ((y - Y[segment]) * rise);
        double squaredLength = (run * run * SquaredStretch) + (rise * rise) + Tiny;
        double share = Math.Clamp(projection / squaredLength, 0, 1);
        double nearestSecond = Second[segment] + (share * run);
        double nearestY = Y[segment] + (share * rise);
        return double.Hypot(Stretch * (nearestSecond - second), nearestY - y);
    }
}
