using ScottPlot;
using VoleFit.Models;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>What continuation found in a model's plane, and how that lies on a sweep's charts.</summary>
/// <param name="Found">The curves and tongues.</param>
/// <param name="First">The name of the parameter that was cut into slices.</param>
/// <param name="Second">The name of the parameter that runs along each slice.</param>
/// <param name="FirstIsAcross">The sweep has the first parameter on its horizontal axis.</param>
internal sealed record ContinuedPlane(Bifurcations Found, string First, string Second, bool FirstIsAcross)
{
    private const float BoundaryWidth = 1.7f;
    private const float EdgeWidth = 1.8f;
    private const float ThinWidth = 0.7f;
    private const float ThickWidth = 2;
    private const float BarWidth = 2.5f;

    public static Key[] Legend => [.. BifurcationKinds.All.Select(KeyOf)];

    /// <summary>Null if no cycles were continued.</summary>
    public static ContinuedPlane? Of(string model, SweepMap map)
    {
        if (map.Bifurcations is not { } found)
        {
            return null;
        }

        // A stored result may be of a model that this version lacks.
        IReadOnlyList<Axis> axes = map.Runs.Axes;
        IDynamic? known = Catalogue.All.OfType<IDynamic>().FirstOrDefault(one => one.Name == model);
        (string first, string second) = known?.Plane ?? (axes[0].Name, axes[1].Name);
        return new(found, first, second, FirstIsAcross: axes[0].Name == first);
    }

    /// <summary>Only the stretches of the curves that bound a stable cycle.</summary>
    public void DrawBoundaries(Chart chart)
    {
        foreach (BifurcationCurve curve in Found.Curves)
        {
            // A white edge sets the curve off from any colour under it.
            double[] second = WhereBoundingStable(curve);
            Line(chart, curve.First, second, new("", Colors.White, Mark.Line), BoundaryWidth + EdgeWidth);
            Line(chart, curve.First, second, KeyOf(curve.Bifurcation), BoundaryWidth);
        }
    }

    /// <summary>Where cycles of one period are stable, and the whole of each curve that bounds them.</summary>
    public void DrawTongue(Chart chart, int period)
    {
        foreach (Tongue tongue in Found.Tongues.Where(tongue => tongue.Period == period))
        {
            Line(
                chart,
                [tongue.First, tongue.First],
                [tongue.From, tongue.To],
                new("", Palette.Grey, Mark.Line),
                BarWidth
            );
        }

        foreach (BifurcationCurve curve in Found.Curves.Where(curve => Bounds(curve, period)))
        {
            Key key = KeyOf(curve.Bifurcation);
            Line(chart, curve.First, curve.Second, key, ThinWidth);
            Line(chart, curve.First, WhereBoundingStable(curve), key, ThickWidth);
        }
    }

    /// <summary>The 2- and 4-year cycles are born where a cycle of half their length doubles.</summary>
    private static bool Bounds(BifurcationCurve curve, int period)
    {
        bool givesBirth = 2 * curve.Period == period && curve.Bifurcation == BifurcationKind.PeriodDoubling;
        return curve.Period == period || givesBirth;
    }

    private static double[] WhereBoundingStable(BifurcationCurve curve) =>
        [.. curve.Second.Zip(curve.BoundsStable, (value, boundsStable) => boundsStable > 0 ? value : double.NaN)];

    /// <summary>No outcome has any of these colours.</summary>
    private static Key KeyOf(BifurcationKind kind) =>
        kind switch
        {
            BifurcationKind.Fold => new(kind.Name(), new(110, 0, 190), Mark.Line),
            BifurcationKind.PeriodDoubling => new(kind.Name(), new(95, 45, 0), Mark.Dashes),
            _ => new(kind.Name(), new(215, 0, 110), Mark.Dotted),
        };

    private void Line(Chart chart, double[] first, double[] second, Key key, float width)
    {
        double[] across = FirstIsAcross ? first : second;
        double[] up = FirstIsAcross ? second : first;
        chart.Line(across, up, key.Colour, width, key.Mark);
    }
}
