using VoleFit.Models;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Reads NAME=FROM:TO:POINTS, or NAME= and a list with commas.</summary>
internal static class SweepAxis
{
    /// <summary>Without POINTS, whole numbers go in steps of one, and others take this many.</summary>
    private const int UsualPoints = 41;

    public static Axis Parse(IReadOnlyList<Setting> settings, string vary)
    {
        (Setting setting, string text) = Setting.Named(settings, vary, Option.Vary, "c=0.75:1:26");
        Phrase place = $"{Option.Vary} {Words.Quote(vary)}";
        if (setting.Choices is not null)
        {
            throw new InputException(
                $"{place}: {setting.Name} is a word, and cannot be varied.",
                $"Run a sweep for each, with {Option.Set}."
            );
        }

        IEnumerable<double> values = text.Contains(':', StringComparison.Ordinal)
            ? EvenlySpaced(setting, text.Split(':'), place)
            : text.Split(',').Select(value => setting.Parse(value, place)).Distinct();
        return new(setting.Name, setting.Meaning, [.. values.Order()]);
    }

    private static double[] EvenlySpaced(Setting setting, string[] parts, Phrase place)
    {
        double from = setting.Parse(parts[0], place);
        double to = setting.Parse(parts[1], place);
        double? asked = parts switch
        {
            [_, _] => setting.Whole ? Math.Abs(to - from) + 1 : UsualPoints,
            [_, _, string count] => Setting.Number(count),
            _ => null,
        };
        if (asked is not (>= 2 and <= SweepGrid.MostRuns and double points) || points % 1 != 0 || from == to)
        {
            throw new InputException(
                $"{place} is not a range.",
                $"Write FROM:TO:POINTS with two different ends and 2 to {Words.Count(SweepGrid.MostRuns, "point")}, "
                    + $"or a list with commas."
            );
        }

        // Rounded, so that 0.30000000000000004 is 0.3, and a zero is zero.
        double At(int point) => Math.Round(Words.Round(from + ((to - from) * point / (points - 1)), 12), 14);

        return [.. Enumerable.Range(0, (int)points).Select(point => setting.Check(At(point), place))];
    }
}
