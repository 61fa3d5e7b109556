using VoleFit.Parameters;

namespace VoleFit.Mechanism;

/// <summary>
/// A 2 × 2 matrix on (log resource, log consumer). Entry 12 is the consumer's effect on the resource.
/// </summary>
internal readonly record struct Matrix2(double M11, double M12, double M21, double M22)
{
    public double Trace => M11 + M22;

    public double Determinant => (M11 * M22) - (M12 * M21);

    public Matrix2 Transposed => new(M11, M21, M12, M22);

    /// <summary>The same system with the two species in the other order.</summary>
    public Matrix2 Swapped => new(M22, M21, M12, M11);

    /// <summary>What either species alone shows of these yearly dynamics.</summary>
    public Royama Annual => new(Trace, -Determinant);

    /// <summary>The resource's isocline is P ∝ N to this power.</summary>
    public double ResourceIsocline => (1 - M11) / M12;

    /// <summary>The consumer's isocline is P ∝ N to this power.</summary>
    public double ConsumerIsocline => M21 / (1 - M22);

    public static Matrix2 operator *(Matrix2 a, Matrix2 b) =>
        new(
            (a.M11 * b.M11) + (a.M12 * b.M21),
            (a.M11 * b.M12) + (a.M12 * b.M22),
            (a.M21 * b.M11) + (a.M22 * b.M21),
            (a.M21 * b.M12) + (a.M22 * b.M22)
        );

    public static Matrix2 operator *(double a, Matrix2 b) => new(a * b.M11, a * b.M12, a * b.M21, a * b.M22);

    public static Matrix2 operator +(Matrix2 a, Matrix2 b) =>
        new(a.M11 + b.M11, a.M12 + b.M12, a.M21 + b.M21, a.M22 + b.M22);

    public static Matrix2 Diagonal(double first, double second) => new(first, 0, 0, second);

    /// <summary>The matrix whose entries are the values of these parameters.</summary>
    public static Matrix2 Of(MatrixParameters entries, Func<Parameter, double> valueOf) =>
        new(valueOf(entries.M11), valueOf(entries.M12), valueOf(entries.M21), valueOf(entries.M22));

    public (double First, double Second) Times(double first, double second) =>
        ((M11 * first) + (M12 * second), (M21 * first) + (M22 * second));

    /// <summary>
    /// The P with P = A P Aᵀ + Q. With L for the lag, (I − A L)⁻¹ = (I − adj(A) L)/(1 − trace L + det L²). So P follows
    /// from the autocovariances, at lags 0 and 1, of the AR(2) with that denominator and unit noise.
    /// </summary>
    public Matrix2 StationaryCovariance(Matrix2 noise)
    {
        double onePlusDeterminant = 1 + Determinant;
        double squares = (onePlusDeterminant * onePlusDeterminant) - (Trace * Trace);
        double atLagZero = onePlusDeterminant / ((1 - Determinant) * squares);
        double atLagOne = Trace * atLagZero / onePlusDeterminant;

        var adjugate = new Matrix2(M22, -M12, -M21, M11);
        Matrix2 cross = adjugate * noise;
        return (atLagZero * (noise + (cross * adjugate.Transposed))) + (-atLagOne * (cross + cross.Transposed));
    }
}
