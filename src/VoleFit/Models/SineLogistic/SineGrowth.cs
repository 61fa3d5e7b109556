using VoleFit.Census;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// Turchin and Ostfeld's (1997) r = rmax (1 + epsilon sin 2π(t + omega)) − g N, in its linear form
/// rmax + Sin sin 2πt + Cos cos 2πt − g N.
/// </summary>
internal readonly record struct SineGrowth(double Rmax, double Sin, double Cos, double G)
{
    /// <summary>rmax × epsilon: how far the growth rate swings either way.</summary>
    public double Swing => double.Hypot(Sin, Cos);

    public double Epsilon => Swing / Rmax;

    public double Omega => Calendar.Wrap(Math.Atan2(Cos, Sin) / Math.Tau);

    /// <summary>The place in the year where growth is fastest.</summary>
    public double Peak => Calendar.Wrap(0.25 - Omega);

    public static SineGrowth Of(double rmax, double epsilon, double omega, double g) =>
        new(rmax, rmax * epsilon * Math.Cos(Math.Tau * omega), rmax * epsilon * Math.Sin(Math.Tau * omega), g);

    public static SineGrowth Named(Func<string, double> read) => new(read("rmax"), read("season_sin"), read("season_cos"), read("g"));

    public double Rate(double place, double density = 0) => Rmax + (Sin * Math.Sin(Math.Tau * place)) + (Cos * Math.Cos(Math.Tau * place)) - (G * density);

    /// <summary>K(t), which is 0 where no positive density would hold steady. Without density dependence there is none.</summary>
    public double Equilibrium(double place) => G > 0 ? Math.Max(0, Rate(place) / G) : double.NaN;

    /// <summary>The yearly round that a population without noise settles into, at even places from the new year. NaN if there is none.</summary>
    public double[] Chase(int points)
    {
        var path = new double[points];
        double inverse = G / Rmax;

        // 1/N obeys a linear equation, whose step is exact for a constant rate.
        for (int i = 0; i < 60 * points; i++)
        {
            path[i % points] = G > 0 && Rmax > 0 ? 1 / inverse : double.NaN;
            double growth = Rate((i + 0.5) / points) / points;
            inverse = (inverse * Math.Exp(-growth)) + (G / points * Math.Exp(-growth / 2));
        }

        return path;
    }
}
