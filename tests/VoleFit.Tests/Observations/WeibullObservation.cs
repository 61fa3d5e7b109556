using VoleFit.Inference;
using VoleFit.Observations;
using VoleFit.Parameters;

namespace VoleFit.Tests.Observations;

/// <summary>
/// A whole new observation model in one file. The index is Weibull, so its log has a long tail downward: with
/// u = (ln(index/effort) − z)/scale, exp(u) is a unit exponential.
/// </summary>
internal sealed class WeibullObservation : Observation
{
    public static Observation Model { get; } = Add(new WeibullObservation());

    public override string Name => "weibull";

    public override bool NeedsCounts => false;

    public override FreeParameter Scale { get; } =
        new Parameter("scatter", ParameterRole.ObservationScale, "1 ÷ Weibull shape").With(Prior.HalfNormal(0.5));

    public override IReadOnlyList<DerivedFromScale> Derived { get; } =
    [new(new("shape", ParameterRole.Derived, "Weibull shape"), scale => 1 / scale)];

    public override ObservationSetting Setting { get; } =
        new("shape", "smaller is noisier (weibull)", Default: 4, Least: 0.2, Most: 100)
        {
            ToScale = shape => 1 / shape,
        };

    public override string MethodsSentence(bool censusHasZeros) => "The index was Weibull about true abundance";

    public override double LogDensity(Cell cell, double z, double scale)
    {
        var u = Standardised(cell, z, scale);
        return Censors(cell) ? Math.Log(1 - Math.Exp(-Math.Exp(u))) : u - Math.Exp(u) - Math.Log(scale * cell.Value);
    }

    public override StateDerivatives Derivatives(Cell cell, double z, double scale)
    {
        var w = Math.Exp(Standardised(cell, z, scale));
        var slopeInU = Censors(cell) ? w / (Math.Exp(w) - 1) : 1 - w;
        var curvatureInU = Censors(cell) ? slopeInU * (w + slopeInU - 1) : w;
        return new(-slopeInU / scale, curvatureInU / (scale * scale));
    }

    public override double ScaleSlope(Cell cell, double z, double scale)
    {
        var throughU = Standardised(cell, z, scale) * Derivatives(cell, z, scale).Slope;
        return Censors(cell) ? throughU : throughU - (1 / scale);
    }

    public override double Draw(double z, double effort, double scale, RandomStream random) =>
        effort * Math.Exp(z) * Math.Pow(-Math.Log(random.NextDouble()), scale);

    private double Standardised(Cell cell, double z, double scale) =>
        ((Censors(cell) ? cell.LogLimit : cell.LogIndex) - z) / scale;
}
