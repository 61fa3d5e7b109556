using System.Diagnostics;

namespace VoleFit.Tests;

internal static class Rscript
{
    private const string Program = "Rscript";

    public static bool IsInstalled
    {
        get
        {
            string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
            return folders.Any(folder => File.Exists(Path.Combine(folder, Program)));
        }
    }

    /// <summary>What R prints. It must succeed.</summary>
    public static string Output(params string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo(Program, args) { RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }
}
