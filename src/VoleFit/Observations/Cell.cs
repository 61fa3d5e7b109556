namespace VoleFit.Observations;

/// <summary>What was seen at one site at one census.</summary>
/// <param name="Value">The catch or the index, or NaN if the site was not trapped.</param>
/// <param name="Effort">The expected value is effort × abundance.</param>
/// <param name="Limit">An index of zero means less than this.</param>
/// <param name="Offset">What a model that takes the value's log adds to it first.</param>
internal readonly record struct Cell(double Value, double Effort, double Limit = 0, double Offset = 0)
{
    public static Cell Untrapped => new(double.NaN, 1);

    public bool IsTrapped => !double.IsNaN(Value);

    /// <summary>The log abundance at which the expected value is the limit.</summary>
    public double LogLimit => Math.Log(Limit / Effort);

    /// <summary>The log abundance that a count points to. Half an animal is added, so that a zero has one.</summary>
    public double LogCatch => Math.Log((Value + 0.5) / Effort);

    /// <summary>The log abundance that a positive index points to.</summary>
    public double LogIndex => Math.Log(Value / Effort);
}
