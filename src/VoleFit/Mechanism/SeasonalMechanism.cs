using VoleFit.Parameters;

namespace VoleFit.Mechanism;

/// <summary>
/// A resource and its consumer through the year (Svennungsen 2005): fall = S spring, and spring = W fall.
/// </summary>
internal readonly record struct SeasonalMechanism(Matrix2 S, Matrix2 W)
{
    /// <summary>a acts on the resource and b on the consumer; 1 is self-limitation and 2 the other's effect.</summary>
    public static IReadOnlyList<string> EffectNames { get; } =
    ["a_s1", "a_s2", "b_s2", "b_s1", "a_w1", "a_w2", "b_w2", "b_w1"];

    public static IReadOnlyList<Effect> AllEffects { get; } = Enum.GetValues<Effect>();

    /// <summary>Fall to fall.</summary>
    public Matrix2 Beta => S * W;

    /// <summary>Spring to spring.</summary>
    public Matrix2 Gamma => W * S;

    public bool Feasible => Beta.Annual.Stationary && Feasibility.Holds(Beta) && Feasibility.Holds(Gamma);

    /// <summary>Each effect is season length × parameter, in the order of <see cref="Effect"/>.</summary>
    public double[] Effects => [1 - S.M11, -S.M12, S.M21, 1 - S.M22, 1 - W.M11, -W.M12, W.M21, 1 - W.M22];

    public double this[Effect effect] => Effects[(int)effect];

    /// <param name="effects">In the order of <see cref="Effect"/>.</param>
    public static SeasonalMechanism FromEffects(ReadOnlySpan<double> effects)
    {
        var summer = new Matrix2(
            1 - effects[(int)Effect.SummerResourceLimitation],
            -effects[(int)Effect.SummerResourceEaten],
            effects[(int)Effect.SummerConsumerFed],
            1 - effects[(int)Effect.SummerConsumerLimitation]
        );
        var winter = new Matrix2(
            1 - effects[(int)Effect.WinterResourceLimitation],
            -effects[(int)Effect.WinterResourceEaten],
            effects[(int)Effect.WinterConsumerFed],
            1 - effects[(int)Effect.WinterConsumerLimitation]
        );
        return new(summer, winter);
    }

    /// <summary>The effect as a rate a year.</summary>
    public double Rate(Effect effect, double summerLength) => this[effect] / effect.SeasonLength(summerLength);

    /// <summary>The same rates, with the summer's share of the year changed.</summary>
    public SeasonalMechanism WithSummer(double from, double to)
    {
        double[] effects = Effects;
        foreach (Effect effect in AllEffects)
        {
            effects[(int)effect] *= effect.SeasonLength(to) / effect.SeasonLength(from);
        }

        return FromEffects(effects);
    }

    /// <summary>
    /// What a census of one species would show, with the other eliminated. Rho is the other's effect on it in summer,
    /// over that in winter.
    /// </summary>
    public (SeasonalCoefficients Coefficients, double Rho) SeenIn(SpeciesRole counted)
    {
        Matrix2 summer = counted == SpeciesRole.Consumer ? S.Swapped : S;
        Matrix2 winter = counted == SpeciesRole.Consumer ? W.Swapped : W;
        double rho = summer.M12 / winter.M12;
        var coefficients = new SeasonalCoefficients(
            S1: summer.M11 + (rho * winter.M22) - 1,
            S2: -rho * winter.Determinant,
            W1: winter.M11 + (summer.M22 / rho) - 1,
            W2: -summer.Determinant / rho
        );
        return (coefficients, rho);
    }
}
