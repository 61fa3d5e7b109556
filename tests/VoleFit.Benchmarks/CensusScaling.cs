namespace VoleFit.Benchmarks;

/// <summary>
/// The design of the simulated 84-site census, and ten times its sites or its years, under a heap limit of 1 GB.
/// </summary>
internal sealed class CensusScaling(VoleFitProgram volefit, ReferenceFolder reference, ScratchFolder scratch)
{
    private const int UsualSites = 84;
    private const int UsualYears = 30;
    private const long HeapLimit = 1L << 30;

    private static readonly string[] Settings =
    [
        "s1=-0.25",
        "s2=-0.04",
        "w1=-0.81",
        "w2=0.125",
        "sigma_s=0.72",
        "sigma_w=0.57",
        "shared_s=0.55",
        "shared_w=0.5",
        "mean_spring=-4.2",
        "mean_fall=-3.2",
        "effort=300",
    ];

    private readonly VoleFitProgram limited = volefit.WithHeapLimit(HeapLimit);

    public void Print()
    {
        DrawRate usualRate = volefit.FitRegionalModel(reference.Census("simulated-84-sites"));
        Console.WriteLine($"{UsualSites} sites and {UsualYears} years: {usualRate}");
        PrintCost(10 * UsualSites, UsualYears, usualRate);
        PrintCost(UsualSites, 10 * UsualYears, usualRate);
    }

    private void PrintCost(int sites, int years, DrawRate usualRate)
    {
        DrawRate rate = limited.FitRegionalModel(SimulateCensus(sites, years));
        double cost = usualRate.PerSecond / rate.PerSecond;
        Console.WriteLine($"{sites} sites and {years} years: {rate}, at {cost:F1} times the cost of each");
    }

    private string SimulateCensus(int sites, int years)
    {
        List<string> arguments = ["simulate", "seasonal-ar", "--no-report"];
        arguments.AddRange("--site-counts", $"{sites}", "--durations", $"{years}");
        foreach (string setting in Settings)
        {
            arguments.AddRange("--set", setting);
        }

        limited.Run([.. arguments]);

        // The fit writes to the same result folder, so the census is taken out of it.
        string census = scratch.PathOf("large.csv");
        File.Copy(limited.ResultFile("census.csv"), census, overwrite: true);
        return census;
    }
}
