using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// A scenario's prior and a panel's likelihood, as the tempered sampler asks for them. One thread uses it.
/// </summary>
internal sealed class ScenarioTarget(ScenarioPrior prior, PanelLikelihood likelihood) : ITemperedTarget
{
    private VoleSystem[] allowed = [];
    private double[] allowedLogLikelihoods = [];

    public int Dimension => prior.Dimension;

    public void Draw(Span<double> point, RandomStream random)
    {
        int scale = random.Next(EffectPrior.Scales.Count);
        prior.Draw(point, EffectPrior.Scales[scale], random);
    }

    /// <summary>Only points that the prior allows go through the filter, so that no lane is wasted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(double[] points, double[] logPriors, double[] logLikelihoods)
    {
        int count = GatherAllowed(points, logPriors);
        likelihood.Evaluate(allowed.AsSpan(0, count), allowedLogLikelihoods);

        int next = 0;
        for (int i = 0; i < logPriors.Length; i++)
        {
            double logLikelihood = double.NegativeInfinity;
            if (double.IsFinite(logPriors[i]))
            {
                logLikelihood = allowedLogLikelihoods[next];
                next++;
            }

            logLikelihoods[i] = double.IsFinite(logLikelihood) ? logLikelihood : double.NegativeInfinity;
        }
    }

    /// <summary>Writes every point's log prior, and returns how many are finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int GatherAllowed(double[] points, double[] logPriors)
    {
        if (allowed.Length < logPriors.Length)
        {
            allowed = new VoleSystem[logPriors.Length];
            allowedLogLikelihoods = new double[logPriors.Length];
        }

        int dimension = Dimension;
        Span<double> values = stackalloc double[dimension];
        int count = 0;
        for (int i = 0; i < logPriors.Length; i++)
        {
            logPriors[i] = prior.LogDensity(points.AsSpan(i * dimension, dimension), values);
            if (double.IsFinite(logPriors[i]))
            {
                allowed[count] = prior.System(values);
                count++;
            }
        }

        return count;
    }
}
