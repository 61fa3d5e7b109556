using VoleFit.Census;
using VoleFit.Observations;

namespace VoleFit.Models.Mechanistic;

/// <summary>One series on the <see cref="Timeline"/>. A yearly census leaves every other step untrapped.</summary>
internal sealed class SteppedCensus
{
    private readonly Season yearlySeason;
    private readonly int? trainedUntil;

    /// <param name="panel">The census, of one site.</param>
    /// <param name="yearlySeason">When it was taken, if that was once a year.</param>
    /// <param name="trainedUntil">If given, nothing about a year from this one on comes from it or a later one.</param>
    public SteppedCensus(Panel panel, Season yearlySeason, int? trainedUntil)
    {
        Panel = panel;
        this.yearlySeason = yearlySeason;
        this.trainedUntil = trainedUntil;
        Cells = new Cell[Timeline.StepsPerYear * panel.Years];
        Array.Fill(Cells, Cell.Untrapped);
        for (int census = 0; census < panel.Censuses; census++)
        {
            double value = panel.Values[census];
            double limit = value == 0 ? KnownBefore(panel.Year(census)).Limit : 0;
            Cells[StepOf(census)] = new(value, panel.Efforts[census], limit);
        }
    }

    public Panel Panel { get; }

    /// <summary>One for each step.</summary>
    public Cell[] Cells { get; }

    /// <summary>The mean log abundance, as far as a prior may know it.</summary>
    public double Centre => KnownBefore(Panel.FirstYear).Centre;

    private bool IsSeasonal => Panel.Schedule == Schedule.Seasonal;

    public int StepOf(int census)
    {
        if (IsSeasonal)
        {
            return census;
        }

        int spring = Timeline.StepsPerYear * census;
        return yearlySeason == Season.Fall ? spring + 1 : spring;
    }

    public int YearOf(int step) => Panel.FirstYear + (step / Timeline.StepsPerYear);

    /// <summary>Such as "spring 1991", or the year alone for a yearly census.</summary>
    public string NameOf(int step)
    {
        Season season = Timeline.IsSpring(step) ? Season.Spring : Season.Fall;
        return IsSeasonal ? $"{season.Name()} {YearOf(step)}" : $"{YearOf(step)}";
    }

    private Panel KnownBefore(int year) =>
        trainedUntil is { } first ? Panel.Between(Panel.FirstYear, Math.Max(first, year)) : Panel;
}
