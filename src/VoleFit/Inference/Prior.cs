namespace VoleFit.Inference;

/// <summary>A normal prior, cut at zero when the parameter is a scale.</summary>
internal sealed record Prior(double Mean, double Sd, bool Positive = false)
{
    // A scale is Knee × softplus(x / Knee). Its log would put a steep wall on the right and a long tail on the left.
    private const double Knee = 0.15;

    public static Prior Normal(double mean, double sd) => new(mean, sd);

    public static Prior HalfNormal(double sd) => new(0, sd, true);

    /// <summary>Up to a constant.</summary>
    public double LogDensity(double value) => -0.5 * (value - Mean) * (value - Mean) / (Sd * Sd);

    public double Slope(double value) => (Mean - value) / (Sd * Sd);

    public double Draw(RandomStream random) => Positive ? Math.Abs(Sd * random.Normal()) : Mean + (Sd * random.Normal());

    public double Unconstrain(double value) => Positive ? value + (Knee * Math.Log(1 - Math.Exp(-value / Knee))) : value;

    /// <summary>The parameter at coordinate x, its derivative in x, and the derivative of the log of that.</summary>
    public (double Value, double Slope, double LogSlopeSlope) Constrain(double x)
    {
        if (!Positive)
        {
            return (x, 1, 0);
        }

        double tail = Math.Exp(-Math.Abs(x) / Knee), slope = (x > 0 ? 1 : tail) / (1 + tail);
        return (Math.Max(x, 0) + (Knee * (tail < 1e-8 ? tail : Math.Log(1 + tail))), slope, (1 - slope) / Knee);
    }

    public override string ToString() => Positive ? $"half-normal({Words.Number(Sd)})" : $"normal({Words.Number(Mean)}, {Words.Number(Sd)})";
}
