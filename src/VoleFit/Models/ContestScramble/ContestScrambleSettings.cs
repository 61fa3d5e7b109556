namespace VoleFit.Models.ContestScramble;

/// <summary>Under the symbols of Burkey and Stenseth (1994). The defaults are those of their Table 3.</summary>
internal static class ContestScrambleSettings
{
    public static Setting Evenness { get; } = new("c", "evenness of the food; smaller is patchier", 1, 0.01, 10);

    public static Setting SummerSteps { get; } =
        new("s", "summer steps in a year of ten; 10 is summer alone", 6, 1, 10, Whole: true);

    public static Setting SummerFood { get; } = new("V", "food in summer", 250, 1e-6, 1e9);

    public static Setting WinterFood { get; } = new("Vw", "food in winter", 200, 1e-6, 1e9);

    public static Setting LargestIntake { get; } =
        new("a", "the most food that one animal takes in a step", 2.7, 1e-6, 1e3);

    public static Setting SummerUpkeep { get; } = new("m", "food for upkeep in a summer step", 0.5, 1e-6, 1e3);

    public static Setting WinterUpkeep { get; } = new("mw", "food for upkeep in a winter step", 1, 1e-6, 1e3);

    public static Setting SummerConversion { get; } =
        new("h", "animals for each unit of spare food in summer", 1, 1e-6, 1e3);

    public static Setting WinterConversion { get; } =
        new("hw", "animals for each unit of spare food in winter", 0.55, 1e-6, 1e3);

    public static Setting FirstAnimals { get; } =
        new("N0", "animals at the start", 100, 1e-9, 1e9) { Kind = SettingKind.Start };

    public static ChoiceSetting<PaperTable> Table { get; } =
        new("table", "the paper's table whose parameters are the defaults", "3", "4");

    public static IReadOnlyList<Setting> All { get; } =
    [
        Evenness,
        SummerSteps,
        SummerFood,
        WinterFood,
        LargestIntake,
        SummerUpkeep,
        WinterUpkeep,
        SummerConversion,
        WinterConversion,
        FirstAnimals,
        Table,
    ];
}
