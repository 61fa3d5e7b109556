using System.Text.Json;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Cli;

public class SchemaAndShardTests : Scratch
{
    private static readonly string Published = Path.Combine(Files.Root, "docs", "results.schema.json");
    private static readonly Lazy<Json.Schema.JsonSchema> Schema = new(() => Json.Schema.JsonSchema.FromText(ResultSchema.Text()));

    [Fact]
    public void The_published_schema_is_current()
    {
        if (Environment.GetEnvironmentVariable("VOLEFIT_UPDATE") is not null)
        {
            File.WriteAllText(Published, ResultSchema.Text());
        }

        Assert.Equal(ResultSchema.Text(), File.ReadAllText(Published));
    }

    [Theory]
    [InlineData("fit FILE --years 1991-2003 --site simulated-1 --draws 40 --forecast 1")]
    [InlineData("test FILE --years 1991-2001 --site simulated-1 --draws 40")]
    [InlineData("compare FILE --years 1991-2006 --models seasonal-ar")]
    [InlineData("inspect FILE")]
    [InlineData("criteria --s1 -0.3 --s2 0 --w1 -0.8 --w2 0.1")]
    [InlineData("power --site-counts 1 --durations 10 --studies 10 --shard 1/5")]
    [InlineData("simulate contest-scramble --set s=1")]
    [InlineData("sweep territorial --vary Bm=2:8:4")]
    [InlineData("replicate stenseth")]
    public void Every_commands_output_meets_the_schema(string args)
    {
        var json = Numbers([.. args.Split(' ').Select(word => word == "FILE" ? Files.Demo : word)]).Out;
        Assert.True(Valid(json));
        Assert.False(Valid(json.Replace("\"converged\": ", "\"converged\": 7, \"was\": ")));
    }

    [Fact]
    public void Every_command_has_a_stored_result_that_meets_the_schema()
    {
        var stored = Directory.GetDirectories(Files.Fixture("stored"));
        Assert.Superset(new HashSet<string> { "fit", "test", "criteria", "compare", "power", "simulate", "sweep", "inspect", "replicate" }, stored.Select(folder => ResultFolder.Read(folder).Result.Command).ToHashSet());
        Assert.All(stored, folder => Assert.True(Valid(File.ReadAllText(Path.Combine(folder, "results.json")))));
    }

    [Theory]
    [InlineData("sweep vole-weasel --vary g=0.2:0.6:15 --starts 10", "sweep.csv")]
    [InlineData("sweep contest-scramble --vary c=0.8:1.3:4 --vary s=1:9", "sweep.csv")]
    [InlineData("power --site-counts 1 --durations 10,11 --studies 10", "studies.csv")]
    public void Shards_merge_to_the_single_run(string args, string table)
    {
        var (single, rows) = (Numbers(args.Split(' ')).Out, File.ReadAllText(Path.Combine(Out, table)));
        string[] parts = [.. Enumerable.Range(1, 3).Select(part => Path.Combine(Folder, $"part-{part}"))];
        Assert.All(Enumerable.Range(0, 3), i => Assert.Equal(0, Run.Volefit([.. args.Split(' '), "--shard", $"{i + 1}/3", "--out", parts[i]]).Exit));
        Assert.Equal(single, Numbers("merge", parts[2], parts[0], parts[1]).Out);
        Assert.Equal(rows, File.ReadAllText(Path.Combine(Out, table)));
        Assert.True(Valid(single));

        Numbers("merge", parts[1]).Refuses("Missing: 1/3 and 3/3");
        Numbers("merge", parts[0], parts[0], parts[1], parts[2]).Refuses("twice");
        Run.Volefit([.. args.Split(' '), "--shard", "3/3", "--seed", "2", "--no-report", "--out", parts[2]]);
        Numbers(["merge", .. parts]).Refuses("different runs", "--seed 2");
    }

    [Fact]
    public void Names_are_text_in_the_HTML_report()
    {
        Assert.Equal(0, Reported("fit", Write(File.ReadAllText(Files.Demo).Replace("simulated-1", "<script>").Replace(",200\n", ",200,<b>\n").Replace("effort", "effort,species")), "--method", "least-squares").Exit);
        var html = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Contains("&lt;b&gt;", html);
        Assert.DoesNotContain("<script", html);
    }

    private static bool Valid(string json)
    {
        using var document = JsonDocument.Parse(json);
        return Schema.Value.Evaluate(document.RootElement).IsValid;
    }
}
