using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using VoleFit.Requests;

namespace VoleFit.Tests.Cli;

public class ManualTests : Scratch
{
    [Fact]
    [Trait("Category", "Long")]
    public void Every_command_runs()
    {
        var ofReadme = ShellCommandsIn(Source("README.md"));
        var ofTutorial = ShellCommandsIn(Source("docs/tutorial.md"));
        Assert.NotEmpty(ofReadme);
        Assert.NotEmpty(ofTutorial);

        // `make test` is what runs this.
        var commands = ofReadme.Concat(ofTutorial).Where(command => command != "make test");
        Assert.All(commands.DistinctBy(command => command.Replace("bin/volefit", "volefit")), AssertRuns);
        AssertIsLikeTheStoredTutorial(Path.Combine(Folder, "voles"));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_library_example_is_the_documented_one_and_gives_the_command_lines_numbers()
    {
        var manual = Source("docs/programming.md");
        Assert.Contains(Source("examples/Library/Program.cs"), manual);
        Assert.Contains(Source("examples/sweep.sbatch"), manual);

        using var process = Start("Library.dll", Files.Demo, Out);
        Assert.Contains("converged: True", process.StandardOutput.ReadToEnd());
        Assert.Contains("Does it cycle?", PdfText);
        Assert.Equal(Result.Open(Out).ToJson(), Numbers("fit", Files.Demo, "--seed", "2").Out);

        var misspelt = new AnalysisOptions { { "yaers", "1991-2000" } };
        var refusal = Assert.Throws<InputException>(() => Analysis.Fit(Files.Demo, misspelt));
        Assert.Contains("\"years\"", refusal.Message);
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("test")]
    [InlineData("compare")]
    public void The_library_takes_the_command_lines_options(string name)
    {
        var command = CommandNames.Find(name).Value;
        var flags = Regex.Matches(Run.Volefit(name, "--help").Out, @"^  --([a-z-]+)", RegexOptions.Multiline);
        var inHelp = flags
            .Select(flag => flag.Groups[1].Value)
            .Except(["threads", "out", "json", "no-report", "figure-width", "dpi"]);
        var inLibrary = Option.All.Select(option => option.Name).Where(LibraryTakes);
        Assert.Equal(inLibrary.Order(), inHelp.Order());

        bool LibraryTakes(string option) =>
            Record.Exception(() => OptionParser.Identify(command, [new(option, "")])) is null;
    }

    [Fact]
    public void An_example_needs_no_file() =>
        Assert.Equal("annual-ar", (string)Numbers("example", "lynx").First["model"]);

    private static string Source(string path) => File.ReadAllText(Path.Combine(Files.Root, path));

    private static string[] ShellCommandsIn(string page)
    {
        var blocks = Regex.Matches(page, "```sh\n(.*?)```", RegexOptions.Singleline);
        var lines = blocks.SelectMany(block =>
            block.Groups[1].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        );
        return [.. lines.Select(WithoutComment)];
    }

    private static string WithoutComment(string line) => line.Split('#')[0].Trim();

    /// <summary>`make demo` stands for the Makefile's own line.</summary>
    private static string Expanded(string command) =>
        command == "make demo" ? Regex.Match(Source("Makefile"), @"demo: build\n\t(.*)").Groups[1].Value : command;

    private static string WithDatasetRooted(string word) =>
        word.StartsWith("datasets/", StringComparison.Ordinal) ? Path.Combine(Files.Root, word) : word;

    /// <summary>The tutorial quotes a stored run, since the draws differ between processors.</summary>
    private static void AssertIsLikeTheStoredTutorial(string folder)
    {
        JsonNode stored = Files.Json(Files.Fixture("tutorial/results.json"));
        JsonNode fresh = Files.Json(Path.Combine(folder, "results.json"));
        Assert.Equal((string)stored["input"]["sha256"], (string)fresh["input"]["sha256"]);
        foreach (string name in new[] { "s1", "s2", "w1", "w2" })
        {
            JsonNode before = stored["results"][0]["parameters"][name];
            JsonNode now = fresh["results"][0]["parameters"][name];
            Assert.Equal(
                (double)before["mean"],
                (double)now["mean"],
                4 * double.Hypot((double)before["mcse_mean"], (double)now["mcse_mean"])
            );
        }
    }

    /// <summary>A command that names its folders needs no process of its own.</summary>
    /// <remarks>To save time, its PNGs are coarse and the library of test is cut short.</remarks>
    private void AssertRunsHere(string[] words)
    {
        bool NamesFolder(int place) => place > 0 && words[place - 1] is "--out" or "report";
        IEnumerable<string> rooted = words.Select(
            (word, place) => NamesFolder(place) ? Path.Combine(Folder, word) : WithDatasetRooted(word)
        );
        string[] shorter = words[0] == "test" ? ["--simulations", "500"] : [];
        Run run = Run.Volefit([.. rooted, .. shorter, "--dpi", "50"]);
        Assert.True(run.Exit == 0, $"{string.Join(' ', words)}: {run.Error}");
    }

    private void AssertRuns(string command)
    {
        string[] words = [.. Regex.Matches(Expanded(command), "\"[^\"]*\"|[^ ]+").Select(word => word.Value.Trim('"'))];
        Assert.EndsWith("volefit", words[0]);
        if (words.Contains("--out") || words[1] == "report")
        {
            AssertRunsHere(words[1..]);
            return;
        }

        using var process = Start("VoleFit.Cli.dll", [.. words.Skip(1).Select(WithDatasetRooted)]);
        var runsUntilStopped = words[1] == "serve";
        if (runsUntilStopped)
        {
            var invitation = process.StandardOutput.ReadLine();
            process.Kill();
            Assert.Contains("http://127.0.0.1:", invitation);
        }

        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0 || runsUntilStopped, command);
    }

    private Process Start(string program, params string[] args)
    {
        var info = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, program), .. args])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        info.Environment["TMPDIR"] = Folder;
        return Process.Start(info);
    }
}
