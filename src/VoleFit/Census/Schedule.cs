namespace VoleFit.Census;

/// <summary>When the censuses were taken.</summary>
internal enum Schedule
{
    /// <summary>Once a year.</summary>
    Yearly,

    /// <summary>Each spring and each fall.</summary>
    Seasonal,

    /// <summary>On given days, more often than twice a year.</summary>
    Dated,
}

internal static class Schedules
{
    /// <summary>How many slots a year has on an even grid. Dated censuses go by their month.</summary>
    public static int SlotsPerYear(this Schedule schedule) =>
        schedule switch
        {
            Schedule.Yearly => 1,
            Schedule.Seasonal => 2,
            _ => 12,
        };
}
