using System.Text.Json;

namespace VoleFit.Benchmarks;

/// <summary>Times whole runs of VoleFit, and of its peers where they are installed, one after the other.</summary>
internal sealed class PeerComparison(VoleFitProgram volefit, ReferenceFolder reference, ScratchFolder scratch)
{
    private const int Seeds = 5;
    private const string PeerDraws = "1000";
    private const double MillisecondsPerSecond = 1000;

    public void Print()
    {
        Console.WriteLine(
            "Bulk effective draws of the worst parameter per CPU second. "
                + "VoleFit's is the median of five seeds, for the whole process."
        );
        CompareSamplers("porsanger", "stan");
        CompareSamplers("porsanger", "stan-whitened");
        CompareSamplers("simulated-sparse", "stan-whitened");
        CompareSamplers("simulated-84-sites", "stan");
        CompareSolvers();
    }

    private void CompareSamplers(string censusName, string engine)
    {
        string census = reference.Census(censusName);
        var rate = Spread.Of(Enumerable.Range(1, Seeds).Select(seed => volefit.EffectiveDrawsPerSecond(census, seed)));
        string ours = $"VoleFit {rate.Median, 6:F0} ({rate.Least:F0} to {rate.Greatest:F0})";
        string theirs = $"{engine} is not installed";
        if (AskPeer("ess_per_cpu_second", "seasonal.R", engine, census, PeerDraws) is { } peerRate)
        {
            theirs = $"{engine} {peerRate:F2}   ratio {rate.Median / peerRate:F0}";
        }

        Console.WriteLine($"  {Path.GetFileName(census), -28} {ours}   {theirs}");
    }

    private void CompareSolvers()
    {
        double seconds = volefit.Run(VoleFitProgram.WeaselSweep).CpuSeconds / VoleFitProgram.WeaselSweepRuns;
        string ours = $"VoleFit {MillisecondsPerSecond * seconds:F2}";
        string theirs = "deSolve is not installed";
        if (AskPeer("cpu_seconds_per_run", "vole-weasel.R") is { } peerSeconds)
        {
            theirs = $"deSolve {MillisecondsPerSecond * peerSeconds:F1}   ratio {peerSeconds / seconds:F1}";
        }

        Console.WriteLine($"CPU milliseconds for a vole-weasel run of 2,000 years: {ours}   {theirs}");
    }

    /// <summary>A number from the JSON that a peer's script prints, or null if the peer is not installed.</summary>
    private double? AskPeer(string key, string script, params string[] arguments)
    {
        var run = TimedRun.Of(["Rscript", reference.PeerScript(script), .. arguments], scratch);
        if (!run.Output.StartsWith('{'))
        {
            return null;
        }

        using var answer = JsonDocument.Parse(run.Output);
        return answer.RootElement.GetProperty(key).GetDouble();
    }
}
