namespace VoleFit.Mechanism;

/// <summary>A resource and its consumer through the year (Svennungsen 2005): fall = S spring, and spring = W fall.</summary>
internal readonly record struct SeasonalMechanism(Matrix2 S, Matrix2 W)
{
    /// <summary>a acts on the resource and b on the consumer; 1 is self-limitation and 2 the other species' effect.</summary>
    public static IReadOnlyList<string> EffectNames { get; } = ["a_s1", "a_s2", "b_s2", "b_s1", "a_w1", "a_w2", "b_w2", "b_w1"];

    /// <summary>Fall to fall.</summary>
    public Matrix2 Beta => S * W;

    /// <summary>Spring to spring.</summary>
    public Matrix2 Gamma => W * S;

    public bool Feasible => Beta.Annual.Stationary && Feasibility.Holds(Beta) && Feasibility.Holds(Gamma);

    /// <summary>Each effect is season length × parameter, in the order of <see cref="EffectNames"/>.</summary>
    public double[] Effects => [1 - S.M11, -S.M12, S.M21, 1 - S.M22, 1 - W.M11, -W.M12, W.M21, 1 - W.M22];

    public static SeasonalMechanism FromEffects(ReadOnlySpan<double> e) => new(new(1 - e[0], -e[1], e[2], 1 - e[3]), new(1 - e[4], -e[5], e[6], 1 - e[7]));

    /// <summary>The same rates, with the summer's share of the year changed.</summary>
    public SeasonalMechanism WithSummer(double from, double to) => FromEffects([.. Effects.Select((effect, i) => effect * (i < 4 ? to / from : (1 - to) / (1 - from)))]);

    /// <summary>What a census of one species would show, with the other eliminated.</summary>
    public (SeasonalCoefficients Coefficients, double Rho) SeenIn(bool resource)
    {
        (Matrix2 s, Matrix2 w) = resource ? (S, W) : (S.Swapped, W.Swapped);
        double rho = s.M12 / w.M12;
        return (new(s.M11 + (rho * w.M22) - 1, -rho * w.Determinant, w.M11 + (s.M22 / rho) - 1, -s.Determinant / rho), rho);
    }
}

/// <summary>The five criteria that a yearly matrix must meet to describe a consumer and its resource.</summary>
internal static class Feasibility
{
    public static IReadOnlyList<(string Key, string Meaning, string Condition, Func<Matrix2, double> Margin)> All { get; } =
    [
        ("{0}12", "The consumer harms the resource", "{0}12 < 0", m => -m.M12),
        ("{0}21", "The resource feeds the consumer", "{0}21 > 0", m => m.M21),
        ("{0}11", "The resource's isocline falls", "{0}11 < 1", m => 1 - m.M11),
        ("{0}22", "The consumer's isocline rises", "{0}22 < 1", m => 1 - m.M22),
        ("{0}_concave", "The consumer's isocline is concave", "{0}21 + {0}22 < 1", m => 1 - m.M21 - m.M22),
    ];

    /// <summary>All five at once. The evidence test asks millions of times.</summary>
    public static bool Holds(Matrix2 m) => m.M12 < 0 && m.M21 > 0 && m.M11 < 1 && m.M21 + m.M22 < 1;
}
