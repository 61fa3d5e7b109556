namespace VoleFit.Benchmarks;

/// <summary>
/// What a second thread gains. Two separate runs side by side show the most that two threads can give, since two cores
/// may share their vector units. A shared machine's speed drifts, so each ratio is taken within a round.
/// </summary>
internal sealed class ThreadScaling(VoleFitProgram volefit, ReferenceFolder reference)
{
    private const int Rounds = 7;

    public void Print()
    {
        string census = reference.Census("simulated-84-sites");
        Console.WriteLine($"Two threads over one: the median and range of {Rounds} rounds");
        PrintGain(VoleFitProgram.WeaselSweep);
        PrintGain(["fit", census, .. VoleFitProgram.RegionalModel, "--draws", "8000", "--no-report"]);
    }

    private void PrintGain(string[] command)
    {
        Round[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => RunRound(command))];
        var gain = Spread.Of(rounds.Select(round => round.Gain));
        var busyCores = Spread.Of(rounds.Select(round => round.BusyCores));
        var sideBySideGain = Spread.Of(rounds.Select(round => round.SideBySideGain));
        string agreement = rounds.All(round => round.HasSameNumbers) ? "the same" : "DIFFERENT";
        Console.WriteLine(
            $"  {command[0], -6} {gain} times, with {agreement} numbers. "
                + $"Cores kept busy {busyCores}. Two separate runs at once {sideBySideGain}"
        );
    }

    private Round RunRound(string[] command)
    {
        string[] onOneThread = [.. command, "--json", "--threads", "1"];
        string[] onTwoThreads = [.. command, "--json", "--threads", "2"];
        TimedRun twoThreads = volefit.Run(onTwoThreads);
        TimedRun oneThread = volefit.Run(onOneThread);

        Task<TimedRun> left = Task.Run(() => volefit.Run(onOneThread, "left"));
        Task<TimedRun> right = Task.Run(() => volefit.Run(onOneThread, "right"));
        TimedRun[] sideBySide = Task.WhenAll(left, right).GetAwaiter().GetResult();
        double sideBySideSeconds = sideBySide.Average(run => run.WallSeconds);
        return new Round(oneThread, twoThreads, sideBySideSeconds);
    }

    private sealed record Round(TimedRun OneThread, TimedRun TwoThreads, double SideBySideSeconds)
    {
        public double Gain => OneThread.WallSeconds / TwoThreads.WallSeconds;

        public double BusyCores => TwoThreads.CpuSeconds / TwoThreads.WallSeconds;

        public double SideBySideGain => 2 * OneThread.WallSeconds / SideBySideSeconds;

        public bool HasSameNumbers => OneThread.Output == TwoThreads.Output;
    }
}
