using MathNet.Numerics.Distributions;
using VoleFit.Inference;

namespace VoleFit.Tests.Validation;

/// <summary>Parameters that were drawn from the prior, and the posterior density of data that they gave.</summary>
internal sealed record CalibrationStudy(double[] Truth, IReadOnlyList<string> Names, Func<ITarget> NewTarget);

/// <summary>
/// Simulation-based calibration (Talts and colleagues 2018): the truth's rank among the draws must be uniform.
/// </summary>
internal static class Calibration
{
    /// <summary>A sound sampler's adjusted p-value falls below this once in 200 runs.</summary>
    public const double LeastPValue = 0.005;

    public const int UsualFits = 400;

    private const int Chains = 2;
    private const int DrawsPerChain = 1000;
    private const int SamplerStream = 0;

    // Among 99 draws the truth has one of 100 ranks, which fill ten bins evenly.
    private const int RankedDraws = 99;
    private const int Bins = 10;
    private const int RanksPerBin = (RankedDraws + 1) / Bins;

    /// <summary>The smallest chi-squared p-value over the parameters, times their number.</summary>
    /// <param name="drawStudy">Draws a truth and its data; null if the data are wild.</param>
    /// <param name="log">Is told each parameter's p-value.</param>
    /// <param name="count">Of fits. More of them find a smaller fault.</param>
    public static double Run(Func<RandomStream, CalibrationStudy> drawStudy, Action<string> log, int count = UsualFits)
    {
        var work = new Work(Environment.ProcessorCount);
        RankedFit[] fits = work.Map(count, number => FitOne(drawStudy, new RandomStream(1).Branch(number)));

        IEnumerable<int> parameters = Enumerable.Range(0, fits[0].Ranks.Length);
        double[] pValues = [.. parameters.Select(parameter => PValueOfUniformRanks(fits, parameter))];

        int divergent = fits.Count(fit => fit.TooDivergent);
        IEnumerable<string> named = fits[0].Names.Zip(pValues, (name, pValue) => $"{name} {pValue:G2}");
        log($"{count} fits, {divergent} divergent; {string.Join(", ", named)}");
        return pValues.Min() * pValues.Length;
    }

    private static RankedFit FitOne(Func<RandomStream, CalibrationStudy> drawStudy, RandomStream random)
    {
        CalibrationStudy study = drawStudy(random);
        while (study is null)
        {
            study = drawStudy(random);
        }

        RandomStream sampling = random.Branch(SamplerStream);
        Posterior posterior = Sampler.Run(study.NewTarget, study.Names, Chains, DrawsPerChain, sampling, Work.Serial);

        int RankOf(double truth, string name) => Stats.Thin(posterior[name], RankedDraws).Count(draw => draw < truth);
        return new(study.Names, posterior.TooDivergent, [.. study.Truth.Zip(study.Names, RankOf)]);
    }

    private static double PValueOfUniformRanks(RankedFit[] fits, int parameter)
    {
        double expected = fits.Length / (double)Bins;

        double chiSquared = 0;
        for (int bin = 0; bin < Bins; bin++)
        {
            int observed = fits.Count(fit => fit.Ranks[parameter] / RanksPerBin == bin);
            chiSquared += Math.Pow(observed - expected, 2) / expected;
        }

        return 1 - ChiSquared.CDF(Bins - 1, chiSquared);
    }

    private sealed record RankedFit(IReadOnlyList<string> Names, bool TooDivergent, int[] Ranks);
}
