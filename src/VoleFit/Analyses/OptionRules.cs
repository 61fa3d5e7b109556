using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>The defaults and ranges of the options that several analyses share.</summary>
internal static class OptionRules
{
    public const string Bayes = "bayes", LeastSquares = "least-squares";

    public static void Validate(this Options options)
    {
        Within("--chains", options.Chains, 1, 64);
        Within("--draws", options.Draws, 20, 1_000_000);
        Within("--offset", options.Offset, 0, 1e12);
        Within("--prior-scale", options.PriorScale, 0.05, 10);
        Within("--forecast", options.Forecast, 1, 30);
        Within("--order", options.Order, 1, AnnualModel.MostOrder);
        Within("--step", options.Step, 0.1, 26);
        if (options is { Method: LeastSquares, Prior: not null } or { Method: LeastSquares, Forecast: not null })
        {
            throw new InputException("--prior and --forecast need the Bayesian fit. Leave them out, or leave out --method.");
        }

        Within("--summer-length", options.SummerLength, 0.01, 0.99);
        if (options.Method is not (null or Bayes or LeastSquares))
        {
            throw new InputException($"--method {Words.Quote(options.Method)} is not known. {Words.Suggest(options.Method, [Bayes, LeastSquares])}");
        }

        if (options.Observation is not null)
        {
            _ = Observation.Named(options.Observation);
        }
    }

    public static long SeedOrDefault(this Options options) => options.Seed ?? 1;

    public static RandomStream Random(this Options options) => new(options.SeedOrDefault());

    public static void Within(string option, double? value, double least, double most)
    {
        if (value is { } given && !(given >= least && given <= most))
        {
            throw new InputException($"{option} {Words.Number(given, 10)} is out of range. Give a number from {Words.Number(least)} to {Words.Number(most)}.");
        }
    }

    /// <summary>A list of whole numbers with commas between them.</summary>
    public static int[] Integers(string option, string text, int least, int most)
    {
        int[] values = [.. text.Split(',').Select(part => int.TryParse(part, System.Globalization.CultureInfo.InvariantCulture, out int value) ? value
            : throw new InputException($"{option} {Words.Quote(text)} is not a list of whole numbers. Write, for example, {option} 15."))];
        Array.ForEach(values, value => Within(option, value, least, most));
        return values;
    }
}
