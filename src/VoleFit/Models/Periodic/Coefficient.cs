using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Models.Periodic;

/// <summary>
/// In the steps of one phase, the deviation some steps back has the slope <see cref="Base"/> + parameter.
/// </summary>
/// <param name="Parameter">What is estimated.</param>
/// <param name="Phase">Its place in <see cref="PeriodicSystem.Phases"/>.</param>
/// <param name="Lag">How many steps back it reaches.</param>
/// <param name="Prior">The parameter's default prior.</param>
internal sealed record Coefficient(Parameter Parameter, int Phase, int Lag, Prior Prior)
{
    /// <summary>A first guess of the share of its own last deviation that a population keeps.</summary>
    public const double UsualCarryOver = 0.3;

    /// <summary>1 where the parameter is an effect on growth, as s1 is, and 0 where it is the slope itself.</summary>
    public double Base { get; init; }

    /// <summary>Chains start near this slope.</summary>
    public double StartingSlope { get; init; } = Lag == 1 ? UsualCarryOver : 0;
}
