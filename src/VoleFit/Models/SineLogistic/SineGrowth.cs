using VoleFit.Census;
using VoleFit.Parameters;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// Turchin and Ostfeld's (1997) r = rmax (1 + epsilon sin 2π(t + omega)) − g N, in its linear form
/// rmax + Sin sin 2πt + Cos cos 2πt − g N.
/// </summary>
internal readonly record struct SineGrowth(double Rmax, double Sin, double Cos, double G)
{
    private const int YearsToSettle = 60;

    /// <summary>rmax × epsilon: how far the growth rate swings either way.</summary>
    public double Swing => double.Hypot(Sin, Cos);

    public double Epsilon => Swing / Rmax;

    public double Omega => Calendar.Wrap(Math.Atan2(Cos, Sin) / Math.Tau);

    /// <summary>The place in the year where growth is fastest. A sine peaks a quarter of the way round.</summary>
    public double Peak => Calendar.Wrap(0.25 - Omega);

    /// <summary>It grows when sparse, and crowding slows it.</summary>
    public bool IsRegulated => G > 0 && Rmax > 0;

    /// <summary>From the paper's own parameters.</summary>
    public static SineGrowth Of(double rmax, double epsilon, double omega, double g)
    {
        double swing = rmax * epsilon;
        double angle = Math.Tau * omega;
        return new(rmax, swing * Math.Cos(angle), swing * Math.Sin(angle), g);
    }

    public static SineGrowth From(Func<Parameter, double> read) =>
        new(
            read(SineParameters.Rmax),
            read(SineParameters.SeasonSin),
            read(SineParameters.SeasonCos),
            read(SineParameters.G)
        );

    /// <summary>The growth rate a year, at a place in the year.</summary>
    public double Rate(double place, double density = 0)
    {
        double angle = Math.Tau * place;
        return Rmax + (Sin * Math.Sin(angle)) + (Cos * Math.Cos(angle)) - (G * density);
    }

    /// <summary>K(t), which is 0 where no positive density would hold steady. It needs density dependence.</summary>
    public double Equilibrium(double place) => G > 0 ? Math.Max(0, Rate(place) / G) : double.NaN;

    /// <summary>
    /// The yearly round that a population without noise settles into, at even places from the new year. NaN if there
    /// is none.
    /// </summary>
    public double[] Chase(int points)
    {
        var path = new double[points];
        if (!IsRegulated)
        {
            Array.Fill(path, double.NaN);
            return path;
        }

        // 1/N obeys a linear equation, whose step is exact for a constant rate.
        double inverse = G / Rmax;
        for (int i = 0; i < YearsToSettle * points; i++)
        {
            path[i % points] = 1 / inverse;
            double growth = Rate((i + 0.5) / points) / points;
            inverse = (inverse * Math.Exp(-growth)) + (G / points * Math.Exp(-growth / 2));
        }

        return path;
    }
}
