using System.Diagnostics;
using System.Globalization;

namespace VoleFit.Benchmarks;

/// <summary>What a finished process printed, and how long it took.</summary>
internal sealed record TimedRun(int ExitCode, string Output, string Errors, double CpuSeconds, double WallSeconds)
{
    /// <summary>
    /// Runs its arguments, writes their time to the file $0, and passes on their exit code. The shell's `times` gives
    /// the processor time of a finished child, which .NET cannot.
    /// </summary>
    private const string TimingScript = "\"$@\"; code=$?; times >\"$0\"; exit $code";

    /// <summary>The heap limit is in bytes, and binds a .NET program only.</summary>
    public static TimedRun Of(string[] command, ScratchFolder scratch, long? heapLimit = null)
    {
        string timesFile = scratch.PathOf($"times-{Environment.CurrentManagedThreadId}");
        using var process = new Process();
        process.StartInfo = new ProcessStartInfo("sh", ["-c", TimingScript, timesFile, .. command]);
        process.StartInfo.RedirectStandardOutput = true;
        process.StartInfo.RedirectStandardError = true;
        if (heapLimit is { } bytes)
        {
            process.StartInfo.Environment["DOTNET_GCHeapHardLimit"] = $"0x{bytes:X}";
        }

        var clock = Stopwatch.StartNew();
        process.Start();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        clock.Stop();
        double cpuSeconds = ChildCpuSeconds(timesFile);
        return new TimedRun(process.ExitCode, output, errors.Result.Trim(), cpuSeconds, clock.Elapsed.TotalSeconds);
    }

    /// <summary>The second line of `times` is the children's user and system time, as "0m1.25s 0m0.04s".</summary>
    private static double ChildCpuSeconds(string timesFile)
    {
        string children = File.ReadAllLines(timesFile)[1];
        return children.Split(' ', StringSplitOptions.RemoveEmptyEntries).Sum(Seconds);
    }

    private static double Seconds(string time)
    {
        string[] parts = time.TrimEnd('s').Split('m');
        double minutes = double.Parse(parts[0], CultureInfo.InvariantCulture);
        double seconds = double.Parse(parts[1], CultureInfo.InvariantCulture);
        return (60 * minutes) + seconds;
    }
}
