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
