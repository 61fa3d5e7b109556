namespace VoleFit.Inference;

/// <summary>
/// The number of independent draws that some chains are worth, by Geyer's initial monotone sequence. It stops after a
/// few lags, so direct sums beat a Fourier transform.
/// </summary>
internal sealed class EffectiveSampleSize
{
    /// <summary>The last few lags rest on too few pairs of draws.</summary>
    private const int LagsLeftOut = 5;

    private readonly int chains;
    private readonly int length;

    /// <summary>The draws, less their own chain's mean.</summary>
    private readonly double[] centred;

    private readonly double withinVariance;
    private readonly double totalVariance;

    private EffectiveSampleSize(double[] draws, int chains)
    {
        this.chains = chains;
        length = draws.Length / chains;
        centred = new double[draws.Length];
        var means = new double[chains];
        for (int chain = 0; chain < chains; chain++)
        {
            int start = chain * length;
            means[chain] = Stats.Mean(draws.AsSpan(start, length));
            for (int i = start; i < start + length; i++)
            {
                centred[i] = draws[i] - means[chain];
            }
        }

        withinVariance = Autocovariance(0) * length / (length - 1);
        totalVariance = (withinVariance * (length - 1) / length) + Stats.Variance(means);
    }

    /// <summary>NaN if the draws do not vary.</summary>
    /// <param name="draws">Chain after chain, all of one length.</param>
    /// <param name="chains">The number of chains.</param>
    public static double Of(double[] draws, int chains)
    {
        var estimate = new EffectiveSampleSize(draws, chains);
        if (!(estimate.totalVariance > 0))
        {
            return double.NaN;
        }

        // Antithetic chains are worth more than their length, but the estimate is capped, since it is unstable there.
        double leastTime = 1 / Math.Log10(draws.Length);
        return draws.Length / Math.Max(estimate.AutocorrelationTime(), leastTime);
    }

    /// <summary>Lowers each pair of lags to the sum of the pair before, where it is higher.</summary>
    private static void MakeMonotone(double[] correlations, int lastLag)
    {
        for (int lag = 2; lag <= lastLag - 2; lag += 2)
        {
            double pairBefore = correlations[lag - 2] + correlations[lag - 1];
            if (correlations[lag] + correlations[lag + 1] > pairBefore)
            {
                correlations[lag] = pairBefore / 2;
                correlations[lag + 1] = pairBefore / 2;
            }
        }
    }

    /// <summary>1 + 2 Σ autocorrelation, for as long as each even lag and the next have a positive sum.</summary>
    private double AutocorrelationTime()
    {
        var correlations = new double[length + 2];
        double even = 1;
        double odd = Autocorrelation(1);
        correlations[0] = even;
        correlations[1] = odd;
        int lastLag = 0;
        while (lastLag < length - LagsLeftOut && even + odd > 0)
        {
            lastLag += 2;
            even = Autocorrelation(lastLag);
            odd = Autocorrelation(lastLag + 1);
            if (even + odd >= 0)
            {
                correlations[lastLag] = even;
                correlations[lastLag + 1] = odd;
            }
        }

        // The even lag of the pair that ended the sequence counts half, if it is positive.
        if (even > 0)
        {
            correlations[lastLag] = even;
        }

        MakeMonotone(correlations, lastLag);
        double sum = correlations.Take(Math.Max(lastLag, 1)).Sum();
        return -1 + (2 * sum) + correlations[lastLag];
    }

    private double Autocorrelation(int lag) => 1 - ((withinVariance - Autocovariance(lag)) / totalVariance);

    private double Autocovariance(int lag)
    {
        double sum = 0;
        for (int chain = 0; chain < chains; chain++)
        {
            ReadOnlySpan<double> own = centred.AsSpan(chain * length, length);
            sum += Stats.Dot(own[..^lag], own[lag..]);
        }

        return sum / centred.Length;
    }
}
