using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Models;

/// <summary>
/// The leading coordinates of a target: parameters with priors of their own, and their derivatives. Both are in memory
/// that never moves, since the kernels keep pointers to the observation scales.
/// </summary>
internal sealed unsafe class ParameterBlock
{
    /// <summary>
    /// A scale below this share of its prior's standard deviation leaves only rounding error in the density, which can
    /// trap a chain. That range holds a hundred-thousandth of the prior, and is ruled out.
    /// </summary>
    private const double LeastScale = 1e-5;

    /// <summary>The first guess of the posterior's spread in a coordinate that is not the parameter itself.</summary>
    private const double UsualCoordinateScale = 0.1;

    private readonly Arena arena = new();
    private readonly Prior[] priors;

    // Each value's derivative in its coordinate, which is its Jacobian, and the derivative of the log of that.
    private readonly double* jacobians;
    private readonly double* logJacobianSlopes;

    /// <param name="priors">One for each coordinate.</param>
    /// <param name="spare">Further places in <see cref="Value"/> and <see cref="Bar"/>, for the caller to fill.</param>
    public ParameterBlock(IEnumerable<Prior> priors, int spare = 0)
    {
        this.priors = [.. priors];
        Length = Count + spare;
        Value = arena.Take<double>(Length);
        Bar = arena.Take<double>(Length);
        jacobians = arena.Take<double>(Count);
        logJacobianSlopes = arena.Take<double>(Count);
    }

    /// <summary>The number of coordinates.</summary>
    public int Count => priors.Length;

    /// <summary>With the spare places.</summary>
    public int Length { get; }

    public double* Value { get; }

    /// <summary>The log density's derivative in each value. The caller adds the likelihood's part.</summary>
    public double* Bar { get; }

    public ParameterPointers Pointers => new(Value, Bar);

    public Span<double> Values => new(Value, Length);

    public Span<double> Bars => new(Bar, Length);

    /// <summary>Starts near a guess, or from the prior where that is the narrower or rules the guess out.</summary>
    public void Start(int place, StartingGuess guess, Span<double> position, Span<double> scale, RandomStream random)
    {
        Prior prior = priors[place];
        double value = guess.Value + random.Uniform(-guess.Spread, guess.Spread);
        bool plausible = prior.Sd >= guess.Spread && value > prior.Quantile(0.01) && value < prior.Quantile(0.999);
        if (!plausible)
        {
            value = prior.Quantile(random.Uniform(0.2, 0.8));
        }

        position[place] = prior.Unconstrain(value);
        scale[place] = prior.Family == Family.Normal ? Math.Min(guess.Spread / 3, prior.Sd) : UsualCoordinateScale;
    }

    /// <summary>Sets the values, starts their derivatives, and returns the log prior with its Jacobian.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Forward(ReadOnlySpan<double> position)
    {
        double logPrior = 0;
        double jacobian = 1;
        Bars.Clear();
        for (int place = 0; place < priors.Length; place++)
        {
            Prior prior = priors[place];
            (double value, double slope, double logSlopeSlope) = prior.Constrain(position[place]);
            Value[place] = value;
            jacobians[place] = slope;
            logJacobianSlopes[place] = logSlopeSlope;

            logPrior += prior.LogDensity(value);
            Bar[place] = prior.Slope(value);

            bool isVanishingScale = prior is { Positive: true, Family: Family.Normal } && value < LeastScale * prior.Sd;
            jacobian *= isVanishingScale ? double.NaN : slope;
        }

        return logPrior + Math.Log(jacobian);
    }

    /// <summary>Takes <see cref="Bar"/> back to the coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(Span<double> gradient)
    {
        for (int place = 0; place < priors.Length; place++)
        {
            gradient[place] = (Bar[place] * jacobians[place]) + logJacobianSlopes[place];
        }
    }
}

/// <summary>A chain starts anywhere within the spread of the value.</summary>
internal readonly record struct StartingGuess(double Value, double Spread);
