using VoleFit.Models;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The values that a model ran with.</summary>
internal static class SettingsTable
{
    private const string UnitsChoice = "units";
    private const string ScaledUnits = "scaled";
    private const int Digits = 6;

    public static Table Of(string model, ModelSettings settings, string caption = "The parameters.")
    {
        HashSet<string> unused = Unused(model, settings);
        List<string[]> rows = [];
        foreach ((string name, double value) in settings.Numbers.Where(number => !unused.Contains(number.Key)))
        {
            rows.Add([name, Say.Number(value, Digits)]);
        }

        foreach ((string name, string word) in settings.Choices)
        {
            rows.Add([name, word]);
        }

        return new(caption, ["Parameter", "Value"], rows, TextColumns: 2);
    }

    /// <summary>In scaled units, the settings that are in field units play no part.</summary>
    private static HashSet<string> Unused(string model, ModelSettings settings)
    {
        if (settings.Choices.GetValueOrDefault(UnitsChoice) != ScaledUnits)
        {
            return [];
        }

        IRunnable? runnable = Catalogue.All.OfType<IRunnable>().FirstOrDefault(one => one.Name == model);
        IEnumerable<Setting> all = runnable?.Settings ?? [];
        IEnumerable<Setting> inFieldUnits = all.Where(setting => setting.Kind == SettingKind.FieldUnit);
        return [.. inFieldUnits.Select(setting => setting.Name)];
    }
}
