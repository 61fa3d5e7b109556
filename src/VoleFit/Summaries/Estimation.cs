using VoleFit.Parameters;

namespace VoleFit.Summaries;

/// <summary>How a fit's parameters were estimated. The two properties serve what shows whichever there is.</summary>
internal abstract record Estimation
{
    public abstract PosteriorSummary? Posterior { get; }

    public abstract LeastSquaresFit? LeastSquares { get; }

    /// <summary>The best estimate that there is of a parameter that the model has.</summary>
    public abstract Estimate this[Parameter parameter] { get; }

    public abstract bool Has(Parameter parameter);

    /// <summary>For what is said in one way of draws, and in another of least squares alone.</summary>
    public abstract T Match<T>(Func<PosteriorSummary, T> ofDraws, Func<LeastSquaresFit, T> ofLeastSquares);

    /// <summary>Something that is made of several parameters: once for each draw, or once of least squares.</summary>
    public T[] DrawsOrEstimate<T>(Func<Func<Parameter, double>, T> make) =>
        Posterior is { } posterior ? posterior.Draws(make) : [make(parameter => this[parameter].Middle)];
}

/// <summary>The state-space model, beside least squares where the census allows that too.</summary>
internal sealed record Bayesian : Estimation
{
    public Bayesian(PosteriorSummary posterior, LeastSquaresFit? leastSquares)
    {
        Posterior = posterior;
        LeastSquares = leastSquares;
    }

    public override PosteriorSummary Posterior { get; }

    public override LeastSquaresFit? LeastSquares { get; }

    public override Estimate this[Parameter parameter]
    {
        get
        {
            Summary draws = Posterior.Parameters[parameter];
            return new(draws.Median, draws.Q025, draws.Q975);
        }
    }

    public override bool Has(Parameter parameter) => Posterior.Parameters.Has(parameter);

    public override T Match<T>(Func<PosteriorSummary, T> ofDraws, Func<LeastSquaresFit, T> ofLeastSquares) =>
        ofDraws(Posterior);
}

/// <summary>The papers' analysis, with nothing sampled.</summary>
internal sealed record LeastSquaresAlone : Estimation
{
    public LeastSquaresAlone(LeastSquaresFit leastSquares) => LeastSquares = leastSquares;

    public override PosteriorSummary? Posterior => null;

    public override LeastSquaresFit LeastSquares { get; }

    public override Estimate this[Parameter parameter]
    {
        get
        {
            LeastSquaresEstimate fit = LeastSquares.Estimates[parameter];
            return new(fit.Estimate, fit.Lower ?? double.NaN, fit.Upper ?? double.NaN);
        }
    }

    public override bool Has(Parameter parameter) => LeastSquares.Estimates.Has(parameter);

    public override T Match<T>(Func<PosteriorSummary, T> ofDraws, Func<LeastSquaresFit, T> ofLeastSquares) =>
        ofLeastSquares(LeastSquares);
}

/// <summary>A posterior median or a least-squares estimate, with its 95% interval.</summary>
internal readonly record struct Estimate(double Middle, double Low, double High)
{
    public bool IsPositive => Low > 0;

    public bool IsNegative => High < 0;
}
