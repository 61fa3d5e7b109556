using VoleFit.Reports.Sections;

namespace VoleFit.Reports.Figures;

/// <summary>
/// Round numbers for an axis. Years get no thousands separator, and log axes show the numbers themselves.
/// The room is the number of labels that the axis has space for.
/// </summary>
internal static class Ticks
{
    private const int LeastRoom = 3;
    private const int MostTicks = 120;
    private const int LabelDigits = 8;

    /// <summary>The share of a step by which rounding may put a tick outside the axis.</summary>
    private const double RoundingAllowance = 1e-9;

    /// <summary>A log axis that spans less than this, a factor of five, is ticked at even steps.</summary>
    private const double NarrowDecades = 0.7;

    /// <summary>Room enough that no decade is skipped.</summary>
    private const int RoomForEveryDecade = 100;

    /// <summary>From this power of ten, up or down, a label is written as 1e5.</summary>
    private const int ScientificPower = 5;

    public static List<(double At, string Label)> Linear(double low, double high, int room) =>
        Labelled(Multiples(RoundStep(high - low, room), low, high));

    /// <summary>For years and counts, which have no fractions.</summary>
    public static List<(double At, string Label)> Whole(double low, double high, int room) =>
        Labelled(WholeNumbers(low, high, room));

    /// <summary>The limits and the ticks' places are log10, and the labels are the numbers themselves.</summary>
    public static List<(double At, string Label)> Log(double low, double high, int room)
    {
        if (high - low < NarrowDecades)
        {
            return NarrowLog(Math.Pow(10, low), Math.Pow(10, high), room);
        }

        room = Math.Max(room, LeastRoom);
        int[] digits = LeadingDigits(high - low, room);
        int roomForPowers = digits.Length > 1 ? RoomForEveryDecade : room + 1;
        List<(double At, string Label)> ticks = [];
        foreach (double power in WholeNumbers(Math.Floor(low), high, roomForPowers))
        {
            foreach (int digit in digits)
            {
                double at = power + Math.Log10(digit);
                if (at >= low && at <= high)
                {
                    ticks.Add((at, LogLabel(digit, power)));
                }
            }
        }

        return ticks;
    }

    private static List<(double At, string Label)> NarrowLog(double least, double greatest, int room)
    {
        IEnumerable<double> numbers = Multiples(RoundStep(greatest - least, room), least, greatest);
        return [.. numbers.Select(number => (Math.Log10(number), Say.Number(number)))];
    }

    /// <summary>The ticks within each decade: as many as there is room for.</summary>
    private static int[] LeadingDigits(double decades, int room)
    {
        if (decades < room / 3.0)
        {
            return [1, 2, 5];
        }

        return decades < Math.Max(2, room / 2.0) ? [1, 3] : [1];
    }

    private static string LogLabel(int digit, double power) =>
        Math.Abs(power) < ScientificPower ? Say.Number(digit * Math.Pow(10, power)) : $"{digit}e{Say.Number(power)}";

    private static List<(double At, string Label)> Labelled(IEnumerable<double> places) =>
        [.. places.Select(at => (at, Say.Number(at, LabelDigits)))];

    private static IEnumerable<double> WholeNumbers(double low, double high, int room) =>
        Multiples(Math.Max(1, RoundStep(high - low, room)), low, high);

    /// <summary>1, 2 or 5 times a power of ten. Steps of 2 and 5 may crowd the labels by a tenth.</summary>
    private static double RoundStep(double span, int room)
    {
        double roughStep = span / Math.Max(room, LeastRoom);
        double unit = Math.Pow(10, Math.Floor(Math.Log10(roughStep)));
        if (roughStep <= unit)
        {
            return unit;
        }

        if (roughStep <= 2.2 * unit)
        {
            return 2 * unit;
        }

        return roughStep <= 5.5 * unit ? 5 * unit : 10 * unit;
    }

    private static IEnumerable<double> Multiples(double step, double low, double high)
    {
        double first = Math.Ceiling((low / step) - RoundingAllowance);
        double end = high + (RoundingAllowance * step);
        IEnumerable<double> multiples = Enumerable.Range(0, MostTicks).Select(index => (first + index) * step);
        return multiples.TakeWhile(at => at <= end);
    }
}
