using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>A model with its posterior, whose draws are read by parameter.</summary>
internal sealed record SampledFit(IFittedModel Model, Posterior Posterior)
{
    /// <summary>A model that adds coefficients to this one, if one was fitted beside it.</summary>
    public LargerFit? Larger { get; init; }

    /// <summary>For checks and forecasts: these draws, weighed with those of any larger model.</summary>
    public Ensemble Weighed => Larger?.MixedWith(this) ?? new(Model, Posterior.Snapshots);

    public bool Converged => Posterior.Converged && (Larger?.Fit.Posterior.Converged ?? true);

    public int Count => Posterior.Rows.Count;

    public bool HasYearlyCoefficients => Model.Parameters.Any(parameter => parameter.YearlyLag is not null);

    public double[] this[Parameter parameter] => Posterior[parameter.Name];

    public bool Has(Parameter parameter) => Posterior.Has(parameter.Name);

    /// <summary>One value for each draw, from a reader of that draw's parameters.</summary>
    public T[] Each<T>(Func<Func<Parameter, double>, T> of)
    {
        T OfDraw(int draw) => of(parameter => this[parameter][draw]);

        return [.. Enumerable.Range(0, Count).Select(OfDraw)];
    }

    /// <summary>Each draw's alpha1, alpha2 and as many more as the model has.</summary>
    public double[][] Yearly()
    {
        Parameter[] alphas = [.. Model.Parameters.Where(parameter => parameter.YearlyLag is not null)];
        return Each(read => alphas.Select(read).ToArray());
    }
}

internal static class DrawShares
{
    /// <summary>The posterior probability that something holds.</summary>
    public static double ShareWhere<T>(this IReadOnlyCollection<T> draws, Func<T, bool> holds) =>
        draws.Count(holds) / (double)draws.Count;
}
