using System.Text.Json.Nodes;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models.Library;
using VoleFit.Summaries;

namespace VoleFit.Tests.Analyses;

public class LibraryTests : Scratch
{
    [Fact]
    public void The_library_is_three_families_of_four() =>
        Assert.Equal([4, 4, 4], Libraries.Default.CountBy(one => one.Driver).Select(family => family.Value));

    [Fact]
    public void It_can_be_narrowed_and_widened()
    {
        static IEnumerable<string> Chosen(params string[] names) =>
            MechanismLibrary.Choose(Libraries.Scenarios, names).Select(one => one.Name);

        Assert.Equal(["vole-weasel", "crowding"], Chosen("crowding", "Vole-Weasel", "crowding"));
        Assert.Equal([.. Libraries.Default.Select(one => one.Name), "general"], Chosen("default", "general"));
        Numbers("test", Files.Demo, "--mechanisms", "vole-stout,crowding").Refuses("vole-stout", "vole-stoat");
        Numbers("test", Files.Demo, "--mechanisms", "vole-stoat,vole-weasel").Refuses("one family");
    }

    [Fact]
    public void A_simulation_has_the_gaps_and_the_catch_of_the_census()
    {
        Panel panel = OneSite(census => census is 7 or 8 or 30 ? double.NaN : 2000 * (1 + (census % 2)));
        var design = PooledCensus.Of(panel);
        var random = new RandomStream(1);

        double[] logs = design.Trap(World.LinearCycle.Path(20, random), random).Logs;

        Assert.Equal(panel.Values.Select(double.IsNaN), logs.Select(double.IsNaN));
        Assert.Equal(
            4000,
            logs.Where((log, census) => census % 2 == 1 && double.IsFinite(log)).Average(Math.Exp),
            60.0
        );
        Assert.Equal(FeatureLabels.All.Count, SeriesFeatures.Of(new(logs, ZeroShare: 0)).Count(float.IsFinite));
    }

    [Fact]
    public void A_rich_site_that_starts_late_does_not_shift_the_pooled_series()
    {
        Panel panel = Panel.Empty(["poor", "rich"], 2000, 2, 40, Measure.Count);
        Array.Fill(panel.Values, 1000, 0, 40);
        Array.Fill(panel.Values, 5000, 60, 20);

        double[] logs = PooledCensus.Of(panel).Observed.Logs;

        Assert.Equal(logs[0], logs[^1], 0.01);
    }

    [Fact]
    public void Features_ignore_the_seasonal_means_and_know_a_blunt_peak()
    {
        double[] blunt = [.. Enumerable.Range(0, 60).Select(census => census / 2 % 5 == 0 ? -4.0 : 1)];
        int sharpness = FeatureLabels.All.ToList().FindIndex(label => label.Text == "sharpness of fall peaks");

        float[] features = SeriesFeatures.Of(new(blunt, 0));
        float[] shifted = SeriesFeatures.Of(new([.. blunt.Select((log, census) => log + (3 * (census % 2)))], 0));

        // A fifth of the years at one level and the rest at another have a skewness of −1.5.
        Assert.Equal(-1.5, features[sharpness], 1e-5);
        Assert.Equal(features, shifted, (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void A_census_unlike_any_mechanism_is_neither_and_names_the_feature()
    {
        Panel clockwork = OneSite(census => Math.Round(500 * Math.Exp(2 * Math.Sin(Math.Tau * census / 5))));

        LibraryResult result = LibraryTest.Run(Libraries.Default, clockwork, 500, new RandomStream(1), Work.Serial);

        Assert.Equal(VerdictKind.Neither, LibraryFinding.Of(result).Verdict.Kind);
        Assert.Contains(FeatureLabels.All, label => label.Text == result.Unmatched.Label);
    }

    [Fact]
    public void Weasels_get_the_librarys_verdict_first_and_the_linear_one_beside_it()
    {
        string census = Simulated("vole-weasel", "--set", "g=0.1", "--set", "l=1.5");

        JsonNode entry = Reported("test", census, "--simulations", "2000", "--json").First;
        string pageOne = PdfText.Split('\f')[0];

        Assert.Equal("predator", (string)entry["verdict"]);
        Assert.Equal("vegetation", (string)entry["linear_verdict"]);
        Assert.Equal("vole-weasel", (string)entry["library"]["ranking"][0]["name"]);
        Assert.Contains("Where the two differ, rely on the answer above", pageOne);
        Assert.Contains("The two differ because", PdfText);
        Assert.Contains("ruled out", pageOne);
        Assert.Matches(@"if the truth is in the library, and \d+% if it is not", pageOne);
        Assert.Contains("when it was left out", PdfText);
    }

    private static Panel OneSite(Func<int, double> countAt) =>
        Panel.Empty(["a"], 2000, 2, 40, Measure.Count) with
        {
            Values = [.. Enumerable.Range(0, 40).Select(countAt)],
        };
}
