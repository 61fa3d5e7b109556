using System.Text.Json.Nodes;
using VoleFit.Inference;
using VoleFit.Results;

namespace VoleFit.Tests.Cli;

public class ResultFolderTests : Scratch
{
    private const int NotConverged = 3;
    private const int Cancelled = 130;

    private string PageOne => PdfText.Split('\f')[0];

    [Fact]
    public void Threads_change_no_number()
    {
        string onOne = Numbers("fit", Files.Demo, "--years", "1991-2005", "--threads", "1").Out;
        string onTwo = Numbers("fit", Files.Demo, "--years", "1991-2005", "--threads", "2").Out;
        Assert.Equal(onOne, onTwo);
    }

    [Fact]
    public void A_fit_writes_the_whole_folder_and_redraws_to_the_same_bytes()
    {
        Assert.Equal(0, Reported("fit", Files.Demo).Exit);
        string[] files = ["summary.csv", "abundance.csv", "census.csv", "figures/triangle.png"];
        Assert.All(files, name => Assert.True(File.Exists(InOut(name))));
        Assert.StartsWith(".chain,.iteration,.draw,s1,", File.ReadAllText(InOut("draws.csv")));
        string[] phrases = ["simulated data", "Which season regulates it?", "Yes, about every", "no verdict"];
        Assert.All(phrases, phrase => Assert.Contains(phrase, PageOne));

        string pdf = InOut("report.pdf");
        byte[] first = File.ReadAllBytes(pdf);
        File.Delete(pdf);
        Assert.Equal(0, Run.Volefit("report", Out).Exit);
        Assert.Equal(first, File.ReadAllBytes(pdf));
    }

    [Fact]
    public void An_unconverged_fit_is_written_and_says_so()
    {
        const int HeaderAndFourChains = 1 + (4 * 30);
        Run run = Reported("fit", Files.Demo, "--draws", "30");
        Assert.Equal(NotConverged, run.Exit);
        Assert.Contains("not converged", run.Error);
        Assert.Contains("has not converged", PageOne);
        Assert.Equal(HeaderAndFourChains, File.ReadAllLines(InOut("draws.csv")).Length);
    }

    [Theory]
    [InlineData("notes.txt")]
    [InlineData("figures/mine.png")]
    public void Someone_elses_file_is_never_overwritten(string name)
    {
        // VoleFit's own files may be replaced.
        Assert.Equal(0, Reported("fit", Files.Demo, "--method", "least-squares").Exit);
        Assert.Equal(0, Reported("fit", Files.Demo, "--method", "least-squares").Exit);

        File.WriteAllText(InOut(name), "mine");
        Reported("fit", Files.Demo).Refuses(name, "--out");
        Assert.Equal(0, Run.Volefit("report", Out).Exit);
        Assert.Equal("mine", File.ReadAllText(InOut(name)));
    }

    [Fact]
    public void Cancelling_leaves_the_earlier_result_and_nothing_else()
    {
        string earlier = Numbers("fit", Files.Demo, "--method", "least-squares").Out;
        using var cancellation = new CancellationTokenSource();
        var work = new Work(1, null, cancellation.Token);
        void CancelWhileDrawing() => ResultFolder.Write(Out, ResultFolder.Read(Out), Cancel, work);
        void Cancel(string place) => cancellation.Cancel();

        Assert.Throws<OperationCanceledException>(CancelWhileDrawing);
        Assert.Equal(Cancelled, Run.Until(cancellation.Token, "fit", Files.Demo, "--out", Out).Exit);
        Assert.Equal([Out], Directory.GetFileSystemEntries(Folder));
        Assert.Equal(earlier, File.ReadAllText(InOut("results.json")));
    }

    [Fact]
    public void Groups_are_fitted_apart_and_their_names_stay_text()
    {
        const string LikeAPathAndMarkup = "../[red]北\u001b[2J";
        const string LikeAFormula = "=south";
        static string WithGroup(string row)
        {
            char siteNumber = row["simulated-".Length];
            return siteNumber < '4' ? $"{row},{LikeAPathAndMarkup}" : $"{row},{LikeAFormula}";
        }

        string[] lines = File.ReadAllLines(Files.Demo);
        string[] grouped = [$"{lines[0]},group", .. lines.Skip(1).Select(WithGroup)];
        Run run = Reported("fit", Write(string.Join('\n', grouped)), "--order", "2");

        Assert.Equal(0, run.Exit);
        Assert.DoesNotContain('\u001b', run.Out + run.Error);
        Assert.Equal("-", (string)ResultIn(Out)["signs"][0]["coefficients"]["w2"]);
        Assert.Contains(",'=south,", File.ReadAllText(InOut("summary.csv")));
        Assert.Contains("Across the groups", PdfText);
        Assert.True(File.Exists(InOut("figures/2-triangle.png")));
    }

    [Fact]
    public void Every_stored_result_still_opens() =>
        Assert.All(Directory.GetDirectories(Files.Fixture("stored")), AssertOpensUnchanged);

    private static JsonNode ResultIn(string folder) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "results.json")));

    private void AssertOpensUnchanged(string stored)
    {
        Assert.Contains(Reported("report", stored).Exit, new[] { 0, NotConverged });
        Assert.Contains("To reproduce", PdfText);
        Assert.True(JsonNode.DeepEquals(ResultIn(stored), ResultIn(Out)));
    }

    private string InOut(string name) => Path.Combine(Out, name);
}
