namespace VoleFit.Summaries;

/// <summary>
/// The widths of the priors at which the evidence test is run, to see whether its verdict rests on them.
/// </summary>
internal enum PriorScale
{
    Chosen,
    Half,
    Double,
}
