using System.Diagnostics;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>What each kind of model adds to a fit, to and from results.json.</summary>
internal static class DetailsMapping
{
    private const string SeasonDistance = "season_distance";

    public static StoredEntry Add(StoredEntry entry, ModelDetails details) =>
        details switch
        {
            SeasonalDetails { HasFourLags: true } => entry,
            SeasonalDetails seasonal => entry with { Criteria = seasonal.Criteria },
            PairDetails pair => entry with { Criteria = pair.Criteria },
            AnnualDetails annual => entry with
            {
                Orders = annual.Orders.Count > 0 ? annual.Orders : null,
                Spectrum = annual.Spectrum,
            },
            SineDetails sine => entry with
            {
                Cases = CountsMapping.ToStored(sine.Counts),
                Values = ValuesOf(sine),
                Intervals = sine.Intervals,
            },
            MechanisticDetails mechanism => entry.With(mechanism.Fixed) with { Runs = mechanism.Runs },
            _ => throw new UnreachableException(),
        };

    /// <summary>The file has only the model's name, so this is where a name becomes a type again.</summary>
    public static ModelDetails From(StoredEntry entry, Options options) =>
        entry.Model switch
        {
            SeasonalModel.Id when options.Order == SeasonalSystem.FourLags => SeasonalDetails.OfFourLags,
            SeasonalModel.Id => new SeasonalDetails(CriteriaOf(entry)),
            AnnualModel.Id => AnnualOf(entry, options.OrderOrDefault),
            TwoSpeciesModel.Id => PairOf(entry),
            SineLogisticModel.Id => SineOf(entry),
            _ when entry.Source is not null => MechanismOf(entry),
            _ => throw NewerResult.Lacks($"the model {Words.Quote(entry.Model)}"),
        };

    private static IReadOnlyList<CriterionResult> CriteriaOf(StoredEntry entry)
    {
        IReadOnlyList<CriterionResult> criteria = Need(entry.Criteria, "criteria");
        bool wasSampled = entry.Sampler is not null;
        bool IsJudged(CriterionResult criterion) => (wasSampled ? criterion.Probability : criterion.Margin) is not null;

        Require(criteria.Count > 0 && criteria.All(IsJudged), "criteria");
        return criteria;
    }

    private static AnnualDetails AnnualOf(StoredEntry entry, int order)
    {
        Spectrum spectrum = Need(entry.Spectrum, "spectrum");
        RequireWhole(spectrum, "spectrum");
        Require(order is >= 1 and <= AnnualModel.MostOrder, "order");
        return new(order, entry.Orders ?? [], spectrum);
    }

    private static PairDetails PairOf(StoredEntry entry)
    {
        IReadOnlyList<CriterionResult> criteria = CriteriaOf(entry);
        bool IsJudged(Parameter entry) => criteria.Any(criterion => criterion.Key == entry.Name);

        Require(IsJudged(PairParameters.Beta.M12) && IsJudged(PairParameters.Beta.M21), "criteria");
        return new(IsSeasonal: IsJudged(PairParameters.Gamma.M12), criteria);
    }

    private static SineDetails SineOf(StoredEntry entry)
    {
        Dictionary<string, double> values = entry.Values ?? [];
        if (entry.LeastSquares is not null)
        {
            GrowthIntervals intervals = Need(entry.Intervals, "intervals");
            RequireLength(intervals.Rate.Length, "intervals", intervals.TimeOfYear, intervals.Density);
        }

        return new(CountsMapping.From(Need(entry.Cases, "cases")), FastestMapping.From(values))
        {
            Intervals = entry.LeastSquares is null ? null : entry.Intervals,
            SeasonDistance = values.TryGetValue(SeasonDistance, out double distance) ? distance : null,
        };
    }

    private static Dictionary<string, double>? ValuesOf(SineDetails sine)
    {
        Dictionary<string, double> values = FastestMapping.ToStored(sine.Fastest);
        if (sine.SeasonDistance is { } distance)
        {
            values[SeasonDistance] = distance;
        }

        return values.Count > 0 ? values : null;
    }

    private static MechanisticDetails MechanismOf(StoredEntry entry)
    {
        IReadOnlyList<RunSummary> runs = Need(entry.Runs, "runs");
        Require(runs.Count > 0 && runs.All(run => run.Medians.Count == runs[0].Medians.Count), "runs");
        return new(SettingsOf(entry), runs);
    }
}
