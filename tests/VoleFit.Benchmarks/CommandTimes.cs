namespace VoleFit.Benchmarks;

/// <summary>How long a user waits for the main commands.</summary>
internal sealed class CommandTimes(VoleFitProgram volefit, ReferenceFolder reference)
{
    private static readonly string[] MechanisticModels = ["contest-scramble", "territorial", "vole-weasel"];

    public void Print()
    {
        Console.WriteLine("Seconds to a finished PDF");
        PrintTime("fit", reference.Census("porsanger"));
        PrintTime("test", reference.Census("porsanger"));
        foreach (string model in MechanisticModels)
        {
            PrintTime("fit", reference.Census("kilpisjarvi"), "--model", model);
        }
    }

    private void PrintTime(params string[] arguments)
    {
        TimedRun run = volefit.Run(arguments);
        Console.WriteLine($"  {run.WallSeconds, 6:F1}  {VoleFitProgram.Describe(arguments)}");
    }
}
