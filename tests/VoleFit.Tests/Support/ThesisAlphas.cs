using VoleFit.Mechanism;

namespace VoleFit.Tests;

/// <summary>
/// The yearly coefficients as polynomials in the summer's share, from under equation 3 of Svennungsen (2005). The
/// members are rates a year, and no matrix is multiplied.
/// </summary>
internal sealed record ThesisAlphas(
    double As1 = 0,
    double As2 = 0,
    double Bs2 = 0,
    double Bs1 = 0,
    double Aw1 = 0,
    double Aw2 = 0,
    double Bw2 = 0,
    double Bw1 = 0
)
{
    public double Alpha1(double summer)
    {
        double winter = 1 - summer;
        double resource = (1 - (summer * As1)) * (1 - (winter * Aw1));
        double consumer = (1 - (summer * Bs1)) * (1 - (winter * Bw1));
        return resource + consumer - (summer * winter * ((Aw2 * Bs2) + (As2 * Bw2)));
    }

    public double Alpha2(double summer)
    {
        double winter = 1 - summer;
        double ofSummer = ((1 - (summer * As1)) * (1 - (summer * Bs1))) + (summer * summer * As2 * Bs2);
        double ofWinter = ((1 - (winter * Aw1)) * (1 - (winter * Bw1))) + (winter * winter * Aw2 * Bw2);
        return -ofSummer * ofWinter;
    }

    /// <summary>A root of x² − alpha1 x − alpha2, by the quadratic formula.</summary>
    public System.Numerics.Complex Root(double summer) =>
        (Alpha1(summer) + System.Numerics.Complex.Sqrt(Math.Pow(Alpha1(summer), 2) + (4 * Alpha2(summer)))) / 2;

    public double Period(double summer) => Math.Tau / Root(summer).Phase;

    /// <summary>The draw that a census with this summer would give.</summary>
    public SeasonalMechanism Draw(double summer)
    {
        double[] inSummer = [As1, As2, Bs2, Bs1];
        double[] inWinter = [Aw1, Aw2, Bw2, Bw1];
        IEnumerable<double> ofSummer = inSummer.Select(rate => rate * summer);
        IEnumerable<double> ofWinter = inWinter.Select(rate => rate * (1 - summer));
        return SeasonalMechanism.FromEffects([.. ofSummer, .. ofWinter]);
    }
}
