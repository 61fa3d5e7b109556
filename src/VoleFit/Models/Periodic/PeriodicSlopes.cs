namespace VoleFit.Models.Periodic;

/// <summary>One draw's autoregression: for each phase, the slope on the deviation at each lag.</summary>
internal sealed class PeriodicSlopes
{
    private readonly double[] slopes;

    public PeriodicSlopes(PeriodicSystem system, double[] parameters)
    {
        Order = system.Order;
        slopes = new double[system.Period * Order];
        foreach ((int index, Coefficient coefficient) in system.Coefficients.Index())
        {
            double slope = coefficient.Base + parameters[PeriodicLayout.Coefficient(index)];
            slopes[Place(coefficient.Phase, coefficient.Lag)] = slope;
        }
    }

    public int Order { get; }

    /// <summary>The deviation that follows these, without noise. Lags before the first of them are 0.</summary>
    public double Expected(int phase, ReadOnlySpan<double> past)
    {
        int lags = Math.Min(Order, past.Length);
        double sum = 0;
        for (int lag = 1; lag <= lags; lag++)
        {
            sum += slopes[Place(phase, lag)] * past[^lag];
        }

        return sum;
    }

    private int Place(int phase, int lag) => (phase * Order) + lag - 1;
}
