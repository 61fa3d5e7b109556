using System.Diagnostics;
using System.Text.RegularExpressions;
using VoleFit.Analyses;

namespace VoleFit.Tests.Cli;

public class ManualTests : Scratch
{
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/tutorial.md")]
    public void Every_command_runs(string page)
    {
        var commands = Regex.Matches(File.ReadAllText(Path.Combine(Files.Root, page)), "```sh\n(.*?)```", RegexOptions.Singleline)
            .SelectMany(block => block.Groups[1].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries)).Select(line => line.Split('#')[0].Trim()).ToArray();
        Assert.NotEmpty(commands);
        Assert.All(commands, command =>
        {
            // `make test` is what runs this, and `make demo` is the Makefile's own line.
            var words = (command == "make demo" ? Regex.Match(File.ReadAllText(Path.Combine(Files.Root, "Makefile")), @"demo: build\n\t(.*)").Groups[1].Value : command).Split(' ');
            if (command != "make test")
            {
                Assert.EndsWith("volefit", words[0]);
                using var process = Start("VoleFit.Cli.dll", [.. words.Skip(1).Select(word => word.StartsWith("datasets/", StringComparison.Ordinal) ? Path.Combine(Files.Root, word) : word)]);
                if (words[1] == "serve")
                {
                    var first = process.StandardOutput.ReadLine();
                    process.Kill();
                    Assert.Contains("http://127.0.0.1:", first);
                }

                process.StandardOutput.ReadToEnd();
                process.WaitForExit();
                Assert.True(process.ExitCode == 0 || words[1] == "serve", command);
            }
        });
    }

    [Fact]
    public void The_library_example_is_the_documented_one_and_gives_the_command_lines_numbers()
    {
        var manual = File.ReadAllText(Path.Combine(Files.Root, "docs", "programming.md"));
        Assert.All(["Library/Program.cs", "sweep.sbatch"], name => Assert.Contains(File.ReadAllText(Path.Combine(Files.Root, "examples", name)), manual));
        using var process = Start("Library.dll", Files.Demo, Out);
        Assert.Contains("converged: True", process.StandardOutput.ReadToEnd());
        Assert.Contains("Does it cycle?", PdfText);
        Assert.Equal(Result.Open(Out).ToJson(), Numbers("fit", Files.Demo, "--seed", "2").Out);
        Assert.Contains("\"years\"", Assert.Throws<InputException>(() => Analysis.Fit(Files.Demo, new() { { "yaers", "1991-2000" } })).Message);
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("test")]
    [InlineData("compare")]
    public void The_library_takes_the_command_lines_options(string command) => Assert.Equal(CensusCommands.Takes(command).Order(),
        Regex.Matches(Run.Volefit(command, "--help").Out, @"^  --([a-z-]+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value).Except(["threads", "out", "json", "no-report"]).Order());

    [Fact]
    public void An_example_needs_no_file() => Assert.Equal("annual-ar", (string)Numbers("example", "lynx").First["model"]);

    [RFact]
    [Trait("Category", "Validation")]
    public void The_R_package_passes_its_check()
    {
        var info = new ProcessStartInfo("sh", ["-c", "R CMD build \"$0\" && R CMD check --no-manual volefit_*.tar.gz", Path.Combine(Files.Root, "r")]) { WorkingDirectory = Folder, RedirectStandardOutput = true };
        info.Environment["VOLEFIT"] = Path.Combine(AppContext.BaseDirectory, "VoleFit.Cli");

        // An empty repository keeps the check offline.
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(Folder, "src", "contrib")).FullName, "PACKAGES"), "");
        info.Environment["R_PROFILE_USER"] = Write($"options(repos = c(CRAN = 'file://{Folder}'))\n", "profile.R");
        using var process = Process.Start(info);
        var log = process.StandardOutput.ReadToEnd();
        Assert.True(log.Contains("Status: OK"), log);
    }

    private Process Start(string program, params string[] args)
    {
        var info = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, program), .. args]) { WorkingDirectory = Folder, RedirectStandardOutput = true, RedirectStandardError = true };
        info.Environment["TMPDIR"] = Folder;
        return Process.Start(info);
    }
}
