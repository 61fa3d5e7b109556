using VoleFit.Reports.Sections;

namespace VoleFit.Reports.Figures;

/// <summary>Round numbers for an axis. Years get no thousands separator, and log axes show the numbers themselves.</summary>
internal static class Ticks
{
    public static List<(double At, string Label)> Of(double low, double high, int room, bool log, bool whole)
    {
        room = Math.Max(room, 3);
        if (!log)
        {
            return [.. Multiples(low, high, room, whole).Select(at => (at, Say.Number(at, 8)))];
        }

        if (high - low < 0.7)
        {
            return [.. Multiples(Math.Pow(10, low), Math.Pow(10, high), room, false).Select(at => (Math.Log10(at), Say.Number(at)))];
        }

        double[] within = high - low < room / 3.0 ? [1, 2, 5] : high - low < Math.Max(2, room / 2.0) ? [1, 3] : [1];
        return [.. Multiples(Math.Floor(low), high, within.Length > 1 ? 100 : room + 1, true).SelectMany(power => within.Select(digit => (At: power + Math.Log10(digit),
            Label: power is > -5 and < 5 ? Say.Number(digit * Math.Pow(10, power)) : $"{digit}e{Say.Number(power)}"))).Where(tick => tick.At >= low && tick.At <= high)];
    }

    private static IEnumerable<double> Multiples(double low, double high, int room, bool whole)
    {
        double rough = (high - low) / room, unit = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = Math.Max(whole ? 1 : 0, unit * (rough <= unit ? 1 : rough <= 2.2 * unit ? 2 : rough <= 5.5 * unit ? 5 : 10));
        double first = Math.Ceiling((low / step) - 1e-9);
        return Enumerable.Range(0, 120).Select(i => (first + i) * step).TakeWhile(at => at <= high + (1e-9 * step));
    }
}
