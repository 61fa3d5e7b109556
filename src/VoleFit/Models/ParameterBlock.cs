using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models;

/// <summary>The leading coordinates of a target: parameters with priors of their own, and their derivatives.</summary>
internal sealed unsafe class ParameterBlock
{
    private readonly Arena arena = new();
    private readonly Prior[] priors;
    private readonly double* slope, pull;

    /// <param name="priors">One for each coordinate.</param>
    /// <param name="spare">Further places in <see cref="Value"/> and <see cref="Bar"/>, for the caller to fill.</param>
    public ParameterBlock(IEnumerable<Prior> priors, int spare = 0)
    {
        this.priors = [.. priors];
        Length = Count + spare;
        Value = arena.Take<double>(Length);
        Bar = arena.Take<double>(Length);
        slope = arena.Take<double>(Count);
        pull = arena.Take<double>(Count);
    }

    public int Count => priors.Length;

    public int Length { get; }

    public double* Value { get; }

    public double* Bar { get; }

    /// <summary>Starts near a guess, or from the prior where that is the narrower or rules the guess out.</summary>
    public void Start(int j, double guess, double spread, Span<double> position, Span<double> scale, RandomStream random)
    {
        Prior prior = priors[j];
        double value = guess + random.Uniform(-spread, spread);
        bool plausible = prior.Sd >= spread && value > prior.Quantile(0.01) && value < prior.Quantile(0.999);
        position[j] = prior.Unconstrain(plausible ? value : prior.Quantile(random.Uniform(0.2, 0.8)));
        scale[j] = prior.Family == Family.Normal ? Math.Min(spread / 3, prior.Sd) : 0.1;
    }

    /// <summary>Sets the values, clears their derivatives, and returns the log prior with its Jacobian.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Forward(double* position)
    {
        double sum = 0, jacobian = 1;
        Arena.Clear(Bar, Length);
        for (int j = 0; j < priors.Length; j++)
        {
            (Value[j], slope[j], pull[j]) = priors[j].Constrain(position[j]);
            sum += priors[j].LogDensity(Value[j]);
            Bar[j] = priors[j].Slope(Value[j]);

            // A scale this near zero leaves only rounding error in the density, which can trap a chain. It holds a hundred-thousandth of the prior.
            jacobian *= priors[j] is { Positive: true, Family: Family.Normal } && Value[j] < 1e-5 * priors[j].Sd ? double.NaN : slope[j];
        }

        return sum + Math.Log(jacobian);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(double* gradient)
    {
        for (int j = 0; j < priors.Length; j++)
        {
            gradient[j] = (Bar[j] * slope[j]) + pull[j];
        }
    }
}
