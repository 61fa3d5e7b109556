using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using VoleFit.Results;

namespace VoleFit.Tests.Cli;

public class SchemaAndShardTests : Scratch
{
    private static readonly string Published = Path.Combine(Files.Root, "docs", "results.schema.json");
    private static readonly Lazy<JsonSchema> Schema = new(() => JsonSchema.FromText(ResultSchema.Text()));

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
    [InlineData("test FILE --years 1991-2001 --site simulated-1 --draws 40 --simulations 500")]
    [InlineData("compare FILE --years 1991-2006 --models seasonal-ar")]
    [InlineData("inspect FILE")]
    [InlineData("criteria --s1 -0.3 --s2 0 --w1 -0.8 --w2 0.1")]
    [InlineData("power --site-counts 1 --durations 10 --studies 10 --simulations 500 --shard 1/5")]
    [InlineData("simulate contest-scramble --set s=1")]
    [InlineData("sweep territorial --vary Bm=2:8:4")]
    [InlineData("replicate stenseth")]
    public void Every_commands_output_meets_the_schema(string args)
    {
        string[] words = Array.ConvertAll(args.Split(' '), word => word == "FILE" ? Files.Demo : word);
        string json = Numbers(words).Out;
        Assert.True(MeetsSchema(json));

        string withWrongType = json.Replace("\"converged\": ", "\"converged\": 7, \"was\": ");
        Assert.False(MeetsSchema(withWrongType));
    }

    [Fact]
    public void Every_command_has_a_stored_result_that_meets_the_schema()
    {
        HashSet<string> commands =
        [
            "fit",
            "test",
            "criteria",
            "compare",
            "power",
            "simulate",
            "sweep",
            "inspect",
            "replicate",
        ];
        string[] stored = Array.ConvertAll(Directory.GetDirectories(Files.Fixture("stored")), JsonIn);
        Assert.Superset(commands, stored.Select(json => (string)JsonNode.Parse(json)["command"]).ToHashSet());
        Assert.All(stored, json => Assert.True(MeetsSchema(json)));
    }

    [Theory]
    [InlineData("sweep vole-weasel --vary g=0.2:0.6:15 --starts 10", "sweep.csv")]
    [InlineData("sweep contest-scramble --vary c=0.8:1.3:4 --vary s=1:9", "sweep.csv")]
    [InlineData(
        "power --site-counts 1 --durations 10,11 --studies 10 --simulations 500 --mechanisms predator,crowding",
        "studies.csv"
    )]
    public void Shards_merge_to_the_single_run(string args, string table)
    {
        string[] command = args.Split(' ');
        string single = Numbers(command).Out;
        string rows = File.ReadAllText(Path.Combine(Out, table));
        string first = RunShard(command, 1);
        string second = RunShard(command, 2);
        string third = RunShard(command, 3);

        Assert.Equal(single, Numbers("merge", third, first, second).Out);
        Assert.Equal(rows, File.ReadAllText(Path.Combine(Out, table)));
        Assert.True(MeetsSchema(single));

        Numbers("merge", second).Refuses("Missing: 1/3 and 3/3");
        Numbers("merge", first, first, second, third).Refuses("twice");
        Run.Volefit([.. command, "--shard", "3/3", "--seed", "2", "--no-report", "--out", third]);
        Numbers("merge", first, second, third).Refuses("different runs", "--seed 2");
    }

    [Fact]
    public void Names_are_text_in_the_HTML_report()
    {
        string withSite = File.ReadAllText(Files.Demo).Replace("simulated-1", "<script>");
        string withSpecies = withSite.Replace(",200\n", ",200,<b>\n").Replace("effort", "effort,species");
        Assert.Equal(0, Reported("fit", Write(withSpecies), "--method", "least-squares").Exit);

        string html = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Contains("&lt;b&gt;", html);
        Assert.DoesNotContain("<script", html);
    }

    private static string JsonIn(string folder) => File.ReadAllText(Path.Combine(folder, "results.json"));

    private static bool MeetsSchema(string json)
    {
        using var document = JsonDocument.Parse(json);
        return Schema.Value.Evaluate(document.RootElement).IsValid;
    }

    /// <summary>Runs one part of three, and returns its folder.</summary>
    private string RunShard(string[] command, int part)
    {
        string folder = Path.Combine(Folder, $"part-{part}");
        Assert.Equal(0, Run.Volefit([.. command, "--shard", $"{part}/3", "--out", folder]).Exit);
        return folder;
    }
}
