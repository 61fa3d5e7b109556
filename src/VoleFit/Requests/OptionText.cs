using System.Globalization;
using VoleFit.Problems;

namespace VoleFit.Requests;

/// <summary>One value of an option, to and from text, the same in every locale.</summary>
internal static class OptionText
{
    /// <summary>Null if the text is not of that kind.</summary>
    public static object? Read(OptionKind kind, string text) =>
        kind switch
        {
            OptionKind.Number => Number(text),
            OptionKind.WholeNumber => WholeNumber(text),
            OptionKind.LargeWholeNumber => LargeWholeNumber(text),
            OptionKind.Switch => bool.TryParse(text, out bool isOn) ? isOn : null,
            _ => text,
        };

    public static string Write(object value) =>
        value switch
        {
            double number => Words.Exact(number),
            bool isOn => isOn ? "true" : "false",
            _ => FormattableString.Invariant($"{value}"),
        };

    /// <summary>For a text that <see cref="Read"/> does not take.</summary>
    public static Problem Unreadable(Option option, string text)
    {
        Phrase given = $"{option} {Words.Quote(text)}";
        return option.Kind switch
        {
            OptionKind.Number => new($"{given} is not a number.", "Write it with a decimal point."),
            OptionKind.Switch => new($"{given} is not known.", "Write true or false."),
            _ => new($"{given} is not a whole number that can be used.", Phrase.None),
        };
    }

    private static double? Number(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    private static int? WholeNumber(string text)
    {
        long? whole = LargeWholeNumber(text);
        return whole is >= int.MinValue and <= int.MaxValue ? (int)whole : null;
    }

    private static long? LargeWholeNumber(string text)
    {
        if (long.TryParse(text, CultureInfo.InvariantCulture, out long whole))
        {
            return whole;
        }

        // A program may well write 1000 as 1e3 or 1000.0.
        double number = Number(text) ?? double.NaN;
        return double.IsInteger(number) && Math.Abs(number) < int.MaxValue ? (long)number : null;
    }
}
