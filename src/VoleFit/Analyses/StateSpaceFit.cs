using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Results;

namespace VoleFit.Analyses;

/// <summary>Samples any state-space model, checks it, and summarises the draws.</summary>
internal static class StateSpaceFit
{
    public const int Replicates = 500, SampleSize = 1000;

    public static (ModelResult Result, Posterior Posterior) Run(ModelResult result, IFittedModel model, Options options, Work work)
    {
        RandomStream random = options.Random();
        Posterior posterior = model.Sample(options.Chains ?? Posterior.LeastChains, options.Draws, random.Branch(0), work);
        Snapshot[] some = Stats.Thin(posterior.Snapshots, Replicates);
        ModelResult[] parts = [.. model.BySpecies.Zip(result.Parts, (view, part) =>
        {
            (Dictionary<string, Check> checks, Replicates replicates) = PredictiveCheck.Run(view, some, random.Branch(1), work);
            return part with { Checks = checks, Replicates = replicates, Residuals = Residuals.Check(view, some, work), Abundance = Fitted(part.Abundance!, view, posterior.Snapshots, work) };
        })];
        result = result.BySpecies is null ? parts[0] : result with
        {
            BySpecies = parts,
            Checks = parts.SelectMany((part, i) => part.Checks!.Select(check => ($"{check.Key}_{i + 1}", check.Value))).ToDictionary(),
        };
        return (Summarise(model.Describe(result, posterior, work), posterior) with
        {
            Observation = model.Observation.Name,
            PriorChecks = PriorSensitivity.Check(model.Priors, posterior, work),
            Warnings = [.. result.Warnings, .. new[] { Cautions.NoisesConfounded(posterior, model.UsualStep) }.OfType<string>()],
            Priors = model.Priors.Index().ToDictionary(prior => model.Names[prior.Index], prior => prior.Item.ToString()),
        }, posterior);
    }

    public static ModelResult Summarise(ModelResult result, Posterior posterior)
    {
        Dictionary<string, T> ByName<T>(Func<int, T> value) => posterior.Names.Index().ToDictionary(name => name.Item, name => value(name.Index));
        return result with
        {
            Converged = posterior.Converged,
            Parameters = ByName(j => Summary.Of(posterior.Diagnostics[j])),
            Sampler = new(posterior.Chains, posterior.DrawsPerChain, posterior.WarmUp, posterior.Divergences, posterior.Gradients, posterior.Problems(),
                ByName(j => Array.ConvertAll(posterior.Diagnostics[j].RankCounts, chain => Array.ConvertAll(chain, count => (double)count)))),
            Sample = ByName(j => Array.ConvertAll(Stats.Thin(posterior[posterior.Names[j]], SampleSize), value => Words.Round(value, 4))),
        };
    }

    private static Abundance Fitted(Abundance observed, IFittedModel model, IReadOnlyList<Snapshot> snapshots, Work work)
    {
        int n = observed.Times.Length, sites = observed.Sites.Count;
        Bands Over(int firstSite, int count) => Bands.Of(n, k =>
        {
            var draws = new double[snapshots.Count];
            int[] cells = [.. Enumerable.Range(firstSite, count).Select(site => (site * n) + k).Where(cell => !double.IsNaN(model.State(snapshots[0], cell)))];
            for (int i = 0; i < draws.Length; i++)
            {
                foreach (int cell in cells)
                {
                    draws[i] += model.State(snapshots[i], cell);
                }

                draws[i] /= cells.Length;
            }

            return draws;
        }, Math.Exp);
        return new(observed.Times, work.Map(sites, site => observed.Sites[site] with { Fitted = Over(site, 1) }), sites > 1 ? Over(0, sites) : null);
    }
}
