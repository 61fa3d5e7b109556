using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace VoleFit.Benchmarks;

/// <summary>Times whole runs of VoleFit, and of its peers where they are installed, one after the other.</summary>
internal sealed class PeerComparison(string volefit, string shared) : IDisposable
{
    private const int Rounds = 7;
    private static readonly string[] Sweep = ["sweep", "vole-weasel", "--vary", "l=0:5:50", "--vary", "g=0:1:50", "--starts", "2", "--no-report"];
    private readonly string scratch = Directory.CreateTempSubdirectory("volefit-bench").FullName;

    public void Peers()
    {
        Console.WriteLine("Bulk effective draws of the worst parameter per CPU second. VoleFit's is the median of five seeds, for the whole process.");
        foreach ((string name, string engine) in new[] { ("porsanger", "stan"), ("porsanger", "stan-whitened"), ("simulated-sparse", "stan-whitened"), ("simulated-84-sites", "stan") })
        {
            double[] rates = [.. Enumerable.Range(1, 5).Select(seed => Rate(Census(name), seed)).Order()];
            Console.WriteLine($"  {Path.GetFileName(Census(name)),-28} VoleFit {rates[2],6:F0} ({rates[0]:F0} to {rates[^1]:F0})   "
                + (Peer("ess_per_cpu_second", "seasonal.R", engine, Census(name), "1000") is { } peer ? $"{engine} {peer:F2}   ratio {rates[2] / peer:F0}" : $"{engine} is not installed"));
        }

        double each = Run(Sweep).Cpu / 5000;
        Console.WriteLine($"CPU milliseconds for a vole-weasel run of 2,000 years: VoleFit {1000 * each:F2}   "
            + (Peer("cpu_seconds_per_run", "vole-weasel.R") is { } solver ? $"deSolve {1000 * solver:F1}   ratio {solver / each:F1}" : "deSolve is not installed"));
    }

    public void Commands()
    {
        Console.WriteLine("Seconds to a finished PDF");
        string[][] commands =
        [
            ["fit", Census("porsanger")], ["test", Census("porsanger")], .. ((string[])["contest-scramble", "territorial", "vole-weasel"]).Select(model => (string[])["fit", Census("kilpisjarvi"), "--model", model]),
        ];
        Array.ForEach(commands, command => Console.WriteLine($"  {Run(command).Wall,6:F1}  {string.Join(' ', command.Select(Path.GetFileName))}"));
    }

    /// <summary>
    /// Two separate runs side by side show the most that two threads can give, since two cores may share their vector units.
    /// A shared machine's speed drifts, so each ratio is taken within a round.
    /// </summary>
    public void Threads()
    {
        Console.WriteLine($"Two threads over one: the median and range of {Rounds} rounds");
        foreach (string[] command in (string[][])[Sweep, ["fit", Census("simulated-84-sites"), "--draws", "8000", "--no-report"]])
        {
            string[] With(int threads, string folder) => [volefit, .. command, "--json", "--threads", $"{threads}", "--out", Path.Combine(scratch, folder)];
            double Pair() => Task.WhenAll(((string[])["left", "right"]).Select(folder => Task.Run(() => Execute(With(1, folder)).Wall))).Result.Average();
            var rounds = Enumerable.Range(0, Rounds).Select(_ => (Two: Execute(With(2, "out")), One: Execute(With(1, "out")), Pair: Pair())).ToArray();
            Console.WriteLine($"  {command[0],-6} {Spread(rounds.Select(round => round.One.Wall / round.Two.Wall))} times, with "
                + $"{(rounds.All(round => round.One.Output == round.Two.Output) ? "the same" : "DIFFERENT")} numbers. "
                + $"Cores kept busy {Spread(rounds.Select(round => round.Two.Cpu / round.Two.Wall))}. Two separate runs at once {Spread(rounds.Select(round => 2 * round.One.Wall / round.Pair))}");
        }
    }

    /// <summary>The design of the simulated 84-site census, and ten times its sites or its years, under a heap limit of 1 GB.</summary>
    public void Scaling()
    {
        double usual = Rate(Census("simulated-84-sites"));
        Environment.SetEnvironmentVariable("DOTNET_GCHeapHardLimit", "0x40000000");
        foreach ((int sites, int years) in new[] { (840, 30), (84, 300) })
        {
            Run(["simulate", "seasonal-ar", "--site-counts", $"{sites}", "--durations", $"{years}", "--no-report",
                .. "s1=-0.25 s2=-0.04 w1=-0.81 w2=0.125 sigma_s=0.72 sigma_w=0.57 shared_s=0.55 shared_w=0.5 mean_spring=-4.2 mean_fall=-3.2 effort=300".Split(' ').SelectMany(one => (string[])["--set", one])]);
            File.Copy(Path.Combine(scratch, "out", "census.csv"), Path.Combine(scratch, "large.csv"), overwrite: true);
            Console.WriteLine($"{sites} sites and {years} years: {usual / Rate(Path.Combine(scratch, "large.csv")):F1} times the cost of an effective draw");
        }

        Environment.SetEnvironmentVariable("DOTNET_GCHeapHardLimit", null);
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private static string Spread(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return $"{sorted[sorted.Length / 2]:F2} ({sorted[0]:F2} to {sorted[^1]:F2})";
    }

    private double Rate(string census, int seed = 1)
    {
        double cpu = Run(["fit", census, "--draws", "1000", "--no-report", "--seed", $"{seed}"]).Cpu;
        JsonNode result = JsonNode.Parse(File.ReadAllText(Path.Combine(scratch, "out", "results.json")))!;
        return result["results"]![0]!["parameters"]!.AsObject().Min(parameter => (double)parameter.Value!["ess_bulk"]!) / cpu;
    }

    private string Census(string name) => Path.Combine(shared, "data", name + ".csv") is var real && File.Exists(real) ? real : Path.Combine("datasets", "simulated-cyclic-voles.csv");

    private (string Output, double Cpu, double Wall) Run(string[] args) => Execute([volefit, .. args, "--out", Path.Combine(scratch, "out")]);

    private double? Peer(string key, string script, params string[] args) =>
        Execute(["Rscript", Path.Combine(shared, "peers", script), .. args]).Output is ['{', ..] json ? (double)JsonNode.Parse(json)![key]! : null;

    /// <summary>The shell's `times` gives the processor time of a finished child, which .NET cannot.</summary>
    private (string Output, double Cpu, double Wall) Execute(string[] command)
    {
        string times = Path.Combine(scratch, $"times-{Environment.CurrentManagedThreadId}");
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(new ProcessStartInfo("sh", ["-c", "\"$@\" 2>/dev/null; times >\"$0\"", times, .. command]) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double[] parts = [.. File.ReadAllLines(times)[1].Split(['m', 's', ' '], StringSplitOptions.RemoveEmptyEntries).Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
        return (output.TrimStart(), (60 * (parts[0] + parts[2])) + parts[1] + parts[3], clock.Elapsed.TotalSeconds);
    }
}
