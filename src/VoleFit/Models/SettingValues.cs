using System.Runtime.CompilerServices;

namespace VoleFit.Models;

/// <summary>
/// Reads a run's values by their settings, so that a name is spelt only where its setting is declared.
/// </summary>
internal static class SettingValues
{
    /// <summary>The setting's value, or its default if there is none.</summary>
    public static double Of(this IReadOnlyDictionary<string, double> values, Setting setting) =>
        values.GetValueOrDefault(setting.Name, setting.Default);

    /// <summary>The chosen word, as a member of its enum.</summary>
    public static TChoice Of<TChoice>(this IReadOnlyDictionary<string, double> values, ChoiceSetting<TChoice> setting)
        where TChoice : struct, Enum => Unsafe.BitCast<int, TChoice>((int)values.Of((Setting)setting));

    public static bool Has(this IReadOnlyDictionary<string, double> values, Setting setting) =>
        values.ContainsKey(setting.Name);
}
