using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models;
using VoleFit.Models.Covariates;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>How populations that were fitted apart differ: groups with each other, and each before and after a split.</summary>
internal static class Differences
{
    private const int MostPopulations = 12, LeastDraws = 200;

    public static Difference[]? Of(IReadOnlyList<Analysed> fits, IFittable model)
    {
        Analysed[] sampled = [.. fits.Where(fit => fit.Posterior is not null)];
        (Analysed First, Analysed Second)[] pairs = [.. sampled.GroupBy(fit => fit.Result.Species).SelectMany(species => species.SelectMany((first, i) => species.Skip(i + 1)
            .Where(second => first.Result.Group == second.Result.Group || (first.Result.Years == second.Result.Years && species.Count() <= MostPopulations)).Select(second => (first, second))))];
        Dictionary<Analysed, Dictionary<string, double[]>> draws = pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct().ToDictionary(fit => fit, fit => Quantities(fit, model));
        Difference[] all =
        [
            .. from pair in pairs
               from name in draws[pair.First].Keys.Intersect(draws[pair.Second].Keys)
               select Compare(pair.First.Result.Label, pair.Second.Result.Label, name, draws[pair.First][name], draws[pair.Second][name]),
        ];

        // Bonferroni's rule, so that chance alone makes a claim in at most one report in twenty.
        return all.Length == 0 ? null : Array.ConvertAll(all, one => one with { Clear = 2 * Math.Min(one.ProbabilityHigher, 1 - one.ProbabilityHigher) < 0.05 / all.Length });
    }

    private static Dictionary<string, double[]> Quantities(Analysed fit, IFittable model)
    {
        Posterior posterior = fit.Posterior!;
        Dictionary<string, double[]> quantities = posterior.Names.Where(name => model.Coefficients.Contains(name) || name.EndsWith(CovariateEffects.PerUnit, StringComparison.Ordinal))
            .ToDictionary(name => name, name => posterior[name]);
        double[][] alphas = [.. Enumerable.Range(1, posterior.Names.Count).Select(lag => $"alpha{lag}").TakeWhile(posterior.Has).Select(name => posterior[name])];
        Royama[] cyclic = alphas.Length == 0 ? [] : [.. posterior.Rows.Select((_, i) => Royama.Dominant(Array.ConvertAll(alphas, alpha => alpha[i]))).Where(draw => draw.Cyclic)];
        if (cyclic.Length >= Math.Max(LeastDraws, posterior.Rows.Count / 2))
        {
            (quantities["period"], quantities["damping"]) = (Array.ConvertAll(cyclic, draw => draw.Period), Array.ConvertAll(cyclic, draw => draw.Damping));
        }

        if (fit.Model is { } fitted)
        {
            quantities["amplitude"] = [.. Stats.Thin(posterior.Rows, 4000).Select(fitted.Amplitude)];
        }

        return quantities;
    }

    /// <summary>The fits are independent, so the probability counts every pairing of their draws.</summary>
    private static Difference Compare(string firstName, string secondName, string quantity, double[] first, double[] second)
    {
        double[] sorted = Stats.Sorted(first);
        double higher = second.Average(value => Array.BinarySearch(sorted, value) is var at && at < 0 ? ~at : at + 0.5) / sorted.Length;

        // Both fits use one seed, so their draws are paired in opposite orders.
        return new(firstName, secondName, quantity, Summary.Of(second.Select((value, i) => value - first[^(1 + (i % first.Length))])), higher, false);
    }
}
