using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

internal static class ParameterTables
{
    /// <summary>The meaning of an estimate that its story shows in a table of its own.</summary>
    public const string Elsewhere = "elsewhere";

    public static IEnumerable<Table> Of(ModelResult result, Func<string, string?> ownMeaning)
    {
        string Meaning(string name) => ownMeaning(name) ?? SharedMeaning(name);
        if (result.Parameters is { } parameters)
        {
            yield return new("The posterior. R-hat should be under 1.01, and the effective draws in the bulk and in the tails 400 or more. MCSE is the Monte Carlo error of the mean.",
                ["Parameter", "Meaning", "Median", "95% interval", "Mean", "SD", "MCSE", "R-hat", "Bulk", "Tail"],
                [.. parameters.Concat(result.Derived ?? []).Select(p => Row(p.Key, Meaning(p.Key), p.Value))], 2);
        }

        if (result.LeastSquares is { } fit)
        {
            string cases = result.Cases is null ? "" : $", from {Words.List(result.Cases.Where(count => !count.Key.StartsWith("left_out", StringComparison.Ordinal)).Select(count => $"{count.Value} {(count.Key == "n" ? "cases" : count.Key.Replace('_', ' '))}"))}";
            yield return new($"Least squares{cases}.{OffsetNote(result)}", ["Parameter", "Meaning", "Estimate (95% interval)", "Standard error"],
                [.. fit.Where(p => Meaning(p.Key) != Elsewhere).Select(p => (string[])[p.Key, p.Value.Se is null && p.Key.StartsWith("sigma", StringComparison.Ordinal) ? "residual standard deviation" : Meaning(p.Key),
                    Say.Estimate(p.Value), Say.Number(p.Value.Se ?? double.NaN, 2)])], 2);
        }
    }

    public static string OffsetNote(ModelResult result) => result.Offset > 0 ? $" An offset of {Say.Number(result.Offset.Value, 4)} was added to each value before taking logs." : "";

    private static string[] Row(string name, string meaning, Summary s)
    {
        // The mean of k, and of a period, is set by a few huge draws.
        bool hasMean = s.Sd < 10 * Say.Spread(s) && name.Split('_')[0] != "k" && name.Split('_')[^1] is not ("isocline" or "epsilon" or "equilibrium");
        return
        [
            name, meaning, Say.Middle(s), name == "omega" ? Say.Arc(s.Q025, s.Q975) : Say.Range(s), Say.Beside(hasMean ? s.Mean : null, s.Sd), Say.Beside(hasMean ? s.Sd : null, s.Sd),
            hasMean && s.McseMean is { } error ? Say.Number(error, 1) : "–", Say.Fixed(s.Rhat, 3), Say.Fixed(s.EssBulk, 0), Say.Fixed(s.EssTail, 0),
        ];
    }

    private static string SharedMeaning(string name)
    {
        string[] parts = name.Split('_');
        string when = string.Concat(parts.Skip(1).Select(part => ", " + part switch { "s" => "summer", "w" => "winter", _ => part }));
        return name switch
        {
            "sigma_obs" => "observation error",
            "overdispersion" => "extra scatter, 1/√k",
            "k" => "negative binomial size",
            "alpha1" => "effect of last year",
            "alpha2" => "effect of the year before",
            "alpha0" => "yearly intercept",
            "period" => "years, in cyclic draws",
            "damping" => "share kept each year",
            _ => parts[0] switch
            {
                "sigma" when parts is [_, "obs", var species] => "observation error, " + species,
                "sigma" => "own noise" + when,
                "shared" => "shared noise" + when,
                "effect" => name.EndsWith("_per_unit", StringComparison.Ordinal) ? "per unit" : "per standard deviation",
                "sd" => "spread of sites" + when,
                "mean" => "mean log" + when,
                _ => "",
            },
        };
    }
}
