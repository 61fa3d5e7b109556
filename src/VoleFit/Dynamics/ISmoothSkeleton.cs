namespace VoleFit.Dynamics;

/// <summary>A skeleton whose map is smooth in two variables, so that its cycles can be continued.</summary>
internal interface ISmoothSkeleton
{
    /// <summary>Advances the state, and writes the map's Jacobian by rows. False if the solver fails.</summary>
    bool Linearise(Span<double> state, int years, Span<double> jacobian, double tolerance);
}
