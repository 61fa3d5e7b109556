using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Models.Covariates;

/// <summary>
/// One covariate in one equation, standardised over the cells that the equation has. A missing value is its site's
/// and its census's usual level plus unknown normals: one of its own, and one that it shares if no site has that census.
/// </summary>
internal sealed record CovariateTerm(string Name, double Sd, double[] Expected, bool[] Applies, bool[] Missing, double OwnSd, double CensusSd, bool[] CensusUnknown)
{
    public const string Prefix = "effect_";

    /// <summary>The column that an option such as "snow:winter" names, and the season whose census ends the step.</summary>
    public static (string Column, Season Ends) Parse(string option) => option.LastIndexOf(':') is > 0 and int at && option[(at + 1)..].Trim().ToUpperInvariant() switch
    {
        "WINTER" or "SPRING" => Season.Spring,
        "SUMMER" or "FALL" or "AUTUMN" => Season.Fall,
        _ => Season.None,
    } is not Season.None and var season ? (option[..at], season) : (option, Season.None);

    public static string[] Columns(IEnumerable<string>? options) => [.. (options ?? []).Select(option => Parse(option).Column).Distinct()];

    public static CovariateTerm[] Of(Panel panel, IEnumerable<string>? options) => [.. (options ?? []).SelectMany(option =>
    {
        (string column, Season ends) = Parse(option);
        double[] values = panel.Covariates.First(covariate => covariate.Name == column).Values;
        if (panel.PerYear != 2)
        {
            return ends == Season.None ? [Standardise(Prefix + column, column, values, panel, _ => true)]
                : throw new InputException($"--covariate {Words.Quote(option)} names a season, and this model has none. Write --covariate {Words.Quote(column)}.");
        }

        // A column that is blank in one season, such as snow depth, belongs to the other.
        Season[] seasons = ends != Season.None ? [ends]
            : [.. new[] { Season.Fall, Season.Spring }.Where(season => values.Where((_, cell) => panel.SeasonOf(cell) == season).Any(double.IsFinite)).DefaultIfEmpty(Season.Fall)];
        return Array.ConvertAll(seasons, season => Standardise(Prefix + column + (season == Season.Fall ? "_s" : "_w"), column, values, panel, cell => panel.SeasonOf(cell) == season,
            $" on the {season.Name()} rows", ends == Season.None ? $", or name the other season, as in --covariate {Words.Quote(column + (season == Season.Fall ? ":winter" : ":summer"))}" : ""));
    }).DistinctBy(term => term.Name)];

    private static CovariateTerm Standardise(string name, string column, double[] values, Panel panel, Func<int, bool> takes, string where = "", string cure = "")
    {
        int n = panel.Censuses;
        bool[] applies = [.. values.Select((_, cell) => takes(cell))];
        int[] known = [.. Enumerable.Range(0, values.Length).Where(cell => applies[cell] && double.IsFinite(values[cell]))];
        double[] seen = Array.ConvertAll(known, cell => values[cell]);
        double mean = Stats.Mean(seen), sd = Stats.Sd(seen);
        if (known.Length < 3 || !(sd > 1e-10 * Math.Abs(mean)))
        {
            throw new InputException($"the covariate {Words.Quote(column)} {(known.Length < 3 ? "has fewer than three values" : "is constant")}{where}, so it can have no effect. Leave it out{cure}.");
        }

        double[] x = Array.ConvertAll(values, value => (value - mean) / sd);
        (double[] censuses, double[] sites) = Stats.Backfit([.. known.Select(cell => (cell % n, cell / n, x[cell]))], n, panel.Sites.Length);
        double[] levels = [.. censuses.Where(double.IsFinite)];
        int freedom = known.Length - levels.Length - sites.Count(double.IsFinite) + 1;
        double own = freedom > 0 ? Math.Sqrt(known.Sum(cell => Math.Pow(x[cell] - censuses[cell % n] - sites[cell / n], 2)) / freedom * (1 + ((double)levels.Length / known.Length))) : 0;
        if (panel.Dates is null && own < 1e-6 && !(Stats.Sd(levels) > 1e-6))
        {
            throw new InputException($"the covariate {Words.Quote(column)} is constant in time at each site{where}, and the sites' own means already allow for that. Leave it out{cure}.");
        }

        double Usual(int cell) => (double.IsNaN(censuses[cell % n]) ? levels.Average() : censuses[cell % n]) + (double.IsNaN(sites[cell / n]) ? 0 : sites[cell / n]);
        return new(name, sd, [.. x.Select((value, cell) => !applies[cell] ? 0 : double.IsNaN(value) ? Usual(cell) : value)], applies,
            [.. x.Select((value, cell) => applies[cell] && double.IsNaN(value))], own < 1e-6 ? 0 : own, levels.Length > 1 ? Stats.Sd(levels) : 0, Array.ConvertAll(censuses, double.IsNaN));
    }

    /// <summary>The standardised value as it was given, or NaN.</summary>
    public double Given(int cell) => Missing[cell] ? double.NaN : Expected[cell];
}
