using VoleFit.Requests;

namespace VoleFit.Models.Periodic;

/// <summary>Which dynamics a simulation gives the sites' departures from the region.</summary>
internal static class DynamicsSetting
{
    public static Setting Choice { get; } =
        new ChoiceSetting<SiteDynamics>(
            "dynamics",
            "whether the sites' departures from the region follow its coefficients, or the local ones",
            SiteDynamics.Common.Name(),
            SiteDynamics.Regional.Name()
        )
        {
            Kind = SettingKind.AmongSites,
        };

    public static SiteDynamics For(IReadOnlyDictionary<string, double> settings, int sites) =>
        sites > 1 ? (SiteDynamics)settings.Of(Choice) : SiteDynamics.Common;

    /// <summary>Setting a local coefficient asks for the dynamics that have it.</summary>
    public static Dictionary<string, double> Implied(
        IEnumerable<Setting> all,
        IReadOnlyDictionary<string, double> given
    )
    {
        bool setsLocal = all.Any(setting => setting.Kind == SettingKind.Local && given.ContainsKey(setting.Name));
        return setsLocal ? new() { [Choice.Name] = (int)SiteDynamics.Regional } : [];
    }
}
