using VoleFit.Results;

namespace VoleFit;

/// <summary>One population's part of a result.</summary>
public sealed class Population
{
    private readonly StoredEntry entry;

    internal Population(StoredEntry entry) => this.entry = entry;

    /// <summary>Its species, group and period, as far as the census has them.</summary>
    public string Label => entry.Label;

    /// <summary>The model that was fitted, or that came first in a comparison.</summary>
    public string Model => entry.Model;

    /// <summary>Of a test or a comparison; otherwise null.</summary>
    public string? Verdict => entry.Verdict;

    /// <summary>Each parameter's posterior median and central 95% interval.</summary>
    public IReadOnlyDictionary<string, (double Median, double Lower, double Upper)> Estimates
    {
        get
        {
            Dictionary<string, (double Median, double Lower, double Upper)> estimates = [];
            foreach (var (name, summary) in (entry.Parameters ?? []).Concat(entry.Derived ?? []))
            {
                estimates[name] = (summary.Median, summary.Q025, summary.Q975);
            }

            return estimates;
        }
    }

    /// <summary>By the names in results.json, such as "cyclic".</summary>
    public IReadOnlyDictionary<string, double> Probabilities =>
        new Dictionary<string, double>(entry.Probabilities ?? []);
}
