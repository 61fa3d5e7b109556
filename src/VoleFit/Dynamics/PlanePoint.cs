namespace VoleFit.Dynamics;

/// <summary>
/// A state, at values of the two parameters, in the coordinates of continuation. These stretch the parameters to about
/// the size of the states, so that one step length suits all.
/// </summary>
internal readonly record struct PlanePoint(double[] State, double StretchedSecond, double StretchedFirst)
{
    public const double FirstStretch = 2;
    public const double SecondStretch = 10;

    public double First => StretchedFirst / FirstStretch;

    public double Second => StretchedSecond / SecondStretch;

    /// <summary>The variables on a slice, where the first parameter is fixed.</summary>
    public double[] SliceCoordinates => [.. State, StretchedSecond];

    /// <summary>The variables when both parameters move.</summary>
    public double[] PlaneCoordinates => [.. State, StretchedSecond, StretchedFirst];

    public static PlanePoint At(double[] state, double first, double second) =>
        new(state, second * SecondStretch, first * FirstStretch);

    public static PlanePoint OnSlice(double[] coordinates, double first) =>
        new(coordinates[..^1], coordinates[^1], first * FirstStretch);

    public static PlanePoint InPlane(double[] coordinates) => new(coordinates[..^2], coordinates[^2], coordinates[^1]);
}
