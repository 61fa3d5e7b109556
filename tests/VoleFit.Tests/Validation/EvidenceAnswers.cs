using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Scenarios;
using VoleFit.Tests.Models;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class EvidenceAnswers(ITestOutputHelper output) : Scratch
{
    [SharedFact]
    public void The_fixed_likelihoods_agree() => Assert.All(new[] { ("kilpisjarvi", "1953-1996", 0.0, -144.27627864), ("porsanger", null, 0.5, -1009.42374433) }, one =>
    {
        var log = new double[1];
        PanelLikelihood.For(Panel.Of(Populations.Read(Files.Shared($"data/{one.Item1}.csv"), new() { Years = one.Item2 }))).Evaluate([ScenarioTests.Reference with { Shared = one.Item3 }], log);
        Assert.Equal(one.Item4, log[0], 1e-6);
    });

    [SharedFact]
    public void Evidences_and_verdicts_agree_and_the_errors_are_honest() => Assert.All(ReferenceAnswers.Cases("evidence.json"), one =>
    {
        var runs = Enumerable.Range(1, 10).Select(seed => Numbers(["test", .. ReferenceAnswers.Arguments(one), "--seed", $"{seed}"]).First).ToArray();
        var ratios = new List<double>();
        foreach (var (name, expected) in one["log_evidence"]["1"].AsObject())
        {
            double[] logs = [.. runs.Select(run => (double)run["scenarios"][name]["log_evidence"])];
            var error = Math.Sqrt(runs.Average(run => Math.Pow((double)run["scenarios"][name]["mcse"], 2)));
            output.WriteLine($"{one["file"]} {name}: seed 1 is {logs[0] - (double)expected:F2} off, the worst {logs.Max(log => Math.Abs(log - (double)expected)):F2}; spread {Stats.Sd(logs):F3}, reported {error:F3}");
            Assert.Equal((double)expected, logs[0], 0.5);
            ratios.Add(Stats.Variance(logs) / (error * error));
        }

        // The 99.9% range of a standard deviation on 36 degrees of freedom.
        output.WriteLine($"{one["file"]}: spread ÷ reported {Math.Sqrt(ratios.Average()):F2}; verdicts {string.Join(' ', runs.Select(run => run["verdict"]))}");
        Assert.InRange(Math.Sqrt(ratios.Average()), 0.63, 1.4);
        Assert.Equal((string)one["verdict"], (string)runs[0]["verdict"]);
    });

    [Theory]
    [InlineData(15)]
    [InlineData(1)]
    public void The_larger_evidence_picks_the_truth(int sites)
    {
        var shares = Numbers("power", "--site-counts", $"{sites}", "--durations", "30", "--studies", "400").First["power"][0]["shares"].AsObject();
        output.WriteLine($"{sites} sites: " + string.Join(", ", shares.Select(share => $"{share.Key} {(double)share.Value["value"]:F3}")));
        Assert.InRange((double)shares["larger_evidence_right"]["value"], sites == 15 ? 0.85 : (double)shares["sign_rule_right"]["value"] + 0.15, 1);
        Assert.InRange((double)shares["tenfold_wrong"]["value"], 0, 0.05);
    }

    [SharedFact]
    public void The_gyrfalcon_fit_converges() =>
        Assert.Equal(0, Numbers("fit", Files.Shared("data/gyrfalcon-ptarmigan.csv"), "--resource", "ptarmigan", "--consumer", "gyrfalcon").Exit);
}
