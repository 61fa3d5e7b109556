using VoleFit.Parameters;

namespace VoleFit.Mechanism;

/// <summary>One condition on a yearly matrix. It holds where its margin is positive.</summary>
internal sealed record MatrixCriterion(string Key, string Meaning, string Condition, Func<Matrix2, double> Margin);

/// <summary>The five criteria that a yearly matrix must meet to describe a consumer and its resource.</summary>
internal static class Feasibility
{
    /// <summary>The criteria, written in the names of one matrix's entries.</summary>
    public static IReadOnlyList<MatrixCriterion> Of(MatrixParameters matrix)
    {
        string m11 = matrix.M11.Name;
        string m12 = matrix.M12.Name;
        string m21 = matrix.M21.Name;
        string m22 = matrix.M22.Name;
        string concave = $"{matrix.Name}_concave";
        return
        [
            new(m12, "The consumer harms the resource", $"{m12} < 0", m => -m.M12),
            new(m21, "The resource feeds the consumer", $"{m21} > 0", m => m.M21),
            new(m11, "The resource's isocline falls", $"{m11} < 1", m => 1 - m.M11),
            new(m22, "The consumer's isocline rises", $"{m22} < 1", m => 1 - m.M22),
            new(concave, "The consumer's isocline is concave", $"{m21} + {m22} < 1", m => 1 - m.M21 - m.M22),
        ];
    }

    /// <summary>
    /// All five at once, since the evidence test asks millions of times. The fourth follows from the others.
    /// </summary>
    public static bool Holds(Matrix2 m) => m.M12 < 0 && m.M21 > 0 && m.M11 < 1 && m.M21 + m.M22 < 1;
}
