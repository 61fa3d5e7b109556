using VoleFit.Census;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Tests.Findings;

/// <summary>The parts of a fit, made from only the numbers that a rule reads.</summary>
internal static class Given
{
    private static readonly Histogram AnyHistogram = new(0, 1, [1]);

    public static Summary Draws(double median, double margin = 0.1) =>
        new(median, margin / 2, median - margin, median, median + margin);

    /// <summary>With an interval of two standard errors on each side.</summary>
    public static LeastSquaresEstimate Estimate(double middle, double margin = 0.1) =>
        new(middle, margin / 2, middle - margin, middle + margin);

    /// <summary>It has converged, with four chains of 1,000 draws.</summary>
    public static PosteriorSummary Posterior(Probabilities probabilities = null) =>
        new()
        {
            Observation = Observation.Poisson,
            Converged = true,
            Sampler = new(Chains: 4, Draws: 1000, WarmUp: 500, Divergences: 0, Gradients: 0, Problems: [], []),
            Parameters = [],
            Derived = [],
            Probabilities = probabilities ?? new(),
            Sample = [],
            Priors = [],
            PriorChecks = [],
        };

    public static LeastSquaresAlone LeastSquares(params (Parameter, LeastSquaresEstimate)[] estimates) =>
        new(new LeastSquaresFit(new(estimates), []));

    public static LeastSquaresAlone YearlyEstimates(double alpha1, double alpha2) =>
        LeastSquares((CommonParameters.Alpha(1), Estimate(alpha1)), (CommonParameters.Alpha(2), Estimate(alpha2)));

    /// <summary>One site's yearly counts, of which the first are zero.</summary>
    public static Panel Counts(int years = 20, int zeros = 0)
    {
        Panel panel = Panel.Empty(["a"], 2000, perYear: 1, years, Measure.Count);
        Array.Fill(panel.Values, 5);
        Array.Fill(panel.Values, 0, 0, zeros);
        return panel;
    }

    public static SpeciesFit Species(int years = 20) => new(Name: null, CensusSummary.Of(Counts(years)), Trend: null);

    public static Trend Trend(bool flagged) => new(Slope: 0.1, Se: 0.01, PValue: 0.001, flagged);

    public static Fit Fit(Estimation estimation, SpeciesFit species = null) =>
        new("any", [species ?? Species()], estimation, new SeasonalDetails([]), Covariates: []);

    public static Fit Fit(PosteriorSummary posterior, SpeciesFit species = null) =>
        Fit(new Bayesian(posterior, leastSquares: null), species);

    public static Check Check(double pValue, string label = "feature") =>
        new(label, Observed: 4, pValue, Undefined: 0, new Band(0, 1, 2), AnyHistogram);

    public static PredictiveChecks Checks(params (CensusFeature Feature, double PValue)[] features)
    {
        Dictionary<string, Check> checks = [];
        foreach ((CensusFeature feature, double pValue) in features)
        {
            checks[feature.Key] = Check(pValue, feature.Label);
        }

        return new(checks, new Replicates(Count: 1000, Exploded: 0, DiedOut: 0, Observed: [], Examples: []));
    }

    public static PriorCheck PriorCheck(bool sensitive = false, bool barelyMoved = false) =>
        new(Sensitivity: 0, sensitive, SdRatio: 0.5, barelyMoved, AnyHistogram, [1]);

    public static ResidualCheck Residuals(double atFirstLag, double chanceLimit)
    {
        var correlations = new Bands([-1], [atFirstLag], [1]);
        return new(ByCensus: correlations, correlations, chanceLimit);
    }

    public static CriterionResult Criterion(string scenario, string key) =>
        new(scenario, key, Meaning: "", Condition: "");

    public static Difference Difference(Parameter quantity, double probabilityHigher, bool clear = false) =>
        new("before", "after", quantity.Name, Draws(0), probabilityHigher, clear);
}
