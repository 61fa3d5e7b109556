using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Tests.Observations;

public partial class NewObservationTests
{
    private static readonly string[] WithShape =
    [
        "--observation",
        WeibullObservation.Model.Name,
        "--set",
        $"shape={Shape}",
    ];

    [Fact]
    public void It_is_simulated_with_its_own_setting()
    {
        const double EulerGamma = 0.5772156649;
        string[] design = ["seasonal-ar", "--site-counts", "20"];
        double[] LogsOf(string census) => Panel.Of(CensusReader.Read(census)).LogAbundance();
        var truth = LogsOf(Simulated([.. design, "--observation", "exact"]));

        var seen = LogsOf(Simulated([.. design, .. WithShape]));

        // The log of a Weibull error has mean −γ/shape and standard deviation π/(√6 shape).
        double[] errors = [.. seen.Zip(truth, (index, abundance) => index - abundance)];
        var sd = Math.PI / (Math.Sqrt(6) * Shape);
        var tolerance = 4 * sd / Math.Sqrt(errors.Length);
        Assert.Equal(-EulerGamma / Shape, Stats.Mean(errors), tolerance);
        Assert.Equal(sd, Stats.Sd(errors), tolerance);
    }

    [Fact]
    public void Fixed_parameters_are_checked_through_it()
    {
        var census = Trapped(["seasonal-ar", "--site-counts", "8"]);

        var run = Numbers(["simulate", "seasonal-ar", "--like", census, .. WithShape]);

        AssertPasses(run.First, CensusFeature.Amplitude);
    }

    [Fact]
    public void The_report_has_its_own_sentence_and_meanings()
    {
        var census = Trapped(["seasonal-ar", "--site-counts", "2", "--durations", "12"]);

        Reported(["fit", census, .. Weibull, "--draws", "50"]);

        var report = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Contains("The index was Weibull about true abundance. ", report);
        Assert.Contains("Weibull shape", report);
        Assert.DoesNotContain("taken as exact", report);
    }
}
