using System.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models;
using VoleFit.Models.SeasonalAr;
using VoleFit.Requests;

namespace VoleFit.Tests.Models;

public class OrderWeighingTests
{
    [Fact]
    public void The_yearly_recursion_has_the_roots_of_the_yearly_matrix()
    {
        var random = new RandomStream(1);
        for (int trial = 0; trial < 50; trial++)
        {
            double[] s = [.. Enumerable.Range(0, 4).Select(_ => 0.5 * random.Normal())];
            double[] w = [.. Enumerable.Range(0, 4).Select(_ => 0.5 * random.Normal())];
            var lags = new FourLags(new(s[0], s[1], w[0], w[1]), s[2], s[3], w[2], w[3]);

            Complex[] roots = Wave.RootsOf(lags.Alphas);

            foreach (Complex eigenvalue in (Companion(s) * Companion(w)).Evd().EigenValues)
            {
                Assert.InRange(roots.Min(root => (root - eigenvalue).Magnitude), 0, 1e-8);
            }
        }
    }

    [Theory]
    [InlineData(4, 0.6, true)]
    [InlineData(4, 1.1, true)]
    [InlineData(4, 0.4, false)]
    [InlineData(40, 0.9, false)]
    public void A_wave_is_visible_by_its_own_size_and_period_beside_a_stronger_real_root(
        double period,
        double damping,
        bool isVisible
    )
    {
        // (x − root)(x² − a1 x − a2).
        const double RealRoot = 1.2;
        double a1 = 2 * damping * Math.Cos(Math.Tau / period);
        double a2 = -damping * damping;

        Wave? wave = Wave.VisibleIn([a1 + RealRoot, a2 - (RealRoot * a1), -RealRoot * a2]);

        Assert.Equal(isVisible, wave is not null);
        Assert.Equal(isVisible, Wave.VisibleIn([a1, a2]) is not null);
        Assert.Equal(period, wave?.Period ?? period, 1e-8);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(1.5)]
    public void The_density_at_zero_is_found_for_skewed_draws(double mean)
    {
        const double Shape = 12;
        var random = new RandomStream(1);
        double rate = Math.Sqrt(Shape);
        double shift = rate - mean;
        double[] Draw() =>
            [Gamma.Sample(random, Shape, rate) - shift, random.Normal(), Logistic.Sample(random, 0.3, 1)];

        double estimate = DensityAtZero.Log([.. Enumerable.Range(0, 4000).Select(_ => Draw())]);

        double exact = Gamma.PDFLn(Shape, rate, shift) + Normal.PDFLn(0, 1, 0) + Logistic.PDFLn(0.3, 1, 0);
        Assert.Equal(exact, estimate, 0.15);
    }

    /// <summary>With exact censuses, and the means and noises pinned, each season is a conjugate regression.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_weight_agrees_with_the_closed_form(int seed)
    {
        double[] series = Growth.Cycle.Run(40, new(seed))[20..];
        Panel blank = Panel.Empty(["a"], 2000, 2, series.Length, Measure.Density);
        Panel panel = blank with
        {
            Values = Array.ConvertAll(series, Math.Exp),
            Efforts = [.. series.Select(_ => 1.0)],
        };
        var options = new Options
        {
            Observation = "exact",
            Prior =
            [
                "mean_spring=normal(0,0.001)",
                "mean_fall=normal(0,0.001)",
                "sigma_w=uniform(0.499,0.501)",
                "sigma_s=uniform(0.299,0.301)",
            ],
        };

        SampledFit fit = new SeasonalModel().Sample([panel], options, new(4, 1000, new(1), new(2)));

        double LogEvidence(int order) => LogMarginal(series, 2, 0.5, order) + LogMarginal(series, 3, 0.3, order);
        double weight = 1 / (1 + Math.Exp(LogEvidence(2) - LogEvidence(4)));
        Assert.Equal(weight, fit.Larger.Weight, 0.03);
        int place = fit.Weighed.Model.Names.ToList().IndexOf("s3");
        Assert.Equal(fit.Larger.Weight, fit.Weighed.Draws.ShareWhere(draw => draw.Parameters[place] != 0), 0.002);
    }

    private static Matrix<double> Companion(double[] coefficients)
    {
        Matrix<double> matrix = CreateMatrix.Dense<double>(4, 4, (row, column) => row == column + 1 ? 1 : 0);
        matrix.SetRow(0, [1 + coefficients[0], .. coefficients[1..]]);
        return matrix;
    }

    /// <summary>Of one season's growth, which starts at the first census given.</summary>
    private static double LogMarginal(double[] series, int first, double noise, int order)
    {
        double[] priorSds = [1, 1, 0.3, 0.3];
        int cases = (series.Length - first + 1) / 2;
        double Lagged(int one, int lag) => series.ElementAtOrDefault(first + (2 * one) - lag);

        var design = CreateMatrix.Dense(cases, order, (one, column) => priorSds[column] * Lagged(one, column + 1));
        var surprise = CreateVector.Dense(cases, one => Lagged(one, 0) - (0.5 * Lagged(one, 1)));
        var factor = ((design * design.Transpose()) + CreateMatrix.DenseDiagonal(cases, noise * noise)).Cholesky();
        return -(factor.DeterminantLn + (surprise * factor.Solve(surprise))) / 2;
    }
}
