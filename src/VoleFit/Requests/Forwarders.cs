global using DateRange = VoleFit.Requests.DateRange;
global using Shard = VoleFit.Requests.Shard;
using VoleFit.Requests;

namespace VoleFit.Requests
{
    internal sealed partial record Shard
    {
        public static Shard Of(string? option) => option is null ? Whole : Parse(option);
    }
}

namespace VoleFit.Analyses
{
    internal static partial class OptionRules
    {
        public const string Bayes = "bayes";
        public const string LeastSquares = "least-squares";

        public static long SeedOrDefault(this Options options) => options.SeedOrDefault;

        public static void Within(string option, double? value, double least, double most)
        {
            if (value is { } given)
            {
                new NumberRange(least, most).Require(option, given);
            }
        }

        public static int[] Integers(string option, string text, int least, int most)
        {
            int[] values =
            [
                .. text.Split(',')
                    .Select(part =>
                        int.TryParse(part, System.Globalization.CultureInfo.InvariantCulture, out int value)
                            ? value
                            : throw new InputException(
                                $"{option} {Words.Quote(text)} is not a list of whole numbers. Write, for example, {option} 15."
                            )
                    ),
            ];
            Array.ForEach(values, value => Within(option, value, least, most));
            return values;
        }
    }
}
