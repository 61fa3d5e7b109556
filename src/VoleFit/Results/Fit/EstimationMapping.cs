using VoleFit.Observations;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>A fit's estimates to and from results.json.</summary>
internal static class EstimationMapping
{
    public static StoredEntry Add(StoredEntry entry, Estimation estimation)
    {
        if (estimation.LeastSquares is { } fit)
        {
            entry = entry with { LeastSquares = fit.Estimates.ByName(), Cases = fit.Cases };
        }

        if (estimation.Posterior is not { } posterior)
        {
            return entry;
        }

        return entry with
        {
            Observation = posterior.Observation.Name,
            Sampler = posterior.Sampler,
            Parameters = posterior.Parameters.ByName(),
            Derived = posterior.Derived.ByName(),
            Probabilities = posterior.Probabilities.ByKey(),
            Sample = posterior.Sample.ByName(),
            Priors = posterior.Priors.ByName(),
            PriorChecks = posterior.PriorChecks.ByName(),
            Region = posterior.Region is null ? null : RegionMapping.ToStored(posterior.Region),
            Lags = posterior.Orders,
        };
    }

    public static Estimation From(StoredEntry entry, KnownParameters known)
    {
        LeastSquaresFit? leastSquares = entry.LeastSquares is { } estimates
            ? new(known.Of(estimates), CountsMapping.WithoutLeftOut(entry.Cases ?? []))
            : null;
        bool wasSampled = entry.Sampler is not null || entry.Parameters is not null;
        return wasSampled
            ? new Bayesian(PosteriorOf(entry, known), leastSquares)
            : new LeastSquaresAlone(Need(leastSquares, "least_squares"));
    }

    public static Observation ObservationOf(StoredEntry entry)
    {
        string name = Need(entry.Observation, "observation");
        Observation? observation = Observation.All.FirstOrDefault(model => model.Name == name);
        return observation ?? throw NewerResult.Lacks($"the observation model {Words.Quote(name)}");
    }

    private static PosteriorSummary PosteriorOf(StoredEntry entry, KnownParameters known)
    {
        SamplerSummary sampler = Need(entry.Sampler, "sampler");
        Dictionary<string, Summary> parameters = Need(entry.Parameters, "parameters");
        Dictionary<string, double[]> sample = Need(entry.Sample, "sample");
        int draws = sample.Values.FirstOrDefault()?.Length ?? 0;
        Require(parameters.Count > 0, "parameters");
        foreach (string name in parameters.Keys)
        {
            Require(draws > 0 && sample.GetValueOrDefault(name)?.Length == draws, "sample");
            double[][] ranks = sampler.RankCounts.GetValueOrDefault(name) ?? [];
            Require(ranks.Length > 0 && Array.TrueForAll(ranks, chain => chain.Length > 0), "rank_counts");
        }

        Dictionary<string, PriorCheck> priorChecks = entry.PriorChecks ?? [];
        foreach (PriorCheck check in priorChecks.Values)
        {
            Require(check.Prior.Length > 0 && check.Prior.Length == check.Posterior.Shares.Length, "prior_checks");
        }

        return new()
        {
            Observation = ObservationOf(entry),
            Converged = entry.Converged,
            Sampler = sampler,
            Parameters = known.Of(parameters),
            Derived = known.Of(entry.Derived ?? []),
            Probabilities = new(Need(entry.Probabilities, "probabilities")),
            Sample = known.Of(sample),
            Priors = known.Of(Need(entry.Priors, "priors")),
            PriorChecks = known.Of(priorChecks),
            Region = entry.Region is null ? null : RegionMapping.From(entry.Region),
            Orders = entry.Lags,
        };
    }
}
