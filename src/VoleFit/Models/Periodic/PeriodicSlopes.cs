namespace VoleFit.Models.Periodic;

/// <summary>One draw's autoregression: for each phase, the slope on the deviation at each lag.</summary>
internal sealed class PeriodicSlopes
{
    private readonly double[] slopes;

    public PeriodicSlopes(SeriesLayout series, int period, double[] parameters)
    {
        Order = series.Order;
        slopes = new double[period * Order];
        foreach ((int index, Coefficient coefficient) in series.Coefficients.Index())
        {
            double slope = coefficient.Base + parameters[series.Coefficient(index)];
            slopes[Place(coefficient.Phase, coefficient.Lag)] = slope;
        }
    }

    public int Order { get; }

    public double this[int phase, int lag] => slopes[Place(phase, lag)];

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
