using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class ReferenceAnswers(ITestOutputHelper output) : Scratch
{
    internal static IEnumerable<JsonNode> Cases(string file) => JsonNode.Parse(File.ReadAllText(Files.Shared("reference/" + file)))["cases"].AsArray();

    internal static string[] Arguments(JsonNode one) => [Files.Shared("data/" + one["file"]), .. one["options"]?.AsArray().Select(word => (string)word) ?? []];

    [SharedFact]
    public void Least_squares_agrees_with_R() => Assert.All(Cases("least-squares.json"), one =>
    {
        var ours = Numbers(["fit", .. Arguments(one), "--model", (string)one["model"], "--method", "least-squares"]).First;
        var worst = 0.0;
        foreach (var (name, value) in one["values"].AsObject())
        {
            var pairs = value is JsonObject parts ? parts.Select(part => (part.Value, ours["least_squares"][name][part.Key]))
                : [(value, ours[name] ?? ours["cases"][name] ?? ours["least_squares"][name]["estimate"])];
            foreach (var (expected, actual) in pairs)
            {
                Assert.Equal((double)expected, (double)actual, name == "box_cox_power" ? 1e-3 : 1e-5);
                worst = Math.Max(worst, Math.Abs((double)expected - (double)actual));
            }
        }

        output.WriteLine($"{one["model"]} {one["file"]}: largest difference {worst:G2}");
    });

    [SharedFact]
    public void Posteriors_agree_with_Stan_and_JAGS() => Assert.All(
        [.. Cases("posteriors.json"), .. JsonNode.Parse(File.ReadAllText(Path.Combine(Files.Root, "tests", "stan", "answers.json")))["cases"].AsArray()], one =>
    {
        var ours = Numbers(["fit", .. Arguments(one)]).First["parameters"];
        var gaps = one["parameters"].AsObject().Select(p => Targets.AssertAgrees(p.Key, ours[p.Key], (double)p.Value["mean"], (double)p.Value["sd"], (double)p.Value["mcse_mean"])).ToArray();
        output.WriteLine($"{one["file"]}: means within {gaps.Max(g => g.Errors):F1} errors and {gaps.Max(g => g.Sds):F2} sd; sds within {gaps.Max(g => g.SdRatio):P0}");
    });

    [SharedFact]
    public void Every_census_converges_with_default_options() => Assert.All(
        ["porsanger", "kilpisjarvi", "simulated-15-sites", "simulated-84-sites", "simulated-sparse", "sweden", "brooks-island", "morogoro", "portal", "lynx", "hokkaido-annual"], name =>
        {
            var run = Numbers("fit", Files.Shared($"data/{name}.csv"));
            Assert.Equal(0, run.Exit);
            foreach (var result in run.Json["results"].AsArray())
            {
                var ess = result["parameters"].AsObject().Min(p => (double)p.Value["ess_bulk"]);
                output.WriteLine($"{name} {result["species"]}: {result["sampler"]["draws"]} draws, {(double)result["sampler"]["gradients"] / ess:F0} gradients an effective draw");
            }
        });

    [RFact]
    public void R_reads_the_draws_and_finds_the_same_diagnostics()
    {
        var ours = Numbers("fit", Files.Demo).First["parameters"];
        var theirs = JsonNode.Parse(Files.Rscript("-e", "suppressMessages(library(posterior)); d <- as_draws_df(read.csv(commandArgs(TRUE)[1]));"
            + "s <- summarise_draws(d, 'mean', 'sd', 'rhat', 'ess_bulk', 'ess_tail', 'mcse_mean'); s <- as.data.frame(s); s[-1] <- lapply(s[-1], as.numeric);"
            + "cat(jsonlite::toJSON(s, digits = NA))", Path.Combine(Out, "draws.csv"))).AsArray();
        Assert.Equal(ours.AsObject().Count, theirs.Count);
        Assert.All(theirs, row => Assert.All(row.AsObject().Skip(1), cell => Assert.Equal((double)cell.Value, (double)ours[(string)row["variable"]][cell.Key], 1e-6)));
    }

    [SharedFact]
    public void Untidy_forms_read_as_the_clean_one()
    {
        Assert.All(Directory.GetFiles(Files.Shared("untidy"), "same-*"), file => Assert.Equal(File.ReadAllText(Files.Shared("untidy/clean.csv")), Run.Volefit("inspect", file, "--csv").Out));
        Assert.All(Directory.GetFiles(Files.Shared("untidy"), "refuse-*"), file => Run.Volefit("inspect", file).Refuses($"line {Path.GetFileNameWithoutExtension(file).Split('-')[^1]}"));
        Assert.All(Directory.GetFiles(Files.Shared("data"), "*.csv"), file => Assert.Equal(0, Run.Volefit("inspect", file).Exit));
    }
}
