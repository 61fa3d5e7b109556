namespace VoleFit.Inference;

/// <summary>A posterior as the sampler sees it. Each chain has its own, since it holds buffers.</summary>
internal interface ITarget
{
    int Dimension { get; }

    /// <summary>
    /// The leading coordinates, which get a full covariance. The rest should be near standard normal.
    /// </summary>
    int DenseDimension { get; }

    /// <summary>Writes a dispersed starting point, and a first guess of each dense coordinate's scale.</summary>
    void Start(Span<double> position, Span<double> scale, RandomStream random);

    /// <summary>
    /// The log density up to a constant, and its gradient. A numerical failure is NaN, never an exception.
    /// </summary>
    double Evaluate(ReadOnlySpan<double> position, Span<double> gradient);

    /// <summary>In warm-up: notes the last point evaluated, as material for <see cref="Renew"/>.</summary>
    void Learn();

    /// <summary>In warm-up: improves the coordinates from the points noted. The posterior stays the same.</summary>
    void Renew();

    /// <summary>The parameters at the last point evaluated.</summary>
    double[] Parameters();

    /// <summary>The latent states at the last point evaluated.</summary>
    float[] States();
}
