using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Observations;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class ScenarioTests : Scratch
{
    internal static VoleSystem Reference { get; } =
        new(
            S: new(1, -0.4, 0, 0.5),
            W: new(0.4, -0.7, 0.3, 0.6),
            SummerNoise: Matrix2.Diagonal(0.64, 0.25),
            WinterNoise: Matrix2.Diagonal(0.81, 0.36),
            ErrorSd: 0.3,
            Shared: 0.5
        );

    [Theory]
    [InlineData(1, true)]
    [InlineData(4, true)]
    [InlineData(4, false)]
    public void Both_filters_agree_with_a_dense_multivariate_normal(int sites, bool gaps)
    {
        var ragged = Targets.Ragged(sites, 14, 2, Observation.Poisson, 5);
        var complete = ragged with { Values = [.. ragged.Values.Select(value => value >= 0 ? value : 3)] };
        var series = PanelLikelihood.Series(gaps ? ragged : complete);
        var system = Reference with { Shared = sites > 1 ? 0.5 : 0 };
        double expected = new DenseLikelihood(system).Of(series);
        PanelLikelihood[] filters =
        [
            new FilledPanel<OneLane>(series),
            new FilledPanel<EightLanes>(series),
            new GroupedPanel<OneLane>(series),
            new GroupedPanel<NativeLanes>(series),
        ];
        Assert.All(filters, filter => Assert.Equal(expected, LogLikelihood(filter, system), 1e-8));
    }

    [Theory]
    [InlineData(0, 0, 1, 0, 0.1, "self-regulation")]
    [InlineData(0, 1, 0, 4, 0.1, "neither")]
    [InlineData(2, 0, 0, 1, 0.1, "predator")]
    [InlineData(0, 2, 0, 1, 0.1, "vegetation")]
    [InlineData(0, 1, -3, 1, 0.01, "undecided")]
    [InlineData(0, 2, -9, 1, 0.4, "undecided")]
    public void The_verdict_follows_its_rule(
        double predator,
        double vegetation,
        double alone,
        double general,
        double error,
        string verdict
    )
    {
        Dictionary<string, double> logEvidence = new()
        {
            ["predator"] = predator,
            ["vegetation"] = vegetation,
            ["self-regulation"] = alone,
            ["general"] = general,
        };
        Assert.Equal(verdict, Verdict.Of((name, _) => new Evidence(logEvidence[name], error)).Name);
    }

    [Fact]
    public void A_lead_that_depends_on_the_prior_decides_nothing()
    {
        static double LogEvidence(string name, PriorScale scale) =>
            (name, scale) switch
            {
                ("predator", PriorScale.Double) => -1,
                ("predator", _) => 3,
                ("vegetation", _) => 0,
                _ => -5,
            };

        Assert.Equal("undecided", Verdict.Of((name, scale) => new Evidence(LogEvidence(name, scale), 0.01)).Name);
    }

    [Fact]
    public void A_users_copy_of_a_scenario_has_its_evidence_and_the_report_has_the_caveat()
    {
        string census = Simulated("predator", "--site-counts", "1", "--set", "mean_spring=-7");
        string copy = Write("vole: resource\nabsent: b_s2 a_s1", "mine.txt");
        Assert.Equal(0, Reported("test", census, "--scenario", copy, "--simulations", "500").Exit);

        var scenarios = ResultFolder.Read(Out).Stored.Results[0].Scenarios;
        double error = double.Hypot(scenarios["predator"].Mcse, scenarios["mine"].Mcse);
        Assert.Equal(scenarios["predator"].LogEvidence, scenarios["mine"].LogEvidence, 4 * error);

        string report = PdfText;
        Assert.Contains("mine predator", report.Split("Contents")[0]);
        Assert.Contains("turns a predator into a plant", report);
        Assert.Contains("far from Gaussian", report);
        Assert.Contains("your scenario", report);
    }

    [Fact]
    public void What_cannot_be_tested_is_refused()
    {
        string misspelt = Write("vole: resource\nabsent: a_s3", "bad.txt");
        string harmless = Write("vole: resource\nabsent: a_s2, a_w2", "harmless.txt");
        Numbers("test", Files.Dataset("lynx.csv")).Refuses("one season", "10 springs");
        Numbers("test", Files.Demo, "--years", "1991-1996").Refuses("too short", "10 springs");
        Numbers("test", Files.Demo, "--scenario", misspelt).Refuses("line 2", "a_s3");
        Numbers("test", Files.Demo, "--scenario", harmless).Refuses("harmless", "no parameters");
    }

    [Fact]
    public void A_power_analysis_accounts_for_every_study()
    {
        Assert.Equal(
            0,
            Reported("power --site-counts 2 --durations 12 --studies 10 --simulations 600".Split(' ')).Exit
        );
        Assert.Contains("if the truth is in the library", PdfText);
        var shares = ResultFolder.Read(Out).Stored.Results[0].Power.Single().Shares;
        Assert.Equal(1, shares["right"].Value + shares["undecided"].Value + shares["wrong"].Value, 1e-12);
        Assert.Equal(11, File.ReadAllLines(Path.Combine(Out, "studies.csv")).Length);
    }

    [Fact]
    public void A_scenario_file_may_have_comments_capitals_and_no_name()
    {
        var scenario = ScenarioFile.Parse(
            "# Grazing\r\nVole = Consumer\r\nabsent: a_w1; a_s1 a_w1 # twice",
            "grass.txt"
        );
        Assert.Equal("grass", scenario.Name);
        Assert.Equal(VoleRole.Consumer, scenario.Vole);
        Assert.Equal([Effect.WinterResourceLimitation, Effect.SummerResourceLimitation], scenario.AbsentEffects);
    }

    [Theory]
    [InlineData("vole: alone\nvole: alone", "mine.txt, line 2: \"vole: alone\" is not understood.")]
    [InlineData("vole", "mine.txt, line 1: \"vole\" is not understood.")]
    [InlineData("\nvole: prey", "mine.txt, line 2: the vole's role is \"prey\".")]
    [InlineData("absent: none", "mine.txt: the vole's role is not given.")]
    public void A_faulty_scenario_file_is_refused_with_its_place(string text, string fault)
    {
        var refusal = Assert.Throws<InputException>(() => ScenarioFile.Parse(text, "mine.txt"));
        Assert.StartsWith(fault, refusal.Message);
    }

    [Theory]
    [InlineData("self-regulation", 1, "a_s1 a_w1 sigma_s sigma_w sigma_obs", "")]
    [InlineData(
        "predator",
        2,
        "a_s2 b_s1 a_w1 a_w2 b_w2 b_w1 sigma_s sigma_w unseen_sigma_s unseen_sigma_w sigma_obs shared_fraction",
        "a_s2 a_w2 b_w2 unseen_sigma_s unseen_sigma_w"
    )]
    public void A_layout_knows_which_parameters_change_with_the_unseen_unit(
        string scenario,
        int sites,
        string all,
        string changing
    )
    {
        var layout = new ScenarioLayout(ScenarioFile.BuiltIn(scenario), sites);
        string[] names = [.. layout.Parameters.Select(parameter => parameter.Name)];
        Assert.Equal(all, string.Join(' ', names));
        Assert.Equal(changing, string.Join(' ', names.Where((_, place) => layout.DependsOnUnseenUnit(place))));
    }

    [Fact]
    public void A_draw_of_the_unseen_species_is_unknown_when_its_covariance_cannot_be_factored()
    {
        var panel = Targets.Ragged(2, 14, 2, Observation.Poisson, 5);
        var unseen = new UnseenSpecies(PanelLikelihood.Series(panel));
        var unstable = Reference with { S = Matrix2.Diagonal(1, 0), W = Matrix2.Diagonal(1, 0) };
        Assert.All(unseen.Draw(Reference, new RandomStream(1)), value => Assert.True(double.IsFinite(value)));
        Assert.All(unseen.Draw(unstable, new RandomStream(1)), value => Assert.Equal(double.NaN, value));
    }

    internal static double LogLikelihood(PanelLikelihood likelihood, VoleSystem system)
    {
        var logs = new double[1];
        likelihood.Evaluate([system], logs);
        return logs[0];
    }
}
