using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>One run of a model without noise, and what it settles into.</summary>
internal static class SkeletonAnalysis
{
    private const int ShownYears = 30;

    public static (ModelResult Result, Func<string> Series) Add(ModelResult result, Skeleton skeleton)
    {
        Orbit orbit = skeleton.Run(skeleton.Start);
        Behaviour behaviour = skeleton.Describe(orbit);
        int shown = skeleton.Years < 100 ? orbit.Length : Math.Min(orbit.Length, Math.Max(ShownYears, (int)Math.Min(100, 2 * (behaviour.Period ?? 0)))), kept = Math.Min(orbit.Length, skeleton.Years < 100 ? 100 : 600);
        (double Time, double Abundance)[] series = [.. Enumerable.Range(orbit.Length - shown, shown).SelectMany(year => skeleton.Through([.. orbit[year]]).Select(point => (year + point.Time, point.Abundance)))];
        double lyapunov = orbit.Lyapunov();
        Dictionary<string, double>? multipliers = skeleton is ISmoothSkeleton smooth && behaviour.Period is { } period && Cycle.Find(smooth, [.. orbit[orbit.Length - 1]], (int)period, 1e-10) is { } cycle
            ? cycle.Multipliers.SelectMany((root, i) => new[] { ($"mu{i + 1}_re", root.Real), ($"mu{i + 1}_im", root.Imaginary) }).Append(("max_modulus", cycle.Multipliers[0].Magnitude)).ToDictionary() : null;
        return (result with
        {
            Outcome = behaviour.Outcome,
            Period = behaviour.Period,
            DominantPeriod = behaviour.DominantPeriod,
            Amplitude = behaviour.Amplitude,
            Lyapunov = double.IsFinite(lyapunov) ? lyapunov : null,
            Values = orbit.Ending is null ? multipliers : new() { ["end_year"] = orbit.Length },
            Remarks = skeleton.Remarks,
            Skeleton = new(skeleton.Unit, skeleton.Labels, orbit.Length - 1, [.. series.Select(point => Math.Round(point.Time, 4))], [.. series.Select(point => Words.Round(point.Abundance, 5))],
                [.. skeleton.Labels.Select((_, part) => Enumerable.Range(orbit.Length - kept, kept).Select(year => Words.Round(skeleton.Shown(orbit[year], part), 5)).ToArray())]),
        }, () => Table(orbit));
    }

    private static string Table(Orbit orbit)
    {
        var csv = new CsvText([orbit.Skeleton.Unit, .. orbit.Skeleton.Labels.Select(label => label.Split(' ')[0])]);
        for (int year = 0; year < orbit.Length; year++)
        {
            csv.Row([year, .. orbit.Skeleton.Labels.Select((_, part) => (object)orbit.Skeleton.Shown(orbit[year], part))]);
        }

        return csv.ToString();
    }
}
