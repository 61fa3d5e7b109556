using System.Text.Json.Serialization;
using VoleFit.Inference;

namespace VoleFit.Summaries;

/// <summary>A quantity's draws in brief, with the chains' diagnostics where every draw has the quantity.</summary>
internal sealed record Summary(double Mean, double Sd, double Q025, double Median, double Q975)
{
    public double? McseMean { get; init; }

    public double? Rhat { get; init; }

    public double? EssBulk { get; init; }

    public double? EssTail { get; init; }

    /// <summary>The fewer of the effective draws in the bulk and in the tails.</summary>
    [JsonIgnore]
    public double LeastEss => Math.Min(EssBulk ?? 0, EssTail ?? 0);

    /// <summary>The standard deviation of a normal that has about the same 95% interval.</summary>
    [JsonIgnore]
    public double Spread => (Q975 - Q025) / 4;

    public static Summary Of(IEnumerable<double> draws) => OfSorted(Stats.Sorted(draws));

    public static Summary Of(Diagnostics chains) =>
        OfSorted(chains.Sorted) with
        {
            McseMean = chains.McseMean,
            Rhat = chains.Rhat,
            EssBulk = chains.EssBulk,
            EssTail = chains.EssTail,
        };

    private static Summary OfSorted(double[] sorted) =>
        new(
            Stats.Mean(sorted),
            Stats.Sd(sorted),
            Stats.Quantile(sorted, 0.025),
            Stats.Quantile(sorted, 0.5),
            Stats.Quantile(sorted, 0.975)
        );
}
