using NormalDistribution = MathNet.Numerics.Distributions.Normal;

namespace VoleFit.Inference;

internal enum Family
{
    Normal,
    LogNormal,
    Uniform,
}

/// <summary>
/// A parameter's prior, and its map from the real line. A normal is cut at zero when the parameter is a scale. For a
/// lognormal, Mean and Sd are the log's; for a uniform, the middle and half the width.
/// </summary>
internal sealed record Prior(double Mean, double Sd, bool Positive = false, Family Family = Family.Normal)
{
    // A scale is Knee × softplus(x / Knee). Its log would put a steep wall on the right and a long tail on the left.
    private const double Knee = 0.15;

    /// <summary>Below this, ln(1 + t) is t to within rounding, and 1 + t has lost half of t's digits.</summary>
    private const double TinyTail = 1e-8;

    public static Prior Normal(double mean, double sd) => new(mean, sd);

    public static Prior HalfNormal(double sd) => new(0, sd, Positive: true);

    public static Prior LogNormal(double median, double sdOfLog) =>
        new(Math.Log(median), sdOfLog, Positive: true, Family.LogNormal);

    public static Prior Uniform(double low, double high) =>
        new((low + high) / 2, (high - low) / 2, Positive: low >= 0, Family.Uniform);

    /// <summary>With its constant, for a prior that <see cref="Allows"/> zero.</summary>
    public double LogDensityAtZero =>
        Family == Family.Uniform ? -Math.Log(2 * Sd) : NormalDistribution.PDFLn(Mean, Sd, 0);

    /// <summary>Up to a constant.</summary>
    public double LogDensity(double value) =>
        Family switch
        {
            Family.Normal => -0.5 * (value - Mean) * (value - Mean) / (Sd * Sd),
            Family.LogNormal => (-0.5 * Math.Pow((Math.Log(value) - Mean) / Sd, 2)) - Math.Log(value),
            _ => 0,
        };

    /// <summary>The derivative of <see cref="LogDensity"/>.</summary>
    public double Slope(double value) =>
        Family switch
        {
            Family.Normal => (Mean - value) / (Sd * Sd),
            Family.LogNormal => (((Mean - Math.Log(value)) / (Sd * Sd)) - 1) / value,
            _ => 0,
        };

    public bool Allows(double value)
    {
        if (Family == Family.Uniform)
        {
            return Math.Abs(value - Mean) <= Sd;
        }

        return !Positive || value > 0;
    }

    public double Draw(RandomStream random) => Quantile(random.NextDouble());

    public double Quantile(double share)
    {
        bool isCutAtZero = Positive && Family == Family.Normal;
        double shareCut = isCutAtZero ? NormalDistribution.CDF(Mean, Sd, 0) : 0;
        double normal = NormalDistribution.InvCDF(Mean, Sd, shareCut + (share * (1 - shareCut)));
        return Family switch
        {
            Family.Normal => normal,
            Family.LogNormal => Math.Exp(normal),
            _ => Mean + (Sd * ((2 * share) - 1)),
        };
    }

    /// <summary>The prior of the parameter times a positive factor.</summary>
    public Prior Times(double factor)
    {
        if (Family == Family.LogNormal)
        {
            return this with { Mean = Mean + Math.Log(factor) };
        }

        return this with
        {
            Mean = Mean * factor,
            Sd = Sd * factor,
        };
    }

    /// <summary>The coordinate on the real line at which the parameter has this value.</summary>
    public double Unconstrain(double value) =>
        Family switch
        {
            Family.Normal when Positive => value + (Knee * Math.Log(1 - Math.Exp(-value / Knee))),
            Family.Normal => value,
            Family.LogNormal => Math.Log(value),
            _ => Math.Atanh((value - Mean) / Sd),
        };

    /// <summary>The parameter at coordinate x, its derivative in x, and the derivative of the log of that.</summary>
    public (double Value, double Slope, double LogSlopeSlope) Constrain(double x) =>
        Family switch
        {
            Family.Normal when Positive => Softplus(x),
            Family.Normal => (x, 1, 0),
            Family.LogNormal => (Math.Exp(x), Math.Exp(x), 1),
            _ => (Mean + (Sd * Math.Tanh(x)), Sd / Math.Pow(Math.Cosh(x), 2), -2 * Math.Tanh(x)),
        };

    /// <summary>Knee ln(1 + exp(x / Knee)), arranged so that nothing overflows.</summary>
    private static (double Value, double Slope, double LogSlopeSlope) Softplus(double x)
    {
        double tail = Math.Exp(-Math.Abs(x) / Knee);
        double logOfOnePlusTail = tail < TinyTail ? tail : Math.Log(1 + tail);
        double slope = (x > 0 ? 1 : tail) / (1 + tail);
        return (Math.Max(x, 0) + (Knee * logOfOnePlusTail), slope, (1 - slope) / Knee);
    }
}
