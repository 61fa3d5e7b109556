using System.Diagnostics;
using VoleFit.Reports;
using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Tests.Cli;

public class ReproduceTests : Scratch
{
    private const string Census = "my $voles (1).csv";

    [Theory]
    [InlineData("inspect", Census, "--missing", "-999")]
    [InlineData(
        "fit",
        Census,
        "--years",
        "1991-2003",
        "--site",
        "simulated-1",
        "--draws",
        "20",
        "--prior",
        "w1=normal(-0.5,0.5)"
    )]
    [InlineData("fit", Census, "--season", "fall", "--method", "least-squares")]
    [InlineData(
        "test",
        Census,
        "--years",
        "1991-2001",
        "--site",
        "simulated-1",
        "--draws",
        "20",
        "--simulations",
        "500",
        "--mechanisms",
        "predator,vegetation"
    )]
    [InlineData("compare", Census, "--years", "1991-2005", "--season", "fall", "--models", "annual-ar")]
    [InlineData("criteria", "--s1", "-0.3", "--s2", "0", "--w1", "-0.8", "--w2", "0.1")]
    [InlineData("power", "--site-counts", "1", "--durations", "10", "--studies", "10", "--shard", "2/10")]
    [InlineData("simulate", "seasonal-ar", "--set", "s1=-0.5", "--seed", "4")]
    [InlineData("simulate", "seasonal-ar", "--like", Census, "--site", "simulated-1")]
    [InlineData("sweep", "crowding", "--starts", "2", "--continuation", "false")]
    [InlineData("replicate", "turchin")]
    [InlineData("example", "lynx")]
    [Trait("Category", "Long")]
    public void The_printed_line_gives_the_same_result(params string[] args)
    {
        Write(File.ReadAllText(Files.Demo), Census);
        Run first = Numbers(InFolder(args));
        Assert.True(first.Exit is 0 or 3, first.Error);
        Document report = ReportWriter.Compose(ResultFolder.Read(Out).Result);

        string[] words = AsShellReadsIt(report.Blocks.OfType<Code>().First().Text);

        Assert.Equal("volefit", words[0]);
        Assert.Equal(
            first.Json["results"].ToJsonString(),
            Numbers(InFolder(words[1..])).Json["results"].ToJsonString()
        );
    }

    [Theory]
    [InlineData("a b.csv", "")]
    [InlineData(@"data\a b.csv", "")]
    [InlineData("it's $5.csv", "\"it's $5.csv\"")]
    [InlineData("say \"hi\\\".csv", "\"say \"\"hi\\\\\"\".csv\"")]
    [InlineData("%TEMP%.csv", "\"\"%\"TEMP\"%\".csv\"")]
    public void A_name_that_the_shells_quote_differently_gets_a_line_for_each(string name, string forCmd)
    {
        var run = new RunRecord(new Options(), new InputRecord(name, "", Simulated: false, []), []);

        Assert.Equal(name, AsShellReadsIt(CommandLine.Of(Command.Inspect, run))[2]);
        Assert.Equal(forCmd, CommandLine.ForCmd(Command.Inspect, run)?["volefit inspect ".Length..] ?? "");
    }

    [Fact]
    public void A_file_in_another_folder_keeps_its_relative_path()
    {
        string relative = Path.GetRelativePath(Environment.CurrentDirectory, Files.Demo);

        Assert.Equal(relative, (string)Numbers("inspect", relative).Json["input"]["path"]);
        Assert.Null(Numbers("inspect", Files.Demo).Json["input"]["path"]);
    }

    [Fact]
    public void The_Slurm_example_resubmits_a_part_as_one_of_sixteen()
    {
        string script = File.ReadAllText(Path.Combine(Files.Root, "examples", "sweep.sbatch"));

        string[] words = Shell(
            $"SLURM_ARRAY_TASK_ID=7 SLURM_ARRAY_TASK_COUNT=2\nvolefit() {{ printf '%s\\n' \"$@\"; }}\n{script}"
        );

        Assert.Equal("7/16", words[Array.IndexOf(words, "--shard") + 1]);
    }

    private static string[] AsShellReadsIt(string line) => Shell($"printf '%s\\n' {line}");

    private static string[] Shell(string script)
    {
        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", script]) { RedirectStandardOutput = true });
        return shell.StandardOutput.ReadToEnd().TrimEnd('\n').Split('\n');
    }

    /// <summary>Tests share one current folder, so the census is named in full.</summary>
    private string[] InFolder(string[] words) =>
        Array.ConvertAll(words, word => word == Census ? Path.Combine(Folder, word) : word);
}
