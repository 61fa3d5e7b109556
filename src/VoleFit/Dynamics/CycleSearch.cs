using VoleFit.Inference;

namespace VoleFit.Dynamics;

/// <summary>
/// Finds a model's short cycles at fixed parameters. Runs pass near cycles, stable or not, so Newton's method starts
/// from their nearest returns.
/// </summary>
internal static class CycleSearch
{
    public const int LongestCycle = 5;

    private const int Runs = 4;
    private const int RunsForAnnualCycle = 2;
    private const int RunYears = 40;
    private const int FirstReturnYear = 2;
    private const int ReturnYears = 30;

    public static IEnumerable<(int Period, Cycle Cycle)> In(Skeleton? skeleton)
    {
        if (skeleton is not ISmoothSkeleton smooth)
        {
            yield break;
        }

        Orbit[] runs = RandomRuns(skeleton);
        for (int period = 1; period <= LongestCycle; period++)
        {
            foreach (Orbit run in runs.Take(period == 1 ? RunsForAnnualCycle : Runs))
            {
                double[] guess = period == 1 ? Centre(run) : NearestReturn(run, period);
                if (Cycle.Find(smooth, guess, period) is { RepeatsSooner: false } cycle)
                {
                    yield return (period, cycle);
                }
            }
        }
    }

    /// <summary>The seed is fixed, so that the bifurcations do not depend on the user's.</summary>
    private static Orbit[] RandomRuns(Skeleton skeleton)
    {
        var random = new RandomStream(1);
        var runs = new Orbit[Runs];
        for (int i = 0; i < runs.Length; i++)
        {
            runs[i] = skeleton.Run(skeleton.RandomStart(random), RunYears);
        }

        return Array.FindAll(runs, run => !run.EndedEarly);
    }

    /// <summary>The mean state of the run's second half. Runs circle the annual cycle.</summary>
    private static double[] Centre(Orbit run)
    {
        const int Half = RunYears / 2;
        double Mean(int part) => Enumerable.Range(Half, Half).Average(year => run[year][part]);
        return [Mean(0), Mean(1)];
    }

    /// <summary>The return is measured against one year's move, so that the annual cycle does not always win.</summary>
    private static double[] NearestReturn(Orbit run, int period)
    {
        const double LeastMove = 0.1;
        double Moved(int year, int years) => Cycle.Distance(run[year], run[year + years]);
        double Miss(int year) => Moved(year, period) / (Moved(year, 1) + LeastMove);

        int best = Enumerable.Range(FirstReturnYear, ReturnYears).MinBy(Miss);
        return [.. run[best]];
    }
}
