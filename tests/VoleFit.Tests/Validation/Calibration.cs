using MathNet.Numerics.Distributions;
using VoleFit.Inference;

namespace VoleFit.Tests.Validation;

/// <summary>Simulation-based calibration (Talts and colleagues 2018): the truth's rank among the draws must be uniform.</summary>
internal static class Calibration
{
    public const int Fits = 400;

    /// <summary>The smallest chi-squared p-value over the parameters, times their number.</summary>
    /// <param name="study">Draws a truth and its data; null if the data are wild.</param>
    public static double Run(Func<RandomStream, (double[] Truth, IReadOnlyList<string> Names, Func<ITarget> Target)?> study, Action<string> log)
    {
        var fits = new Work(Environment.ProcessorCount).Map(Fits, i =>
        {
            var random = new RandomStream(1).Branch(i);
            var made = study(random);
            while (made is null)
            {
                made = study(random);
            }

            var (truth, names, target) = made.Value;
            var posterior = Sampler.Run(target, names, 2, 1000, random.Branch(0), Work.Serial);
            return (names, posterior.TooDivergent, Ranks: truth.Select((value, j) => Stats.Thin(posterior[names[j]], 99).Count(draw => draw < value)).ToArray());
        });
        var pValues = fits[0].Ranks.Select((_, j) => 1 - ChiSquared.CDF(9,
            Enumerable.Range(0, 10).Sum(bin => Math.Pow(fits.Count(fit => fit.Ranks[j] / 10 == bin) - (Fits / 10.0), 2) / (Fits / 10.0)))).ToArray();
        log($"{Fits} fits, {fits.Count(fit => fit.TooDivergent)} divergent; " + string.Join(", ", pValues.Select((p, j) => $"{fits[0].names[j]} {p:G2}")));
        return pValues.Min() * pValues.Length;
    }
}
