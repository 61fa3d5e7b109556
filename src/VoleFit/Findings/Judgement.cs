namespace VoleFit.Findings;

/// <summary>The answer to a yes-or-no question, in order from no to yes.</summary>
internal enum Certainty
{
    No,
    ProbablyNot,
    Unknown,
    Probably,
    Yes,
}

/// <summary>Which side of zero an estimate's 95% interval lies on, or which way a point estimate leans.</summary>
internal enum Leaning
{
    Unclear,
    For,
    Against,
}

/// <summary>What a fit says to a yes-or-no question.</summary>
internal abstract record Judgement
{
    public abstract Certainty Answer { get; }
}

/// <summary>From the share of the draws in which the answer is yes.</summary>
internal sealed record ByProbability(double Probability) : Judgement
{
    public override Certainty Answer =>
        Probability switch
        {
            >= Thresholds.Sure => Certainty.Yes,
            >= Thresholds.Likely => Certainty.Probably,
            > Thresholds.Unlikely => Certainty.Unknown,
            > 1 - Thresholds.Sure => Certainty.ProbablyNot,
            _ => Certainty.No,
        };
}

/// <summary>From least squares, which gives no probability. It can lean, but is never certain of anything.</summary>
internal sealed record ByEstimate(Leaning Leaning) : Judgement
{
    public override Certainty Answer => Certainty.Unknown;

    public static ByEstimate Of(bool holds) => new(holds ? Leaning.For : Leaning.Against);
}
