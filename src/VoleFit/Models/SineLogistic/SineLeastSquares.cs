using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

/// <summary>The analyses of Turchin and Ostfeld (1997), each weighted by the interval's length.</summary>
internal sealed class SineLeastSquares
{
    private readonly Growth[] all;
    private readonly Dictionary<string, LeastSquaresEstimate> estimates = [];

    private SineLeastSquares(Growth[] all) => this.all = all;

    public static ModelResult Add(ModelResult result, DatedSeries series, Options options)
    {
        CovariateTerm[] covariates = CovariateTerm.Of(series.Panel, options.Covariate);
        Interval[] pairs = options.Step is { } weeks ? [.. series.Every(7 * weeks / Calendar.DaysAYear)] : series.Consecutive;
        double longest = pairs.Length > 0 ? 3 * Stats.Median(pairs.Select(pair => pair.Years)) * (1 + 1e-9) : 0;
        ILookup<string, Interval> fates = pairs.ToLookup(pair => pair.Excluded ? "left_out_excluded" : pair.Years > longest ? "left_out_long"
            : series.Density(pair.From) == 0 || series.Density(pair.To) + pair.Removed == 0 ? "left_out_zero"
            : covariates.Any(term => term.Missing[pair.From]) ? "left_out_covariate" : "n");
        var analysis = new SineLeastSquares([.. fates["n"].Select(pair => new Growth(pair, series.Density(pair.From),
            Math.Log((series.Density(pair.To) + pair.Removed) / series.Density(pair.From)) / pair.Years, [.. covariates.Select(term => term.Given(pair.From))]))]);
        result = result with
        {
            Cases = fates.OrderByDescending(fate => fate.Key, StringComparer.Ordinal).ToDictionary(fate => fate.Key, fate => fate.Count()),
            Values = StageGrowth.Fastest(series),
        };
        if (analysis.all.Length < SineLogisticModel.LeastIntervals || DatedSeries.Coverage(analysis.all.Select(one => one.Pair.Place)) < SineLogisticModel.LeastCoverage
            || analysis.Fit(one => [1, one.Sin, one.Cos, -one.Density]) is not { SumOfSquares: > 0 } fit)
        {
            return result;
        }

        SineGrowth growth = analysis.Main(fit);
        CovariateEffects.Add(analysis.estimates, covariates, fit, 4);
        analysis.DensityAlone(growth);
        analysis.Covariance();
        analysis.Alternatives(fit);
        double[] Column(Func<Growth, double> value) => Array.ConvertAll(analysis.all, one => Words.Round(value(one), 5));
        return result with { LeastSquares = analysis.estimates, Intervals = new(Column(one => one.Pair.Place), Column(one => one.Density), Column(one => one.Rate)) };
    }

    /// <summary>The lowest point of a curve: the best of a grid, then a golden-section search about it.</summary>
    private static double Lowest(Func<double, double> curve, double from, double to)
    {
        double step = (to - from) / 60, best = Enumerable.Range(0, 61).Select(i => from + (i * step)).MinBy(curve), low = Math.Max(from, best - step), high = Math.Min(to, best + step);
        while (high - low > 1e-7)
        {
            double reach = 0.381966 * (high - low);
            (low, high) = curve(low + reach) < curve(high - reach) ? (low, high - reach) : (low + reach, high);
        }

        return (low + high) / 2;
    }

    private Regression? Fit(Func<Growth, double[]> predictors, Func<Growth, int>? kind = null, IEnumerable<Growth>? some = null) =>
        Regression.Fit([.. (some ?? all).Select(one => new Case(one.Rate, [.. predictors(one), .. one.Covariates], kind?.Invoke(one) ?? -1, one.Pair.Years))]);

    private double Squares(Func<Growth, double[]> predictors, Func<Growth, int>? kind = null) => Fit(predictors, kind)?.SumOfSquares ?? double.MaxValue;

    private double Explained(double squares, IReadOnlyList<Growth>? some = null)
    {
        double mean = (some ?? all).Sum(one => one.Pair.Years * one.Rate) / (some ?? all).Sum(one => one.Pair.Years);
        return 1 - (squares / (some ?? all).Sum(one => one.Pair.Years * Math.Pow(one.Rate - mean, 2)));
    }

    private void Test(string name, double without, double with, int terms, int freedom)
    {
        if (terms > 0 && freedom > 0 && with > 0 && Math.Max(without, with) < double.MaxValue)
        {
            double f = Math.Max(0, without - with) / terms / (with / freedom);
            (estimates[name + "_f"], estimates[name + "_p"]) = (new(f), new(Beta.CDF(freedom / 2.0, terms / 2.0, freedom / (freedom + (terms * f)))));
        }
    }

