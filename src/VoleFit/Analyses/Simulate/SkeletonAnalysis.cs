using System.Numerics;
using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>One run of a model without noise, and what it settles into.</summary>
internal static class SkeletonAnalysis
{
    /// <summary>A run shorter than this is drawn whole.</summary>
    private const int ShortRun = 100;

    private const int LeastShownYears = 30;
    private const int MostShownYears = 100;
    private const int PhasePlotYears = 600;
    private const double CycleTolerance = 1e-10;
    private const int Digits = 5;

    public static SkeletonSummary Summarise(Orbit orbit)
    {
        Behaviour behaviour = orbit.Skeleton.Describe(orbit);
        double lyapunov = orbit.Lyapunov();
        return new(behaviour.Outcome, ForDrawing(orbit, behaviour.Period), orbit.Skeleton.Remarks)
        {
            Period = behaviour.Period,
            DominantPeriod = behaviour.DominantPeriod,
            Amplitude = behaviour.Amplitude,
            Lyapunov = double.IsFinite(lyapunov) ? lyapunov : null,
            EndYear = orbit.EndedEarly ? orbit.Length : null,
            Multipliers = MultipliersOf(orbit, behaviour.Period),
        };
    }

    /// <summary>series.csv: the state at every step.</summary>
    public static ResultFile Table(Orbit orbit) => new("series.csv", () => TableText(orbit));

    private static Complex[] MultipliersOf(Orbit orbit, int? period)
    {
        if (orbit.Skeleton is not ISmoothSkeleton smooth || period is not { } years)
        {
            return [];
        }

        return Cycle.Find(smooth, [.. orbit[orbit.Length - 1]], years, CycleTolerance)?.Multipliers ?? [];
    }

    private static SkeletonRun ForDrawing(Orbit orbit, int? period)
    {
        Skeleton skeleton = orbit.Skeleton;
        bool isShort = skeleton.Years < ShortRun;
        int twoTurns = Math.Clamp(2 * (period ?? 0), LeastShownYears, MostShownYears);
        List<double> times = [];
        List<double> abundances = [];
        foreach (int year in LastYears(orbit, isShort ? orbit.Length : twoTurns))
        {
            foreach ((double time, double abundance) in skeleton.Through([.. orbit[year]]))
            {
                times.Add(Math.Round(year + time, 4));
                abundances.Add(Words.Round(abundance, Digits));
            }
        }

        double[] Settled(int part) =>
            [
                .. LastYears(orbit, PhasePlotYears)
                    .Select(year => Words.Round(skeleton.Shown(orbit[year], part), Digits)),
            ];

        double[][] states = [.. Enumerable.Range(0, skeleton.Labels.Count).Select(Settled)];
        return new(skeleton.Unit, skeleton.Labels, orbit.Length - 1, [.. times], [.. abundances], states);
    }

    private static IEnumerable<int> LastYears(Orbit orbit, int most) =>
        Enumerable.Range(0, orbit.Length).TakeLast(most);

    private static string TableText(Orbit orbit)
    {
        Skeleton skeleton = orbit.Skeleton;
        var csv = new CsvText([skeleton.Unit, .. skeleton.Labels.Select(SweepTables.FirstWord)]);
        for (int year = 0; year < orbit.Length; year++)
        {
            IEnumerable<int> parts = Enumerable.Range(0, skeleton.Labels.Count);
            csv.Row([year, .. parts.Select(part => skeleton.Shown(orbit[year], part))]);
        }

        return csv.ToString();
    }
}
