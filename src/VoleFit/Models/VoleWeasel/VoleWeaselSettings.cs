namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// Under the symbols of Taylor, White and Sherratt (2013). The defaults in field units give exactly the scaled ones.
/// </summary>
internal static class VoleWeaselSettings
{
    public static Setting GeneralistPredation { get; } = new("g", "generalist predation, G/K", 0.25, 0, 100);

    public static Setting SeasonShape { get; } =
        new("l", "shape of the season; larger is shorter, and 1 is half a year", 1, 0, 100);

    public static Setting VoleGrowth { get; } = new("r", "the voles' growth rate, a year", 6, 1e-6, 1e3);

    public static Setting WeaselGrowth { get; } = new("s", "the weasels' growth rate, a year", 1.25, 1e-6, 1e3);

    public static Setting WeaselAttack { get; } = new("a", "the weasels' attack rate, C/Q", 15, 1e-6, 1e5);

    public static Setting WeaselHalfSaturation { get; } =
        new("d", "the weasels' half-saturation, D/K", 0.04, 1e-6, 100);

    public static Setting GeneralistHalfSaturation { get; } =
        new("h", "the generalists' half-saturation, H/K", 0.1, 1e-6, 100);

    public static Setting SeasonStrength { get; } = new("eps", "strength of the seasons", 0.95, 0, 1);

    public static Setting FirstVoles { get; } =
        new("x0", "voles at the start, as a share of K", 0.642, 1e-9, 100) { Kind = SettingKind.Start };

    public static Setting FirstWeasels { get; } =
        new("y0", "weasels at the start, as a share of K/Q", 0.72, 1e-9, 100) { Kind = SettingKind.Start };

    public static ChoiceSetting<Units> ShownUnits { get; } =
        new("units", "scaled, or animals a hectare; setting any of K to H chooses field", "scaled", "field");

    public static Setting CarryingCapacity { get; } = InField("K", "carrying capacity, voles a hectare", 150);

    public static Setting VolesPerWeasel { get; } = InField("Q", "voles that support one weasel", 40);

    public static Setting WeaselIntake { get; } = InField("C", "the most voles that a weasel eats in a year", 600);

    public static Setting WeaselHalfDensity { get; } =
        InField("D", "voles a hectare at which weasels eat half that", 6);

    public static Setting GeneralistIntake { get; } =
        InField("G", "the most voles a hectare that generalists eat in a year", 37.5, least: 0);

    public static Setting GeneralistHalfDensity { get; } =
        InField("H", "voles a hectare at which generalists eat half that", 15);

    public static IReadOnlyList<Setting> InFieldUnits { get; } =
    [CarryingCapacity, VolesPerWeasel, WeaselIntake, WeaselHalfDensity, GeneralistIntake, GeneralistHalfDensity];

    public static IReadOnlyList<Setting> All { get; } =
    [
        GeneralistPredation,
        SeasonShape,
        VoleGrowth,
        WeaselGrowth,
        WeaselAttack,
        WeaselHalfSaturation,
        GeneralistHalfSaturation,
        SeasonStrength,
        FirstVoles,
        FirstWeasels,
        ShownUnits,
        .. InFieldUnits,
    ];

    private static Setting InField(string name, string meaning, double byDefault, double least = 1e-3) =>
        new(name, $"field units: {meaning}", byDefault, least, 1e6) { Kind = SettingKind.FieldUnit };
}
