using VoleFit.Inference;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.AnnualAr;

/// <summary>With n yearly log abundance (Royama 1992): n[t] = alpha0 + alpha1 n[t−1] + alpha2 n[t−2] + …</summary>
internal static class AnnualSystem
{
    public static PeriodicSystem Equations(int order, SiteDynamics dynamics = SiteDynamics.Common)
    {
        var year = new Phase();
        Parameter mean = year.Mean;
        Parameter[] alphas = AnnualParameters.Alphas(order);
        var intercept = new DerivedQuantity(AnnualParameters.Intercept, read => (1 - alphas.Sum(read)) * read(mean));
        return new([year], ByLag(alphas, Prior.Normal(0, 1)), Initial: order)
        {
            Local = dynamics == SiteDynamics.Regional ? ByLag(AnnualParameters.Local(order), Prior.Normal(0, 0.5)) : [],
            Derived = [intercept],
        };
    }

    private static Coefficient[] ByLag(Parameter[] alphas, Prior prior) =>
        [.. alphas.Select((alpha, index) => new Coefficient(alpha, Phase: 0, Lag: index + 1, prior))];
}
