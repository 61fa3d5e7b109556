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

    /// <summary>Starts near a guess, or from the prior where that is the narrower.</summary>
    public void Start(int j, double guess, double spread, Span<double> position, Span<double> scale, RandomStream random)
    {
        Prior prior = priors[j];
        position[j] = prior.Unconstrain(prior.Sd < spread ? prior.Draw(random) : guess + random.Uniform(-spread, spread));
        scale[j] = Math.Min(spread / 3, prior.Sd);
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
            jacobian *= slope[j];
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
