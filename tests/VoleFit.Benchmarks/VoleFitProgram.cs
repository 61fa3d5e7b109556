using System.Text.Json;

namespace VoleFit.Benchmarks;

/// <summary>The built program, driven through its command line and read through its result folder.</summary>
internal sealed class VoleFitProgram(string executable, ScratchFolder scratch, long? heapLimit = null)
{
    /// <summary>The runs of <see cref="WeaselSweep"/>: a grid of 50 by 50, from two starts.</summary>
    public const int WeaselSweepRuns = 50 * 50 * 2;

    private const string UsualFolder = "out";

    public static string[] WeaselSweep { get; } =
    ["sweep", "vole-weasel", "--vary", "l=0:5:50", "--vary", "g=0:1:50", "--starts", "2", "--no-report"];

    public VoleFitProgram WithHeapLimit(long bytes) => new(executable, scratch, bytes);

    /// <summary>Runs that go side by side need a result folder each.</summary>
    public TimedRun Run(string[] arguments, string folder = UsualFolder) =>
        TimedRun.Of([executable, .. arguments, "--out", scratch.PathOf(folder)], scratch, heapLimit);

    /// <summary>A file that the last run wrote to the usual folder.</summary>
    public string ResultFile(string name) => Path.Combine(scratch.PathOf(UsualFolder), name);

    /// <summary>Bulk effective draws of the worst parameter, per CPU second of the whole process.</summary>
    public double EffectiveDrawsPerSecond(string census, int seed = 1)
    {
        TimedRun fit = Run(["fit", census, "--draws", "1000", "--no-report", "--seed", $"{seed}"]);
        using var stored = JsonDocument.Parse(File.ReadAllText(ResultFile("results.json")));
        JsonElement parameters = stored.RootElement.GetProperty("results")[0].GetProperty("parameters");
        double fewest = parameters.EnumerateObject().Min(BulkEffectiveDraws);
        return fewest / fit.CpuSeconds;
    }

    private static double BulkEffectiveDraws(JsonProperty parameter) =>
        parameter.Value.GetProperty("ess_bulk").GetDouble();
}
