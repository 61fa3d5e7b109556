namespace VoleFit.Inference;

/// <summary>
/// Finds how far the power of a likelihood can rise at once, before a few points hold all the weight.
/// </summary>
/// <param name="KeptShare">The effective sample must stay at this share of the points.</param>
/// <param name="SmallestRise">Taken even if it loses more than that.</param>
/// <param name="Halvings">The steps of the bisection, which is on the log of the rise.</param>
internal sealed record RiseSearch(double KeptShare, double SmallestRise, int Halvings)
{
    /// <param name="remaining">The rise that would take the power to 1.</param>
    /// <param name="weightsAfter">The points' weights after a rise, up to a common factor.</param>
    public double Largest(double remaining, Func<double, double[]> weightsAfter)
    {
        if (KeepsEnough(weightsAfter(remaining)))
        {
            return remaining;
        }

        double low = SmallestRise;
        double high = remaining;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = Math.Sqrt(low * high);
            if (KeepsEnough(weightsAfter(middle)))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The effective sample is (Σ w)² / Σ w².</summary>
    private bool KeepsEnough(double[] weights) =>
        Math.Pow(weights.Sum(), 2) >= KeptShare * weights.Length * Stats.Dot(weights, weights);
}
