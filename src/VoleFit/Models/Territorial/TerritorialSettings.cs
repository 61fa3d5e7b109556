namespace VoleFit.Models.Territorial;

/// <summary>Under the symbols of Stenseth (1985). His Table 1 calls k2 k0, and k3 k2.</summary>
internal static class TerritorialSettings
{
    public static Setting SummerDays { get; } = new("Ts", "length of summer, in days", 120, 1, 365);

    public static Setting LargestLitter { get; } = new("Bm", "the largest litter", 4, 0, 100);

    public static Setting ShortestInterval { get; } =
        new("g", "the shortest interval between litters, in days", 16, 1, 365);

    public static Setting SummerSurvival { get; } = new("ss", "daily survival in summer", 0.99, 0.01, 1);

    public static Setting WinterSurvival { get; } = new("sw", "daily survival in winter", 0.999, 0.01, 1);

    public static Setting MaturityLinear { get; } =
        new("a", "fall in the mature share with density: linear term", 0.001, 0, 10);

    public static Setting MaturityQuadratic { get; } = new("b", "the same: quadratic term", 0.003, 1e-9, 10);

    public static Setting LongestDelay { get; } =
        new("k1", "the longest delay of a litter, as a share of g", 1, 0, 100);

    public static Setting HalfDelayDensity { get; } =
        new("k2", "density of half that delay, as a share of xm", 0.5, 1e-6, 1e3);

    public static Setting BarrenDensity { get; } =
        new("k3", "density at which litters vanish, as a share of xm", 3, 1e-6, 1e3);

    public static Setting FirstDensity { get; } =
        new("x0", "density of females in the first spring", 10, 1e-9, 1e6) { Kind = SettingKind.Start };

    public static ChoiceSetting<Variant> Reading { get; } =
        new(
            "variant",
            "the paper's prose, or its program, which charges summer mortality twice and gives its results",
            "text",
            "listing"
        );

    public static ChoiceSetting<MaturityCurve> Curve { get; } =
        new(
            "curve",
            "the mature share: from a and b, or as measured in a genus",
            "quadratic",
            "Clethrionomys",
            "Apodemus",
            "Microtus"
        );

    public static Setting MicrotusDensity { get; } =
        new("xm", "the density that scales k2 and k3, for the Microtus curve alone", 100, 1e-6, 1e6);

    public static IReadOnlyList<Setting> All { get; } =
    [
        SummerDays,
        LargestLitter,
        ShortestInterval,
        SummerSurvival,
        WinterSurvival,
        MaturityLinear,
        MaturityQuadratic,
        LongestDelay,
        HalfDelayDensity,
        BarrenDensity,
        FirstDensity,
        Reading,
        Curve,
        MicrotusDensity,
    ];
}
