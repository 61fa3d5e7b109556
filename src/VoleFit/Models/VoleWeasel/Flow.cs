using System.Runtime.CompilerServices;
using VoleFit.Inference;
using static VoleFit.Models.VoleWeasel.StateLayout;
using static VoleFit.Models.VoleWeasel.VoleWeaselSettings;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// The equations at one set of parameters, under the paper's symbols, as the adaptive solver takes them.
/// </summary>
internal readonly struct Flow(IReadOnlyDictionary<string, double> settings) : IRates
{
    public double R { get; } = settings.Of(VoleGrowth);

    public double S { get; } = settings.Of(WeaselGrowth);

    public double A { get; } = settings.Of(WeaselAttack);

    public double D { get; } = settings.Of(WeaselHalfSaturation);

    public double G { get; } = settings.Of(GeneralistPredation);

    public double HSquared { get; } = settings.Of(GeneralistHalfSaturation) * settings.Of(GeneralistHalfSaturation);

    public Forcing Forcing { get; } = new(settings.Of(SeasonStrength), settings.Of(SeasonShape));

    /// <summary>A state may be followed by its Jacobian with respect to the start, by rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void At(double time, ReadOnlySpan<double> state, Span<double> rates)
    {
        double x = Math.Exp(state[LogVoles]);
        double y = Math.Exp(state[LogWeasels]);
        new Rates<OneLane>(this).At(new(Forcing.At(time)), new(x), new(y), out OneLane du, out OneLane dv);
        rates[LogVoles] = OneLane.Sum(du);
        rates[LogWeasels] = OneLane.Sum(dv);
        if (state.Length > Dimension)
        {
            Variations(x, y, state[Dimension..], rates[Dimension..]);
        }
    }

    /// <summary>
    /// The variational equations. <c>uByV</c> is ∂(du/dt)/∂v, and so on; <c>vByV</c> is −<c>vByU</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Variations(double x, double y, ReadOnlySpan<double> jacobian, Span<double> rates)
    {
        double saturation = (x * x) + HSquared;
        double generalistSlope = G * (HSquared - (x * x)) / (saturation * saturation);
        double uByV = -A * y / (x + D);
        double uByU = -x * (R + generalistSlope + (uByV / (x + D)));
        double vByU = S * y / x;
        for (int column = 0; column < Dimension; column++)
        {
            double changeInU = jacobian[column];
            double changeInV = jacobian[Dimension + column];
            rates[column] = (uByU * changeInU) + (uByV * changeInV);
            rates[Dimension + column] = vByU * (changeInU - changeInV);
        }
    }
}
