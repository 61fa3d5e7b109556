using System.Diagnostics;
using System.Text.RegularExpressions;
using VoleFit.Cli;

namespace VoleFit.Tests.Cli;

public class RPackageTests : Scratch
{
    private static readonly string Package = Path.Combine(Files.Root, "r");

    [Theory]
    [InlineData("Try --years 1953-1996.", "Try years = 1953:1996.")]
    [InlineData("Give --column count=Mruf.", "Give count = \"Mruf\".")]
    [InlineData("Give --column \"site=My plot\".", "Give column = list(site = \"My plot\").")]
    [InlineData("Use --prior \"w1=normal(0,1)\".", "Use prior = list(w1 = \"normal(0,1)\").")]
    [InlineData("Use --set g=0.1 or --summer-length.", "Use set = list(g = 0.1) or `summer_length`.")]
    [InlineData("Fit with --observation binomial.", "Fit with observation = \"binomial\".")]
    [InlineData("Ask volefit test.", "Ask test().")]
    [InlineData("See \"volefit simulate vole-weasel --help\".", "See ?volefit::simulate.")]
    [InlineData("The site \"volefit fit --years\" is empty.", "The site \"volefit fit --years\" is empty.")]
    public void A_message_is_worded_for_R(string ofTerminal, string expected) =>
        Assert.Equal(expected, RWords.Sentence(ofTerminal));

    [Theory]
    [InlineData("fit")]
    [InlineData("test")]
    [InlineData("compare")]
    [InlineData("inspect")]
    [InlineData("simulate")]
    [InlineData("power")]
    [InlineData("criteria")]
    public void A_help_page_lists_the_options_as_they_are_declared(string command)
    {
        var path = Path.Combine(Package, "man", $"{command}.Rd");
        var page = File.ReadAllText(path);
        var current = page[..page.IndexOf(RHelp.Mark)] + RHelp.OptionsOf(command);
        if (Environment.GetEnvironmentVariable("VOLEFIT_UPDATE") is not null)
        {
            File.WriteAllText(path, current);
        }

        Assert.Equal(current, File.ReadAllText(path));
    }

    [Fact]
    public void The_example_data_is_the_simulated_example()
    {
        var shipped = File.ReadAllText(Path.Combine(Package, "data", "simulated_voles.csv"));
        Assert.Equal(File.ReadAllText(Files.Demo), shipped.Replace(';', ','));
    }

    /// <summary>The check runs the package's tests, examples and vignette against this build of the program.</summary>
    [Fact]
    [Trait("Category", "R")]
    public void The_package_passes_its_check()
    {
        const string BuildAndCheck = "exec 2>&1; R CMD build \"$0\" && R CMD check --no-manual volefit_*.tar.gz";
        var info = new ProcessStartInfo("sh", ["-c", BuildAndCheck, Package])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
        };
        info.Environment["VOLEFIT"] = Path.Combine(AppContext.BaseDirectory, "VoleFit.Cli");

        // An empty repository keeps the check offline.
        var repository = Directory.CreateDirectory(Path.Combine(Folder, "src", "contrib"));
        File.WriteAllText(Path.Combine(repository.FullName, "PACKAGES"), "");
        info.Environment["R_PROFILE_USER"] = Write($"options(repos = c(CRAN = 'file://{Folder}'))\n", "profile.R");

        using var process = Process.Start(info);
        var log = process.StandardOutput.ReadToEnd();
        Assert.True(log.Contains("Status: OK"), log);

        // Without the program, a test would pass by doing nothing.
        var outputs = Directory.GetFiles(Path.Combine(Folder, "volefit.Rcheck", "tests"), "*.Rout");
        Assert.NotEmpty(outputs);
        Assert.All(outputs, output => Assert.DoesNotMatch(new Regex("(?m)^Skipped"), File.ReadAllText(output)));
    }
}
