using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.TwoSpecies;

internal sealed class TwoSpeciesModel : IFittable
{
    public const string Id = "two-species";
    private const int LeastYears = 8;

    public string Name => Id;

    public string Description => "a resource and its consumer, both counted";

    public IReadOnlyList<string> Takes => ["--resource", "--consumer"];

    public IReadOnlyList<string> Coefficients { get; } = ["beta11", "beta12", "beta21", "beta22"];

    public IReadOnlyList<string> Species(Options options) => options is { Resource: { } resource, Consumer: { } consumer } ? [resource, consumer]
        : throw new InputException($"{Id} needs to know which species is eaten and which eats. Give both --resource NAME and --consumer NAME.");

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        if (panels[0].Dates is not null)
        {
            throw new InputException($"{Id} needs yearly censuses, or spring and fall ones, and these are dated. Fit each species on its own.");
        }

        int years = panels.Min(panel => Enumerable.Range(0, panel.PerYear).Min(season => panel.YearsTrapped(panel.SeasonOf(season))));
        if (years < LeastYears)
        {
            throw new InputException($"there are too few years to fit: one species has only {years}{(panels[0].PerYear > 1 ? " in one season" : "")}. {Id} needs {LeastYears} for each species.");
        }
    }

    public ModelResult LeastSquares(ModelResult result, IReadOnlyList<Panel> panels, Options options)
    {
        (double[] resource, double[] consumer, int n, int perYear) = (panels[0].LogAbundance(), panels[1].LogAbundance(), panels[0].Censuses, panels[0].PerYear);
        PeriodicSystem system = SystemFor(perYear, options);
        Regression?[] fits = [.. system.Phases.Select((_, phase) => Regression.Fit([.. Enumerable.Range(0, resource.Length).Where(cell => cell % n > 0 && cell % n % perYear == phase / 2)
            .Select(cell => new Case((phase % 2 == 0 ? resource : consumer)[cell], [resource[cell - 1], consumer[cell - 1]], cell / n))
            .Where(one => !double.IsNaN(one.Response + one.Predictors.Sum()))]))];
        if (fits.Contains(null))
        {
            return result;
        }

        Dictionary<string, LeastSquaresEstimate> estimates = system.Coefficients.ToDictionary(c => c.Name, c => LeastSquaresEstimate.Of(fits[c.Phase]!, 2 + (c.Phase % 2) - c.Lag));
        Dictionary<string, double> point = estimates.ToDictionary(pair => pair.Key, pair => pair.Value.Estimate);

        // Each derived quantity is linear in any one entry, so a unit step gives its exact derivative. The intercepts need the means, and are left out.
        foreach ((string name, Func<Func<string, double>, double> value) in system.Derived.Where(quantity => !quantity.Name.EndsWith('0')))
        {
            double at = value(key => point[key]);
            double variance = system.Coefficients.GroupBy(c => c.Phase).Sum(row =>
                Math.Pow(fits[row.Key]!.Se([.. row.Select(c => value(key => point[key] + (key == c.Name ? 1 : 0)) - at)]), 2));
            estimates[name] = LeastSquaresEstimate.Of(at, Math.Sqrt(variance), fits.Min(fit => fit!.Freedom));
        }

        foreach ((int phase, Phase names) in system.Phases.Index())
        {
            estimates["sigma" + names.NoiseSuffix] = new(fits[phase]!.Sigma);
        }

        return result with
        {
            LeastSquares = estimates,
            Cases = system.Phases.Index().ToDictionary(phase => "steps" + phase.Item.LevelSuffix, phase => fits[phase.Index]!.Cases),
            Criteria = [.. CriteriaOf(perYear > 1).Select(c => c.Result with { Margin = c.Margin(key => estimates[key].Estimate) })],
        };
    }

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options) =>
        new PeriodicModel(SystemFor(panels[0].PerYear, options), panels, Observation.For(panels[0].Measure, options.Observation), options: options);

    public ModelResult Findings(ModelResult result, Posterior posterior, Options options)
    {
        Func<string, double>[] draws = [.. Enumerable.Range(0, posterior.Rows.Count).Select(i => (Func<string, double>)(name => posterior[name][i]))];
        Matrix2[] beta = Array.ConvertAll(draws, draw => Matrix2.Named("beta", draw));
        bool seasonal = posterior.Has("S11");
        var criteria = CriteriaOf(seasonal).ToArray();
        result = CycleFindings.Add(result, Array.ConvertAll(beta, matrix => matrix.Annual));
        Dictionary<string, double> probabilities = new(result.Probabilities!) { ["feasible"] = posterior.Probability(i => criteria.All(c => c.Margin(draws[i]) > 0)) };
        if (seasonal)
        {
            probabilities["effects_positive"] = posterior.Probability(i => SeasonalMechanism.EffectNames.All(name => draws[i](name) > 0));
        }

        return result with
        {
            Criteria = [.. criteria.Select(c => c.Result with { Probability = posterior.Probability(i => c.Margin(draws[i]) > 0) })],
            Probabilities = probabilities,
            Derived = new(result.Derived!)
            {
                ["resource_isocline"] = Summary.Of(beta.Select(matrix => matrix.ResourceIsocline)),
                ["consumer_isocline"] = Summary.Of(beta.Select(matrix => matrix.ConsumerIsocline)),
            },
        };
    }

    private static PeriodicSystem SystemFor(int perYear, Options options) =>
        perYear == 1 ? TwoSpeciesSystem.Annual : TwoSpeciesSystem.Seasonal(options.SummerLength ?? SeasonalCoefficients.UsualSummerLength);

    private static IEnumerable<(CriterionResult Result, Func<Func<string, double>, double> Margin)> CriteriaOf(bool seasonal)
    {
        foreach (string matrix in seasonal ? (string[])["beta", "gamma"] : ["beta"])
        {
            string Named(string text) => text.Replace("{0}", matrix, StringComparison.Ordinal);
            foreach (var c in Feasibility.All)
            {
                yield return (new(Id, Named(c.Key), c.Meaning + (!seasonal ? "" : matrix == "beta" ? ", fall to fall" : ", spring to spring"), Named(c.Condition)),
                    read => c.Margin(Matrix2.Named(matrix, read)));
            }
        }

        yield return (new(Id, "stationary", "The pair is regulated", "inside Royama's triangle"), read => Matrix2.Named("beta", read).Annual.Margin);
    }
}
