using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace VoleFit.Inference;

/// <summary>One estimate with its standard error, at a value of x.</summary>
internal readonly record struct PointWithError(double X, double Estimate, double Error);

/// <summary>
/// A straight line through estimates that have errors of their own, and scatter about the line besides:
/// estimate ~ N(a + b x, error² + τ²). The priors on a and b are flat. That on τ is 1/√(s² + τ²), with s the typical
/// error, which gives Student's interval where the scatter dwarfs the errors and never trusts them less than they say.
/// Given τ the posterior is normal, so the whole is a mixture over a grid of τ.
/// </summary>
internal sealed class MetaRegression
{
    private const int GridPoints = 200;

    /// <summary>The grid ends at this many times the spread of the estimates and their errors.</summary>
    private const double Reach = 1000;

    private const double BracketInSds = 10;
    private const double RelativeAccuracy = 1e-10;
    private const int MostIterations = 200;

    private readonly Line[] lines;
    private readonly double[] weights;

    /// <summary>It needs four points or more, at two values of x or more, with positive errors.</summary>
    public MetaRegression(IReadOnlyList<PointWithError> points)
    {
        double typicalError = Math.Sqrt(1 / points.Average(point => 1 / (point.Error * point.Error)));
        double spread = Stats.Sd([.. points.Select(point => point.Estimate)]) + points.Max(point => point.Error);

        // With τ = s sinh(u), the prior is flat in u.
        double step = Math.Asinh(Reach * spread / typicalError) / GridPoints;
        Line LineAt(int place) => Line.Through(points, scatter: typicalError * Math.Sinh((place + 0.5) * step));
        lines = [.. Enumerable.Range(0, GridPoints).Select(LineAt)];
        double logTotal = Stats.LogSumExp(Array.ConvertAll(lines, line => line.LogEvidence));
        weights = Array.ConvertAll(lines, line => Math.Exp(line.LogEvidence - logTotal));
    }

    public double ProbabilityRising => 1 - Below(0, Array.ConvertAll(lines, line => line.Slope));

    public double Slope(double quantile) => Quantile(quantile, Array.ConvertAll(lines, line => line.Slope));

    /// <summary>Of the line's height, without the scatter about it.</summary>
    public double At(double x, double quantile) => Quantile(quantile, Array.ConvertAll(lines, line => line.At(x)));

    private double Below(double value, Gaussian[] parts)
    {
        double share = 0;
        for (int part = 0; part < parts.Length; part++)
        {
            share += weights[part] * Normal.CDF(parts[part].Mean, parts[part].Sd, value);
        }

        return Math.Clamp(share, 0, 1);
    }

    private double Quantile(double level, Gaussian[] parts)
    {
        double low = parts.Min(part => part.Mean - (BracketInSds * part.Sd));
        double high = parts.Max(part => part.Mean + (BracketInSds * part.Sd));

        // The root is sought as a share of the bracket, so that its accuracy does not depend on the units.
        double Excess(double share) => Below(double.Lerp(low, high, share), parts) - level;
        return double.Lerp(low, high, Brent.FindRoot(Excess, 0, 1, RelativeAccuracy, MostIterations));
    }

    private readonly record struct Gaussian(double Mean, double Sd);

    /// <summary>Weighted least squares at one τ. About the weighted centre, height and slope are independent.</summary>
    private sealed record Line(double Centre, Gaussian Height, Gaussian Slope, double LogEvidence)
    {
        public static Line Through(IReadOnlyList<PointWithError> points, double scatter)
        {
            double Weight(PointWithError point) => 1 / ((point.Error * point.Error) + (scatter * scatter));
            double total = points.Sum(Weight);
            double centre = points.Sum(point => Weight(point) * point.X) / total;
            double height = points.Sum(point => Weight(point) * point.Estimate) / total;
            double squares = points.Sum(point => Weight(point) * Math.Pow(point.X - centre, 2));
            double slope = points.Sum(point => Weight(point) * (point.X - centre) * point.Estimate) / squares;

            double Residual(PointWithError point) => point.Estimate - height - (slope * (point.X - centre));
            double misfit = points.Sum(point => Weight(point) * Math.Pow(Residual(point), 2));
            double logWeights = points.Sum(point => Math.Log(Weight(point)));

            // The restricted likelihood of τ, with a and b integrated out.
            double logEvidence = (logWeights - Math.Log(total) - Math.Log(squares) - misfit) / 2;
            return new(centre, new(height, 1 / Math.Sqrt(total)), new(slope, 1 / Math.Sqrt(squares)), logEvidence);
        }

        public Gaussian At(double x) =>
            new(Height.Mean + (Slope.Mean * (x - Centre)), double.Hypot(Height.Sd, Slope.Sd * (x - Centre)));
    }
}
