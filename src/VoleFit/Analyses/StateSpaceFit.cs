using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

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

        // The region takes longest, so it starts first.
        Bands?[] bands = work.Map(sites + 1, job => job > 0 ? Over(model, snapshots, n, job - 1, 1) : sites > 1 ? Over(model, snapshots, n, 0, sites) : null);
        return new(observed.Times, [.. observed.Sites.Select((site, i) => site with { Fitted = bands[i + 1] })], bands[0]);
    }

    /// <summary>The geometric mean of some sites' abundance at each census, over those that have a state there.</summary>
    private static Bands Over(IFittedModel model, IReadOnlyList<Snapshot> snapshots, int censuses, int firstSite, int sites)
    {
        double[][] draws = [.. Enumerable.Range(0, censuses).Select(_ => new double[snapshots.Count])];
        var counts = new int[censuses];
        for (int i = 0; i < snapshots.Count; i++)
        {
            Snapshot draw = snapshots[i];
            Array.Clear(counts);
            for (int first = firstSite * censuses; first < (firstSite + sites) * censuses; first += censuses)
            {
                for (int k = 0; k < censuses; k++)
                {
                    double state = model.State(draw, first + k);
                    draws[k][i] += double.IsNaN(state) ? 0 : state;
                    counts[k] += double.IsNaN(state) ? 0 : 1;
                }
            }

            for (int k = 0; k < censuses; k++)
            {
                draws[k][i] /= counts[k];
            }
        }

        return Bands.Of(censuses, k => draws[k], Math.Exp);
    }
}
