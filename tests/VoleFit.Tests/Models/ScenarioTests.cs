using MathNet.Numerics.LinearAlgebra;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Observations;
using VoleFit.Models.Scenarios;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class ScenarioTests : Scratch
{
    internal static VoleSystem Reference { get; } = new(new(1, -0.4, 0, 0.5), new(0.4, -0.7, 0.3, 0.6), Matrix2.Diagonal(0.64, 0.25), Matrix2.Diagonal(0.81, 0.36), 0.3, 0.5);

    [Theory]
    [InlineData(1, true)]
    [InlineData(4, true)]
    [InlineData(4, false)]
    public void Both_filters_agree_with_a_dense_multivariate_normal(int sites, bool gaps)
    {
        var panel = Targets.Ragged(sites, 14, 2, Observation.Poisson, 5);
        var series = PanelLikelihood.Series(gaps ? panel : panel with { Values = [.. panel.Values.Select(value => value >= 0 ? value : 3)] });
        var system = Reference with { Shared = sites > 1 ? 0.5 : 0 };
        Assert.All(new PanelLikelihood[] { new FilledPanel<OneLane>(series), new FilledPanel<EightLanes>(series), new GroupedPanel<OneLane>(series), new GroupedPanel<NativeLanes>(series) }, filter =>
        {
            var log = new double[1];
            filter.Evaluate([system], log);
            Assert.Equal(Dense(system, series), log[0], 1e-8);
        });
    }

    [Theory]
    [InlineData(0, 0, 1, 0, 0.1, "self-regulation")]
    [InlineData(0, 1, 0, 4, 0.1, "neither")]
    [InlineData(2, 0, 0, 1, 0.1, "predator")]
    [InlineData(0, 2, 0, 1, 0.1, "vegetation")]
    [InlineData(0, 1, -3, 1, 0.01, "undecided")]
    [InlineData(0, 2, -9, 1, 0.4, "undecided")]
    public void The_verdict_follows_its_rule(double predator, double vegetation, double alone, double general, double error, string verdict) => Assert.Equal(verdict,
        Verdict.Of((name, _) => new(name switch { "predator" => predator, "vegetation" => vegetation, "general" => general, _ => alone }, error)).Name);

    [Fact]
    public void A_lead_that_depends_on_the_prior_decides_nothing() =>
        Assert.Equal("undecided", Verdict.Of((name, scale) => new Evidence(name == "predator" ? scale == 2 ? -1 : 3 : name == "vegetation" ? 0 : -5, 0.01)).Name);

    [Fact]
    public void A_users_copy_of_a_scenario_has_its_evidence_and_the_report_has_the_caveat()
    {
        var run = Reported("test", Simulated("predator", "--site-counts", "3", "--set", "mean_spring=-7"), "--scenario", Write("vole: resource\nabsent: b_s2 a_s1", "mine.txt"));
        var scenarios = ResultFolder.Read(Out).Result.Results[0].Scenarios;
        Assert.Equal(0, run.Exit);
        Assert.Equal(scenarios["predator"].LogEvidence, scenarios["mine"].LogEvidence, 4 * double.Hypot(scenarios["predator"].Mcse, scenarios["mine"].Mcse));
        Assert.All(["turns a predator into a plant", "far from Gaussian", "your scenario"], words => Assert.Contains(words, PdfText.Split('\f')[0]));
    }

    [Fact]
    public void What_cannot_be_tested_is_refused()
    {
        Numbers("test", Files.Dataset("lynx.csv")).Refuses("one season", "10 springs");
        Numbers("test", Files.Demo, "--years", "1991-1996").Refuses("too short", "10 springs");
        Numbers("test", Files.Demo, "--scenario", Write("vole: resource\nabsent: a_s3", "bad.txt")).Refuses("line 2", "a_s3");
        Numbers("test", Files.Demo, "--scenario", Write("vole: resource\nabsent: a_s2, a_w2", "harmless.txt")).Refuses("harmless", "no parameters");
    }

    [Fact]
    public void A_power_analysis_accounts_for_every_study()
    {
        Assert.Equal(0, Reported("power", "--site-counts", "2", "--durations", "12", "--studies", "10").Exit);
        var shares = ResultFolder.Read(Out).Result.Results[0].Power.Single().Shares;
        Assert.Equal(1, shares["right"].Value + shares["undecided"].Value + shares["wrong"].Value, 1e-12);
        Assert.Equal(11, File.ReadAllLines(Path.Combine(Out, "studies.csv")).Length);
    }

    /// <summary>The restricted likelihood, with the stationary covariance found by running the recursion.</summary>
    private static double Dense(VoleSystem system, double[][] series)
    {
        var variances = new List<Matrix2> { default };
        for (var k = 1; k < 1000; k++)
        {
            var (step, noise) = system.Into(k);
            variances.Add((step * variances[^1] * step.Transposed) + noise);
        }

        double Lagged(int from, int to) => Enumerable.Range(from + 1, to - from).Aggregate(variances[900 + from], (m, k) => system.Into(k).Step * m).M11;
        var cells = series.SelectMany((site, i) => site.Select((value, k) => (Site: i, K: k, Value: value))).Where(cell => !double.IsNaN(cell.Value)).ToArray();
        var covariance = CreateMatrix.Dense(cells.Length, cells.Length, (i, j) =>
            (Lagged(Math.Min(cells[i].K, cells[j].K), Math.Max(cells[i].K, cells[j].K)) * (cells[i].Site == cells[j].Site ? 1 : system.Shared)) + (i == j ? system.ErrorSd * system.ErrorSd : 0)).Cholesky();
        var design = CreateMatrix.Dense(cells.Length, 2 * series.Length, (i, j) => (2 * cells[i].Site) + (cells[i].K % 2) == j ? 1.0 : 0);
        var y = CreateVector.Dense(cells.Length, i => cells[i].Value);
        var (information, pull) = ((design.Transpose() * covariance.Solve(design)).Cholesky(), design.Transpose() * covariance.Solve(y));
        return -(((cells.Length - design.ColumnCount) * Math.Log(Math.Tau)) + covariance.DeterminantLn + information.DeterminantLn + (y * covariance.Solve(y)) - (pull * information.Solve(pull))) / 2;
    }
}
