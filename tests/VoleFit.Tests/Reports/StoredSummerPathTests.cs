using System.Text.Json.Nodes;
using VoleFit.Reports;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;
using VoleFit.Tests.Models;

namespace VoleFit.Tests.Reports;

public class StoredSummerPathTests
{
    private const string SectionHeading = "If the summer were shorter or longer";

    private static string Older => File.ReadAllText(Files.Fixture($"stored/test/{ResultJson.FileName}"));

    [Fact]
    public void An_older_result_has_no_section() =>
        Assert.DoesNotContain(new Heading(SectionHeading), Report(Older).Blocks);

    [Fact]
    public void The_section_is_drawn_from_the_stored_paths()
    {
        IReadOnlyList<Block> blocks = Report(WithPaths()).Blocks;

        Assert.Contains(new Heading(SectionHeading), blocks);
        Assert.Contains(blocks.OfType<Paragraph>(), paragraph => paragraph.Text.Contains("--summer-length"));
        Assert.Contains(blocks.OfType<Figure>(), figure => figure.Name == "summer-periods");
    }

    [Fact]
    public void A_path_that_lacks_any_part_is_refused()
    {
        JsonNode stored = JsonNode.Parse(WithPaths());
        JsonNode scenario = stored["results"][0]["scenarios"]["predator"];
        JsonNode path = scenario["summer_path"];

        // Fewer examples are still a whole path.
        string[] harmless = [".examples shortened", ".examples emptied"];
        foreach (string harm in Damage.EachInTurn(path, keysDeep: 2).Except(harmless))
        {
            Assert.True(IsRefused(stored), harm);
        }

        path["assumed"] = 0.41;
        Assert.True(IsRefused(stored));
        scenario.AsObject().Remove("summer_path");
        Assert.True(IsRefused(stored));
    }

    private static bool IsRefused(JsonNode stored) =>
        Record.Exception(() => ResultJson.Read(stored.ToJsonString(), "stored")) is InputException;

    private static Document Report(string text) => ReportWriter.Compose(ResultJson.Read(text, "stored").Result);

    private static string WithPaths()
    {
        StoredResult stored = ResultJson.Read(Older, "stored").Stored;
        Dictionary<string, ScenarioResult> scenarios = stored.Results[0].Scenarios;
        SummerPath path = SummerPathTests.Mixed(cycling: 60, steady: 40);
        foreach (string name in scenarios.Keys.ToArray())
        {
            scenarios[name] = scenarios[name] with { SummerPath = path };
        }

        return ResultJson.Write(stored);
    }
}
