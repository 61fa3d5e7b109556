using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Cli;

public class ResultFolderTests : Scratch
{
    [Fact]
    public void Threads_change_no_number() => Assert.Equal(Numbers("fit", Files.Demo, "--threads", "1").Out, Numbers("fit", Files.Demo, "--threads", "2").Out);

    [Fact]
    public void A_fit_writes_the_whole_folder_and_redraws_to_the_same_bytes()
    {
        Assert.Equal(0, Reported("fit", Files.Demo).Exit);
        Assert.All(["summary.csv", "abundance.csv", "census.csv", "figures/triangle.png"], name => Assert.True(File.Exists(Path.Combine(Out, name))));
        Assert.StartsWith(".chain,.iteration,.draw,s1,", File.ReadAllText(Path.Combine(Out, "draws.csv")));
        Assert.All(["simulated data", "Which season regulates it?", "Yes, about every", "no verdict"], words => Assert.Contains(words, PdfText.Split('\f')[0]));
        var pdf = Path.Combine(Out, "report.pdf");
        var first = File.ReadAllBytes(pdf);
        File.Delete(pdf);
        Assert.Equal(0, Run.Volefit("report", Out).Exit);
        Assert.Equal(first, File.ReadAllBytes(pdf));
    }

    [Fact]
    public void An_unconverged_fit_is_written_and_says_so()
    {
        var run = Reported("fit", Files.Demo, "--draws", "30");
        Assert.Equal(3, run.Exit);
        Assert.Contains("not converged", run.Error);
        Assert.Contains("has not converged", PdfText.Split('\f')[0]);
        Assert.Equal(121, File.ReadAllLines(Path.Combine(Out, "draws.csv")).Length);
    }

    [Theory]
    [InlineData("notes.txt")]
    [InlineData("figures/mine.png")]
    public void Someone_elses_file_is_never_overwritten(string name)
    {
        Assert.Equal(0, Reported("fit", Files.Demo, "--method", "least-squares").Exit);
        Assert.Equal(0, Reported("fit", Files.Demo, "--method", "least-squares").Exit);
        File.WriteAllText(Path.Combine(Out, name), "mine");
        Reported("fit", Files.Demo).Refuses(name, "--out");
        Assert.Equal(0, Run.Volefit("report", Out).Exit);
        Assert.Equal("mine", File.ReadAllText(Path.Combine(Out, name)));
    }

    [Fact]
    public void Cancelling_leaves_the_earlier_result_and_nothing_else()
    {
        var earlier = Numbers("fit", Files.Demo, "--method", "least-squares").Out;
        using var cancellation = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => ResultFolder.Write(Out, ResultFolder.Read(Out), _ => cancellation.Cancel(), new(1, null, cancellation.Token)));
        Assert.Equal(130, Run.Until(cancellation.Token, "fit", Files.Demo, "--out", Out).Exit);
        Assert.Equal([Out], Directory.GetFileSystemEntries(Folder));
        Assert.Equal(earlier, File.ReadAllText(Path.Combine(Out, "results.json")));
    }

    [Fact]
    public void Groups_are_fitted_apart_and_their_names_stay_text()
    {
        var lines = File.ReadAllLines(Files.Demo);
        var run = Reported("fit", Write(string.Join('\n', lines.Select((line, i) => line + (i == 0 ? ",group" : line[10] < '4' ? ",../[red]北\u001b[2J" : ",=south")))));
        Assert.Equal(0, run.Exit);
        Assert.DoesNotContain('\u001b', run.Out + run.Error);
        Assert.Equal("-", ResultFolder.Read(Out).Result.Signs[0].Coefficients["w2"]);
        Assert.Contains(",'=south,", File.ReadAllText(Path.Combine(Out, "summary.csv")));
        Assert.Contains("Across the groups", PdfText);
        Assert.True(File.Exists(Path.Combine(Out, "figures", "2-triangle.png")));
    }

    [Fact]
    public void Every_stored_result_still_opens() => Assert.All(Directory.GetDirectories(Files.Fixture("stored")), stored =>
    {
        Assert.Contains(Reported("report", stored).Exit, new[] { 0, 3 });
        Assert.Contains("To reproduce", PdfText);
        Assert.True(System.Text.Json.Nodes.JsonNode.DeepEquals(
            System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Path.Combine(stored, "results.json"))),
            System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "results.json")))));
    });
}
