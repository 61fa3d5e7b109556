using System.Globalization;

namespace VoleFit.Requests;

/// <summary>The years that <c>--years</c> names, both ends included. Either end may be left open.</summary>
internal sealed record YearRange(int First, int Last)
{
    public static YearRange Parse(string text)
    {
        string[] ends = text.Replace("..", "-", StringComparison.Ordinal)
            .Split(['-', '–', ':'], StringSplitOptions.TrimEntries);
        int? first = Year(ends[0], whenOpen: 0);
        int? last = Year(ends[^1], whenOpen: int.MaxValue);
        if (ends.Length != 2 || first is null || last is null || first > last)
        {
            throw new InputException(
                $"{Option.Years} {Words.Quote(text)} is not a range of years.",
                $"Write the earlier year first, as in {Option.Years.With("1953-1996")}."
            );
        }

        return new(first.Value, last.Value);
    }

    public bool Contains(int year) => year >= First && year <= Last;

    private static int? Year(string text, int whenOpen)
    {
        if (text.Length == 0)
        {
            return whenOpen;
        }

        return int.TryParse(text, CultureInfo.InvariantCulture, out int year) ? year : null;
    }
}
