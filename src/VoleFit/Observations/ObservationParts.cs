using VoleFit.Parameters;

namespace VoleFit.Observations;

/// <summary>How a cell's log density changes with true log abundance.</summary>
/// <param name="Slope">The first derivative.</param>
/// <param name="Curvature">Minus the second derivative, so that it is positive at a peak.</param>
internal readonly record struct StateDerivatives(double Slope, double Curvature);

/// <summary>A parameter that is a function of an observation model's scale, as k is of the overdispersion.</summary>
internal sealed record DerivedFromScale(Parameter Parameter, Func<double, double> FromScale);

/// <summary>
/// The number that <c>simulate --set</c> takes for an observation model, and how it becomes the scale.
/// </summary>
internal sealed record ObservationSetting(string Name, string Meaning, double Default, double Least, double Most)
{
    public Func<double, double> ToScale { get; init; } = value => value;
}
