namespace VoleFit.Inference;

/// <summary>What a window of the warm-up improves. Each tunes the step as well.</summary>
internal enum Tuning
{
    /// <summary>The target's own coordinates, and the metric of the dense ones.</summary>
    Coordinates,

    /// <summary>The whole metric, now that the coordinates are frozen.</summary>
    Metric,

    StepOnly,
}

/// <summary>A stretch of the warm-up. What is learnt in it is put to use at its end.</summary>
/// <param name="End">The share of the warm-up that is over when it ends.</param>
/// <param name="Tunes">What it improves.</param>
/// <param name="IsEarly">The chain may still be far from the posterior, and its steps far too short.</param>
internal sealed record WarmUpWindow(double End, Tuning Tunes, bool IsEarly)
{
    public static IReadOnlyList<WarmUpWindow> Schedule { get; } =
    [
        new(End: 0.04, Tuning.Coordinates, IsEarly: true),
        new(End: 0.1, Tuning.Coordinates, IsEarly: true),
        new(End: 0.22, Tuning.Coordinates, IsEarly: true),
        new(End: 0.45, Tuning.Coordinates, IsEarly: false),
        new(End: 0.85, Tuning.Metric, IsEarly: false),
        new(End: 1, Tuning.StepOnly, IsEarly: false),
    ];

    /// <summary>Paths are cut short, to keep the warm-up cheap.</summary>
    public int MostSteps => IsEarly ? 24 : 128;

    /// <summary>The first third of an early window still remembers where it started.</summary>
    public bool LearnsFrom(int move, int moves) => Tunes != Tuning.StepOnly && (!IsEarly || move >= moves / 3);
}
