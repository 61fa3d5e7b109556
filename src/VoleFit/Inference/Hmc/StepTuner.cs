namespace VoleFit.Inference;

/// <summary>
/// Finds the step that gives a rate of acceptance: Robbins-Monro on the log step, with the later steps averaged.
/// Windows are too short for dual averaging to settle.
/// </summary>
internal sealed class StepTuner(double firstStep, double wantedAcceptance)
{
    private const double LogOfShortestStep = -14;
    private const double LogOfLongestStep = 0;

    private double logStep = Math.Log(firstStep);
    private double averageLogStep = Math.Log(firstStep);
    private int moves;

    /// <summary>The step to keep when tuning ends.</summary>
    public double Settled => Math.Exp(averageLogStep);

    /// <summary>The step to try next, given the last move's probability of acceptance.</summary>
    public double Next(double acceptance)
    {
        moves++;
        double gain = Math.Min(1, 1.5 / Math.Sqrt(moves));
        logStep += gain * (acceptance - wantedAcceptance);
        logStep = Math.Clamp(logStep, LogOfShortestStep, LogOfLongestStep);

        // Move n has weight n in this average.
        averageLogStep += (logStep - averageLogStep) * 2 / (moves + 1);
        return Math.Exp(logStep);
    }
}
