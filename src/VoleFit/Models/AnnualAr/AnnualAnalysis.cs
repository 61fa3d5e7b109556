using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Covariates;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Models.AnnualAr;

/// <summary>A yearly series' least squares, its orders and its spectrum, and what the draws add to them.</summary>
internal sealed class AnnualAnalysis : IModelAnalysis
{
    private const int SpectrumDraws = 500;

    private readonly AnnualDetails details;

    public AnnualAnalysis(Panel panel, Options options)
    {
        int order = options.OrderOrDefault;
        CovariateTerm[] covariates = CovariateTerm.Of(panel, options.Covariate);
        details = new(order, LagOrders.Compare(panel, order, covariates), Spectra.Periodogram(panel));
        if (Regression.Fit(LaggedCases.Of(panel, order, _ => true, covariates)) is { } fit)
        {
            LeastSquares = new(Estimates(fit, order, covariates), details);
        }
    }

    public FirstLook? LeastSquares { get; }

    public Interpretation Interpret(SampledFit draws, Work work)
    {
        double[][] alphas = draws.Yearly();
        Royama[] places = Array.ConvertAll(alphas, Royama.Dominant);
        Spectrum spectrum = details.Spectrum with { Model = ModelSpectrum(draws, alphas) };
        return new(
            details with
            {
                Spectrum = spectrum,
            },
            TriangleDraws.Probabilities(places),
            TriangleDraws.Waves(places)
        );
    }

    private static LeastSquaresFit Estimates(Regression fit, int order, CovariateTerm[] covariates)
    {
        ByParameter<LeastSquaresEstimate> estimates = [];
        foreach ((int slope, Parameter alpha) in AnnualParameters.Alphas(order).Index())
        {
            estimates.Add(alpha, LeastSquaresEstimate.Of(fit, slope));
        }

        estimates.Add(CommonParameters.OwnNoise(), new(fit.Sigma));
        CovariateEffects.Add(estimates, covariates, fit, order);
        return new(estimates, new() { [LeastSquaresFit.OneRegression] = fit.Cases });
    }

    private Bands ModelSpectrum(SampledFit draws, double[][] alphas)
    {
        double[] own = draws[CommonParameters.OwnNoise()];
        Parameter sharedNoise = CommonParameters.SharedNoise();
        double[] shared = draws.Has(sharedNoise) ? draws[sharedNoise] : new double[draws.Count];
        int[] some = Stats.Thin([.. Enumerable.Range(0, draws.Count)], SpectrumDraws);
        double[] frequencies = details.Spectrum.Frequencies;

        double Variance(int draw) => Math.Pow(own[draw], 2) + Math.Pow(shared[draw], 2);

        double[] PowersAt(int index) =>
            Array.ConvertAll(some, draw => Spectra.Power(alphas[draw], Variance(draw), frequencies[index]));

        return Bands.Of(frequencies.Length, PowersAt);
    }
}
