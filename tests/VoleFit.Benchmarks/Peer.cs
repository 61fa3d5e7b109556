using System.Text.Json;

namespace VoleFit.Benchmarks;

/// <summary>Another program that does VoleFit's work, run by an R script that prints JSON.</summary>
internal sealed class Peer(string name, string script, string[] packages, ScratchFolder scratch)
{
    private const int CommandNotFound = 127;

    /// <summary>Says what is missing, or is null if the script can run.</summary>
    public string? WhatIsMissing()
    {
        if (!File.Exists(script))
        {
            return $"there is no {script}";
        }

        foreach (string package in packages)
        {
            var loading = TimedRun.Of(["Rscript", "-e", $"library({package})"], scratch);
            if (loading.ExitCode == CommandNotFound)
            {
                return "Rscript is not on the PATH";
            }

            if (loading.ExitCode != 0)
            {
                return $"R lacks the package {package}";
            }
        }

        return null;
    }

    public JsonDocument Run(params string[] arguments)
    {
        var run = TimedRun.Of(["Rscript", script, .. arguments], scratch);
        if (run.ExitCode != 0)
        {
            throw new BenchmarkException($"{name} failed with exit code {run.ExitCode}:\n{run.Errors}");
        }

        return JsonDocument.Parse(run.Output);
    }
}
