namespace VoleFit.Models;

/// <summary>What a command must know of a setting, beyond its range.</summary>
internal enum SettingKind
{
    Ordinary,

    /// <summary>Where a run begins. A sweep that draws its starts at random cannot use it.</summary>
    Start,

    /// <summary>Sets the level of abundance, which is otherwise matched to a census's.</summary>
    Level,

    /// <summary>Acts only where there are several sites.</summary>
    AmongSites,

    /// <summary>Acts only on several sites with regional dynamics.</summary>
    Local,

    /// <summary>Is in the units of the field, and so is idle in a run in scaled units.</summary>
    FieldUnit,
}
