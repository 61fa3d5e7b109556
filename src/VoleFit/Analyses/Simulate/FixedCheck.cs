using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit simulate NAME --like FILE</c>: checks fixed parameters against a census, without fitting.</summary>
internal sealed class FixedCheck : ISimulator
{
    /// <summary>The replicates have the branches from 0 up.</summary>
    private const int LevelStream = -1;

    private const int RunsForLevel = 50;

    private readonly ICensusSource model;
    private readonly Dictionary<string, double> settings;

    /// <summary>Added to the model's log abundance.</summary>
    private readonly double shift;

    private FixedCheck(ICensusSource model, Dictionary<string, double> settings, Panel panel, Options options)
    {
        this.model = model;
        this.settings = settings;
        Panel = panel;
        Observation = Observation.ToSimulate(panel.Measure, options.Observation);

        // An index has no natural unit, so the level is matched to the census's unless the user gave it.
        bool levelIsGiven = panel.Schedule == Schedule.Dated || options.Assignments.Any(SetsLevel);
        shift = levelIsGiven ? 0 : panel.Centre - UsualLevel(options.Random().Branch(LevelStream));
    }

    public Panel Panel { get; }

    public Observation Observation { get; }

    public static Output Run(
        ICensusSource model,
        Dictionary<string, double> settings,
        CensusTable census,
        Options options,
        Work work
    )
    {
        if (options.Has(Option.SiteCounts) || options.Has(Option.Durations))
        {
            throw new InputException(
                $"{Option.Like} takes the sites and years from its file.",
                $"Leave out {Option.SiteCounts} and {Option.Durations}."
            );
        }

        Analysed<CheckedPopulation> CheckOne(CensusTable population, Work itsWork)
        {
            bool pools = model is IFittable { Pools: true };
            Panel panel = Panel.Of(pools ? population.Pooled() : population, options.Offset);
            CheckedPopulation result = new FixedCheck(model, settings, panel, options).Check(options.Random(), itsWork);
            return new(pools ? result with { Cautions = [.. CensusCautions.OfPooling(population)] } : result, panel);
        }

        AnalysedCensus<CheckedPopulation> all = Populations.Analyse(census, options, work, CheckOne);
        ResultFile[] files =
        [
            ResultFile.Census(census),
            SummaryTable.Of([]),
            AbundanceTable.Of(all.Populations.Select(SeriesOf)),
        ];
        return Output.Of(new FixedCheckResult(all.Run, model.Name, all.Results), files);
    }

    public double ObservationScale(double[] parameters) => Observation.ScaleFrom(settings);

    public double[] Rerun(Snapshot draw, RandomStream random) =>
        Array.ConvertAll(model.Like(settings, Panel, random), log => log + shift);

    private static AbundanceSeries SeriesOf(Analysed<CheckedPopulation> population) =>
        new(population.Result.Name, population.Result.Census.Abundance, population.Panel);

    private bool SetsLevel(Assignment assignment) =>
        model.Settings.Any(setting => setting.Name == assignment.Name && setting.Kind == SettingKind.Level);

    private double UsualLevel(RandomStream random)
    {
        double MeanOfRun(int run) => Stats.KnownMean(model.Like(settings, Panel, random.Branch(run)));

        return Stats.Median(Enumerable.Range(0, RunsForLevel).Select(MeanOfRun));
    }

    private CheckedPopulation Check(RandomStream random, Work work)
    {
        Variation.Require(Panel);

        // The parameters are fixed, so every replicate starts from the same empty draw.
        Snapshot[] draws = [.. Enumerable.Repeat(new Snapshot([], []), FitChecks.Replicates)];
        PredictiveChecks checks = PredictiveCheck.Run(this, draws, random, work);
        ModelSettings used = model.Record(settings.Where(setting => setting.Key != Trapping.Effort.Name));
        string factor = Words.Number(Math.Exp(shift), 3);
        string rescaled = $"The model's abundance was multiplied by {factor}, to match the census's mean.";
        return new(used, Observation, CensusSummary.Of(Panel), checks, shift == 0 ? [] : [rescaled]);
    }
}
