using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Models.Observations;

/// <summary>How a catch or an index arises from true log abundance z.</summary>
internal sealed record Observation(string Name, string? ScaleName = null, Prior? ScalePrior = null)
{
    public static readonly Observation Poisson = new("poisson");

    /// <summary>Variance m + m²/k. The scale sampled is 1/√k.</summary>
    public static readonly Observation NegativeBinomial = new("negative-binomial", "overdispersion", Prior.HalfNormal(1));

    /// <summary>A zero is censored: it lies below the smallest positive value.</summary>
    public static readonly Observation Lognormal = new("lognormal", "sigma_obs", Prior.HalfNormal(0.5));

    public static readonly Observation Exact = new("exact");

    public static IReadOnlyList<Observation> All { get; } = [Poisson, NegativeBinomial, Lognormal, Exact];

    public bool Counts => this == Poisson || this == NegativeBinomial;

    public static Observation Named(string name) => All.FirstOrDefault(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"--observation {Words.Quote(name)} is not known. {Words.Suggest(name, All.Select(model => model.Name))}");

    public static Observation For(Measure measure, string? name)
    {
        Observation chosen = name is not null ? Named(name) : measure == Measure.Count ? Poisson : Lognormal;
        return chosen.Counts && measure == Measure.Density
            ? throw new InputException($"--observation {chosen.Name} needs counts, and this census is read as a density index. Use lognormal or exact, or give counts with their effort.")
            : chosen;
    }

    /// <summary>Draws a value in the census's own units, before any censoring.</summary>
    public double Draw(double z, double effort, double scale, RandomStream random)
    {
        if (!Counts)
        {
            return effort * Math.Exp(z + (ScaleName is null ? 0 : scale * random.Normal()));
        }

        bool clumped = ScaleName is not null && scale > 1e-6;
        return random.Count(effort * Math.Exp(z) * (clumped ? Gamma.Sample(random, 1 / (scale * scale), 1 / (scale * scale)) : 1));
    }
}