    private SineGrowth Main(Regression fit)
    {
        var growth = new SineGrowth(fit.Slopes[0], fit.Slopes[1], fit.Slopes[2], fit.Slopes[3]);
        (double rmax, double sin, double cos, double swing) = (growth.Rmax, growth.Sin, growth.Cos, growth.Swing);
        void Put(string name, double value, params ReadOnlySpan<double> gradient) => estimates[name] = LeastSquaresEstimate.Of(value, fit.Se(gradient), fit.Freedom);
        Put("rmax", rmax, 1);
        Put("epsilon", growth.Epsilon, -growth.Epsilon / rmax, sin / swing / rmax, cos / swing / rmax);
        Put("omega", growth.Omega, 0, -cos / (Math.Tau * swing * swing), sin / (Math.Tau * swing * swing));
        Put("g", growth.G, 0, 0, 0, 1);
        Put("season_sin", sin, 0, 1);
        Put("season_cos", cos, 0, 0, 1);
        Put("swing", swing, 0, sin / swing, cos / swing);
        (estimates["sigma"], estimates["r_squared"]) = (new(fit.Sigma), new(Explained(fit.SumOfSquares)));
        double[] scaled = [.. fit.Residuals.Select((residual, i) => residual * Math.Sqrt(all[i].Pair.Years))];
        estimates["residual_autocorrelation"] = new(Stats.Correlation(scaled, [.. all.Skip(1).Select((one, i) => one.Pair.From == all[i].Pair.To ? scaled[i + 1] : double.NaN)]));
        return growth;
    }

    /// <summary>Over the whole year, and within the quarters about the sine's peak and its trough.</summary>
    private void DensityAlone(SineGrowth growth)
    {
        Growth[] Quarter(double middle) => Array.FindAll(all, one => Calendar.Wrap(one.Pair.Place - middle + 0.125) < 0.25);
        foreach ((string name, Growth[] some) in new[] { ("density_only", all), ("best_quarter", Quarter(growth.Peak)), ("worst_quarter", Quarter(growth.Peak + 0.5)) })
        {
            if (Fit(one => [1, one.Density], some: some.Select(one => one with { Covariates = [] })) is { Freedom: > 1 } line)
            {
                (estimates[name + "_intercept"], estimates[name + "_slope"]) = (LeastSquaresEstimate.Of(line, 0), LeastSquaresEstimate.Of(line, 1));
                estimates[name + "_r_squared"] = new(Explained(line.SumOfSquares, some));
            }
        }
    }

    /// <summary>Thirteen four-week classes and density, each tested after the other.</summary>
    private void Covariance()
    {
        static int Class(Growth one) => (int)(13 * one.Pair.Place);
        if (Fit(one => [one.Density], Class) is { } both)
        {
            Test("ancova_season", Squares(one => [1, one.Density]), both.SumOfSquares, all.DistinctBy(Class).Count() - 1, both.Freedom);
            Test("ancova_density", Squares(_ => [], Class), both.SumOfSquares, 1, both.Freedom);
        }
    }

    private void Alternatives(Regression fit)
    {
        // With the term q N (1 + epsilon sin), the sine is scaled by a mix of 1 and N. Given the mix, the rest is linear, so the search is in one angle.
        double mean = all.Average(one => one.Density), typical = Math.Exp(all.Average(one => Math.Log(one.Density)));
        double Mixed(double angle) => Squares(one => Math.Cos(angle) + (Math.Sin(angle) * one.Density / mean) is var mix ? [1, one.Density, mix * one.Sin, mix * one.Cos] : []);
        Test("interaction", fit.SumOfSquares, Mixed(Lowest(Mixed, -0.1, Math.PI + 0.1)), 1, fit.Freedom - 1);

        double Powered(double power) => Squares(one => [1, one.Sin, one.Cos, Math.Abs(power) < 1e-8 ? Math.Log(one.Density) : (Math.Pow(one.Density / typical, power) - 1) / power]);
        double best = Lowest(Powered, -3, 3);
        (estimates["box_cox_power"], estimates["box_cox_r_squared"]) = (new(best), new(Explained(Powered(best))));

        (double Start, double Length, Regression? Fit) step = (from start in Enumerable.Range(0, 26)
                                                               from length in Enumerable.Range(2, 12)
                                                               select (start / 26.0, length / 26.0, Fit(one => [1, Calendar.Wrap(one.Pair.Place - (start / 26.0)) < length / 26.0 ? 1 : 0, one.Density])))
            .MinBy(one => one.Item3?.SumOfSquares ?? double.MaxValue);
        if (step.Fit is { Freedom: > 4 } levels)
        {
            (double start, double end) = (step.Start, Calendar.Wrap(step.Start + step.Length));
            (estimates["step_start"], estimates["step_end"]) = (new(levels.Slopes[1] > 0 ? start : end), new(levels.Slopes[1] > 0 ? end : start));
            (estimates["step_r_squared"], estimates["step_aicc_less_sine"]) = (new(Explained(levels.SumOfSquares)), new(levels.Aicc(searched: 2) - fit.Aicc()));
        }
    }

    private sealed record Growth(Interval Pair, double Density, double Rate, double[] Covariates)
    {
        public double Sin { get; } = Math.Sin(Math.Tau * Pair.Place);

        public double Cos { get; } = Math.Cos(Math.Tau * Pair.Place);
    }
}
