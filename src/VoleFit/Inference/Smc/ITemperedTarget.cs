namespace VoleFit.Inference;

/// <summary>A prior and a likelihood, kept apart, that are evaluated for many points at once.</summary>
internal interface ITemperedTarget
{
    int Dimension { get; }

    /// <summary>Writes a draw from the prior.</summary>
    void Draw(Span<double> point, RandomStream random);

    /// <summary>Both are −∞ outside the prior. The prior needs no constant; the likelihood does.</summary>
    void Evaluate(double[] points, double[] logPriors, double[] logLikelihoods);
}
