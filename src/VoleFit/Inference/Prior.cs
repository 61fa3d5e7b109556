using System.Globalization;
using System.Text.RegularExpressions;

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
internal sealed partial record Prior(double Mean, double Sd, bool Positive = false, Family Family = Family.Normal)
{
    // A scale is Knee × softplus(x / Knee). Its log would put a steep wall on the right and a long tail on the left.
    private const double Knee = 0.15;

    public static Prior Normal(double mean, double sd) => new(mean, sd);

    public static Prior HalfNormal(double sd) => new(0, sd, true);

    public static Prior LogNormal(double median, double sdOfLog) => new(Math.Log(median), sdOfLog, true, Family.LogNormal);

    public static Prior Uniform(double low, double high) => new((low + high) / 2, (high - low) / 2, low >= 0, Family.Uniform);

    /// <summary>The prior that a user wrote, or null if it is no distribution for a parameter of this sign.</summary>
    public static Prior? Parse(string text, bool positive)
    {
        Match call = Call().Match(text.Replace('−', '-'));
        double[] numbers = [.. call.Groups[2].Value.Split(',').Select(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN)];
        Prior? prior = (call.Groups[1].Value.Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal).ToUpperInvariant(), numbers) switch
        {
            ("NORMAL", [var mean, var sd]) when !positive || mean > -3 * sd => new(mean, sd, positive),
            ("HALFNORMAL", [_] or [0, _]) => HalfNormal(numbers[^1]),
            ("LOGNORMAL", [> -30 and < 30 and var mean, < 10 and var sd]) => new(mean, sd, true, Family.LogNormal),
            ("UNIFORM", [var low, var high]) when !positive || low >= 0 => Uniform(low, high),
            _ => null,
        };
        return prior is { Sd: > 1e-9 and < 1e9, Mean: > -1e9 and < 1e9 } ? prior : null;
    }

    /// <summary>Up to a constant.</summary>
    public double LogDensity(double value) => Family switch
    {
        Family.Normal => -0.5 * (value - Mean) * (value - Mean) / (Sd * Sd),
        Family.LogNormal => (-0.5 * Math.Pow((Math.Log(value) - Mean) / Sd, 2)) - Math.Log(value),
        _ => 0,
    };

    public double Slope(double value) => Family switch
    {
        Family.Normal => (Mean - value) / (Sd * Sd),
        Family.LogNormal => (((Mean - Math.Log(value)) / (Sd * Sd)) - 1) / value,
        _ => 0,
    };

    public bool Allows(double value) => Family == Family.Uniform ? Math.Abs(value - Mean) <= Sd : !Positive || value > 0;

    public double Draw(RandomStream random) => Quantile(random.NextDouble());

    public double Quantile(double share)
    {
        double cut = Positive && Family == Family.Normal ? MathNet.Numerics.Distributions.Normal.CDF(Mean, Sd, 0) : 0;
        double normal = MathNet.Numerics.Distributions.Normal.InvCDF(Mean, Sd, cut + (share * (1 - cut)));
        return Family switch { Family.Normal => normal, Family.LogNormal => Math.Exp(normal), _ => Mean + (Sd * ((2 * share) - 1)) };
    }

    /// <summary>The prior of the parameter times a positive factor.</summary>
    public Prior Times(double factor) => Family == Family.LogNormal ? this with { Mean = Mean + Math.Log(factor) } : this with { Mean = Mean * factor, Sd = Sd * factor };

    public double Unconstrain(double value) => Family switch
    {
        Family.Normal => Positive ? value + (Knee * Math.Log(1 - Math.Exp(-value / Knee))) : value,
        Family.LogNormal => Math.Log(value),
        _ => Math.Atanh((value - Mean) / Sd),
    };

    /// <summary>The parameter at coordinate x, its derivative in x, and the derivative of the log of that.</summary>
    public (double Value, double Slope, double LogSlopeSlope) Constrain(double x)
    {
        if (Family != Family.Normal)
        {
            return Family == Family.LogNormal ? (Math.Exp(x), Math.Exp(x), 1) : (Mean + (Sd * Math.Tanh(x)), Sd / Math.Pow(Math.Cosh(x), 2), -2 * Math.Tanh(x));
        }

        if (!Positive)
        {
            return (x, 1, 0);
        }

        double tail = Math.Exp(-Math.Abs(x) / Knee), slope = (x > 0 ? 1 : tail) / (1 + tail);
        return (Math.Max(x, 0) + (Knee * (tail < 1e-8 ? tail : Math.Log(1 + tail))), slope, (1 - slope) / Knee);
    }

    public override string ToString() => Family switch
    {
        Family.Normal when Positive && Mean == 0 => $"half-normal({Words.Number(Sd)})",
        Family.Normal => $"normal({Words.Number(Mean)}, {Words.Number(Sd)}){(Positive ? " above 0" : "")}",
        Family.LogNormal => $"lognormal({Words.Number(Mean)}, {Words.Number(Sd)})",
        _ => $"uniform({Words.Number(Mean - Sd)}, {Words.Number(Mean + Sd)})",
    };

    [GeneratedRegex(@"^\s*([A-Za-z_-]+)\s*\(([^()]*)\)\s*$")]
    private static partial Regex Call();
}
