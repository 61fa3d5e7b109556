using VoleFit.Parameters;

namespace VoleFit.Models;

/// <summary>The kinds of setting that the linear models have, each with its range.</summary>
internal static class LinearSettings
{
    public static Setting Coefficient(string name, string meaning, double byDefault) =>
        new(name, meaning, byDefault, -5, 5);

    public static Setting Local(Parameter coefficient, double byDefault) =>
        new(coefficient.Name, $"{coefficient.Meaning} (regional dynamics)", byDefault, -5, 5)
        {
            Kind = SettingKind.Local,
        };

    public static Setting Noise(string name, string meaning, double byDefault) => new(name, meaning, byDefault, 0, 5);

    public static Setting AmongSites(string name, string meaning, double byDefault) =>
        new(name, meaning, byDefault, 0, 5) { Kind = SettingKind.AmongSites };

    public static Setting Level(string name, string meaning, double byDefault) =>
        new(name, meaning, byDefault, -30, 30) { Kind = SettingKind.Level };
}
