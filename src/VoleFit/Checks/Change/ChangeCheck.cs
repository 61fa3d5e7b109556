using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>Asks whether a census has changed more than the fitted model's replicates do, which never change.</summary>
internal static class ChangeCheck
{
    private const int Replicates = 200;

    /// <summary>Null for a census that is too short to ask it of.</summary>
    public static Change? Run(ISimulator model, IReadOnlyList<Snapshot> draws, RandomStream random, Work work)
    {
        Panel panel = model.CatchFactors.Corrected(model.Panel, draws);
        var census = YearlySeries.Of(panel);
        bool isLongEnough =
            panel.Years >= Thresholds.YearsForChange && census.TrappedYears >= Thresholds.TrappedYearsForChange;
        if (!isLongEnough || ChangePoint.Of(census) is not { } change)
        {
            return null;
        }

        var retrapping = new Retrapping(model);
        Snapshot[] some = Stats.Thin(draws, Replicates);
        YearlySeries Replicate(int i) => YearlySeries.Of(panel, retrapping.Draw(some[i], random.Branch(i)).Recording);
        YearlySeries[] replicates = work.Map(some.Length, Replicate);

        int first = panel.FirstYear;
        ChangeYear YearOf(Func<Turn, int> yearOf) =>
            new(
                first + yearOf(change.Likeliest),
                first + change.Quantile(yearOf, 0.025),
                first + change.Quantile(yearOf, 0.975)
            );

        (int split, int? back, _) = change.Likeliest;
        return new(
            change.LogBayesFactor,
            PValue: change.LogBayesFactor > 0 ? ShareChangingAsMuch(replicates, change, work) : null,
            YearOf(turn => turn.Year),
            census.Amplitude(..split),
            census.Amplitude(split..(back ?? census.Years)),
            WindowStatistics.Of(census, replicates, first),
            Wavelet.Of(census.Values, first)
        )
        {
            Return = back is null ? null : YearOf(turn => turn.Return ?? census.Years),
        };
    }

    private static double ShareChangingAsMuch(YearlySeries[] replicates, ChangePoint census, Work work)
    {
        bool ChangesAsMuch(int i) => ChangePoint.Of(replicates[i])?.LogBayesFactor >= census.LogBayesFactor;
        int asMuch = work.Map(replicates.Length, ChangesAsMuch, "looking for a change").Count(changes => changes);
        return (asMuch + 1.0) / (replicates.Length + 1);
    }
}
