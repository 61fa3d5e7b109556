namespace VoleFit.Mechanism;

/// <summary>Seasonal density dependence that reaches four censuses back (Stenseth et al. 2003).</summary>
internal readonly record struct FourLags(SeasonalCoefficients Near, double S3, double S4, double W3, double W4)
{
    /// <summary>
    /// alpha1 to alpha4 of the yearly recursion, whose roots are the eigenvalues of the yearly matrix. With B a step
    /// of one year back, 1 − Σ alpha[j] Bʲ = (1 − s2 B − s4 B²)(1 − w2 B − w4 B²) − B (1 + s1 + s3 B)(1 + w1 + w3 B).
    /// </summary>
    public double[] Alphas =>
        [
            Near.Annual.Alpha1,
            Near.Annual.Alpha2 + S4 + W4 + ((1 + Near.S1) * W3) + ((1 + Near.W1) * S3),
            (S3 * W3) - (Near.S2 * W4) - (S4 * Near.W2),
            -S4 * W4,
        ];
}
