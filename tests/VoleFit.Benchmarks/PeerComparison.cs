using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace VoleFit.Benchmarks;

/// <summary>Times whole runs of VoleFit, and of Stan where it is installed, one after the other.</summary>
internal sealed class PeerComparison(string volefit, string shared)
{
    private readonly string scratch = Directory.CreateTempSubdirectory("volefit-bench").FullName;

    public void Run()
    {
        string census = Path.Combine(shared, "data", "porsanger.csv");
        bool real = File.Exists(census);
        census = real ? census : Path.Combine("datasets", "simulated-cyclic-voles.csv");
        double[] rates = [.. Enumerable.Range(1, 5).Select(seed => DrawsPerSecond(census, seed)).Order()];
        Console.WriteLine($"{Path.GetFileName(census)}: bulk effective draws of the worst parameter per CPU second");
        Console.WriteLine($"  VoleFit  {rates[2],8:F1}  (median of five seeds, {rates[0]:F0} to {rates[^1]:F0}; the whole process)");
        if (real && Execute("Rscript", Path.Combine(shared, "peers", "seasonal.R"), "stan", census, "1000") is { Output.Length: > 0 } stan)
        {
            double peer = (double)JsonNode.Parse(stan.Output)!["ess_per_cpu_second"]!;
            Console.WriteLine($"  Stan     {peer,8:F1}  (warm-up included, compilation not)\n  ratio    {rates[2] / peer,8:F0}");
        }
        else
        {
            Console.WriteLine("  Stan was not run: it needs the shared folder, and the Debian packages named in its peers/seasonal.R.");
        }

        Console.WriteLine($"fit, to a finished PDF: {Execute(volefit, "fit", census, "--out", Path.Combine(scratch, "out")).Wall:F1} s");
        Directory.Delete(scratch, recursive: true);
    }

    private double DrawsPerSecond(string census, int seed)
    {
        var run = Execute(volefit, "fit", census, "--draws", "1000", "--no-report", "--json", "--seed", $"{seed}", "--out", Path.Combine(scratch, "out"));
        return JsonNode.Parse(run.Output)!["results"]![0]!["parameters"]!.AsObject().Min(parameter => (double)parameter.Value!["ess_bulk"]!) / run.Cpu;
    }

    /// <summary>The shell's `times` gives the processor time of a finished child, which .NET cannot.</summary>
    private (string Output, double Cpu, double Wall) Execute(params string[] command)
    {
        string times = Path.Combine(scratch, "times");
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(new ProcessStartInfo("sh", ["-c", "\"$@\" 2>/dev/null; times >\"$0\"", times, .. command]) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double[] parts = [.. File.ReadAllLines(times)[1].Split(['m', 's', ' '], StringSplitOptions.RemoveEmptyEntries).Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
        return (output, (60 * (parts[0] + parts[2])) + parts[1] + parts[3], clock.Elapsed.TotalSeconds);
    }
}
