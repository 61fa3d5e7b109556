using System.Text.Json;

namespace VoleFit.Benchmarks;

/// <summary>Times whole runs of VoleFit, and of its peers where they are installed, one after the other.</summary>
internal sealed class PeerComparison(VoleFitProgram volefit, ReferenceFolder reference, ScratchFolder scratch)
{
    private const int Seeds = 5;
    private const double MillisecondsPerSecond = 1000;

    private readonly Peer cmdStan = new(
        "CmdStan",
        reference.PeerScript("regional.R"),
        packages: ["posterior", "jsonlite"],
        scratch
    );

    private readonly Peer deSolve = new(
        "deSolve",
        reference.PeerScript("vole-weasel.R"),
        packages: ["deSolve"],
        scratch
    );

    public void Print()
    {
        CompareSamplers(reference.Census("porsanger"));
        CompareSolvers();
    }

    private void CompareSamplers(string census)
    {
        Console.WriteLine($"Bulk effective draws of the worst parameter per CPU second, on {Path.GetFileName(census)}");
        double ourRate = TimeOurSampler(census);
        string? missing = WhatCmdStanLacks() ?? cmdStan.WhatIsMissing();
        if (missing is not null)
        {
            Console.WriteLine($"  CmdStan was NOT RUN: {missing}.");
            return;
        }

        double theirRate = TimeCmdStan(census);
        Console.WriteLine($"  Ratio {ourRate / theirRate:F0}");
    }

    private double TimeOurSampler(string census)
    {
        var rates = new List<double>();
        for (int seed = 1; seed <= Seeds; seed++)
        {
            DrawRate rate = volefit.FitRegionalModel(census, seed);
            Console.WriteLine($"    seed {seed}: {rate}");
            rates.Add(rate.PerSecond);
        }

        var spread = Spread.Of(rates);
        Console.WriteLine($"  VoleFit {spread}: the median and range of {Seeds} seeds, for the whole process");
        return spread.Median;
    }

    private double TimeCmdStan(string census)
    {
        using JsonDocument answer = cmdStan.Run(census, $"{VoleFitProgram.Order}", $"{VoleFitProgram.DrawsPerChain}");
        JsonElement fit = answer.RootElement;
        JsonElement[] parameters = [.. fit.GetProperty("parameters").EnumerateArray()];
        double fewestDraws = parameters.Min(parameter => parameter.GetProperty("ess_bulk").GetDouble());
        double worstRhat = parameters.Max(parameter => parameter.GetProperty("rhat").GetDouble());
        double divergences = fit.GetProperty("divergent").GetDouble();
        var rate = new DrawRate(fewestDraws, fit.GetProperty("cpu_seconds").GetDouble());
        Console.WriteLine(
            $"  CmdStan {rate.PerSecond:F2}: {rate}, with R-hat up to {worstRhat:F3} and {divergences} divergences"
        );
        return rate.PerSecond;
    }

    private static string? WhatCmdStanLacks()
    {
        string? folder = Environment.GetEnvironmentVariable("CMDSTAN");
        if (string.IsNullOrEmpty(folder))
        {
            return "the environment variable CMDSTAN does not name its folder";
        }

        bool isCmdStan = File.Exists(Path.Combine(folder, "makefile"));
        return isCmdStan ? null : $"CMDSTAN names {folder}, which does not hold it";
    }

    private void CompareSolvers()
    {
        Console.WriteLine("CPU milliseconds for a vole-weasel run of 2,000 years");
        double ourSeconds = volefit.Run(VoleFitProgram.WeaselSweep).CpuSeconds / VoleFitProgram.WeaselSweepRuns;
        Console.WriteLine($"  VoleFit {MillisecondsPerSecond * ourSeconds:F2}");
        if (deSolve.WhatIsMissing() is { } missing)
        {
            Console.WriteLine($"  deSolve was NOT RUN: {missing}.");
            return;
        }

        using JsonDocument answer = deSolve.Run();
        double theirSeconds = answer.RootElement.GetProperty("cpu_seconds_per_run").GetDouble();
        Console.WriteLine($"  deSolve {MillisecondsPerSecond * theirSeconds:F1}");
        Console.WriteLine($"  Ratio {theirSeconds / ourSeconds:F1}");
    }
}
