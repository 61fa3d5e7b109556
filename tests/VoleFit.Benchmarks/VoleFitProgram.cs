using System.Text.Json;

namespace VoleFit.Benchmarks;

/// <summary>The built program, driven through its command line and read through its result folder.</summary>
internal sealed class VoleFitProgram(string executable, ScratchFolder scratch, long? heapLimit = null)
{
    /// <summary>The runs of <see cref="WeaselSweep"/>: a grid of 50 by 50, from two starts.</summary>
    public const int WeaselSweepRuns = 50 * 50 * 2;

    public const int DrawsPerChain = 1000;

    /// <summary>The lags of the regional series.</summary>
    public const int Order = 2;

    private const string UsualFolder = "out";
    private const int Done = 0;
    private const int NotConverged = 3;

    /// <summary>The one model that the Stan peer fits too. The default would fit two orders, to other counts.</summary>
    public static string[] RegionalModel { get; } =
    ["--observation", "poisson", "--dynamics", "regional", "--order", $"{Order}"];

    public static string[] WeaselSweep { get; } =
    ["sweep", "vole-weasel", "--vary", "l=0:5:50", "--vary", "g=0:1:50", "--starts", "2", "--no-report"];

    public VoleFitProgram WithHeapLimit(long bytes) => new(executable, scratch, bytes);

    /// <summary>A command as it is printed, without the folders of its files.</summary>
    public static string Describe(string[] arguments) => string.Join(' ', arguments.Select(Path.GetFileName));

    /// <summary>
    /// A run that fails stops the benchmarks, and one that does not converge is pointed out.
    /// Runs that go side by side need a result folder each.
    /// </summary>
    public TimedRun Run(string[] arguments, string folder = UsualFolder)
    {
        var run = TimedRun.Of([executable, .. arguments, "--out", scratch.PathOf(folder)], scratch, heapLimit);
        if (run.ExitCode == NotConverged)
        {
            Console.WriteLine($"  NOT CONVERGED: volefit {Describe(arguments)}");
        }
        else if (run.ExitCode != Done)
        {
            throw new BenchmarkException(
                $"volefit {Describe(arguments)} failed with exit code {run.ExitCode}:\n{run.Errors}"
            );
        }

        return run;
    }

    /// <summary>A file that the last run wrote to the usual folder.</summary>
    public string ResultFile(string name) => Path.Combine(scratch.PathOf(UsualFolder), name);

    /// <summary>The time is that of the whole process.</summary>
    public DrawRate FitRegionalModel(string census, int seed = 1)
    {
        string[] sampling = ["--draws", $"{DrawsPerChain}", "--seed", $"{seed}"];
        TimedRun fit = Run(["fit", census, .. RegionalModel, .. sampling, "--no-report"]);
        using var stored = JsonDocument.Parse(File.ReadAllText(ResultFile("results.json")));
        JsonElement parameters = stored.RootElement.GetProperty("results")[0].GetProperty("parameters");
        double fewest = parameters.EnumerateObject().Min(BulkEffectiveDraws);
        return new DrawRate(fewest, fit.CpuSeconds);
    }

    private static double BulkEffectiveDraws(JsonProperty parameter) =>
        parameter.Value.GetProperty("ess_bulk").GetDouble();
}
