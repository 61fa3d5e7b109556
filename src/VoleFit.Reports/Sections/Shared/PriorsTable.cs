using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The priors of every population of a result, with those that are alike in one row.</summary>
internal static class PriorsTable
{
    private const string Caption =
        "Priors. A normal is given by its mean and standard deviation. Priors on mean log abundance are centred on "
        + "the census's own.";

    /// <summary>Null if nothing was sampled.</summary>
    public static Table? Of<T>(IEnumerable<T> populations, Func<T, Fit> fitOf)
        where T : PopulationResult
    {
        IEnumerable<PriorUse> all = populations.SelectMany(one => UsesIn(fitOf(one), one.Name.Label));
        IEnumerable<PriorUse> merged = all.GroupBy(use => use.Parameter).SelectMany(OnceIfShared);
        string[][] rows = [.. merged.GroupBy(use => (use.Population, use.Prior)).Select(Row)];
        return rows.Length == 0 ? null : new(Caption, ["Parameter", "Prior"], rows, TextColumns: 2);
    }

    private static IEnumerable<PriorUse> UsesIn(Fit fit, string population)
    {
        ByParameter<string> priors = fit.Estimation.Posterior?.Priors ?? [];
        return priors.Select(entry => new PriorUse(population, entry.Parameter.Name, entry.Value));
    }

    private static IEnumerable<PriorUse> OnceIfShared(IEnumerable<PriorUse> ofOneParameter)
    {
        PriorUse first = ofOneParameter.First();
        bool isShared = ofOneParameter.All(use => use.Prior == first.Prior);
        return isShared ? [first with { Population = "" }] : ofOneParameter;
    }

    private static string[] Row(IEnumerable<PriorUse> alike)
    {
        PriorUse first = alike.First();
        string parameters = string.Join(", ", alike.Select(use => use.Parameter));
        string where = first.Population.Length > 0 ? $" ({first.Population})" : "";
        return [parameters + where, first.Prior.Replace("(-", "(−", StringComparison.Ordinal)];
    }

    /// <summary>The population is empty where all of them have this prior.</summary>
    private sealed record PriorUse(string Population, string Parameter, string Prior);
}
