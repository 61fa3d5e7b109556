using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit simulate NAME --like FILE</c>: checks fixed parameters against a census, without fitting.</summary>
internal sealed class FixedCheck : ISimulator
{
    private readonly ICensusSource model;
    private readonly Dictionary<string, double> settings;
    private readonly double shift;

    private FixedCheck(ICensusSource model, Dictionary<string, double> settings, Panel panel, Options options)
    {
        (this.model, this.settings, Panel, Observation) = (model, settings, panel, Observation.For(panel.Measure, options.Observation));

        // An index has no natural unit, so the level is matched to the census's unless the user gave it.
        bool levelGiven = panel.Dates is not null || (options.Set ?? []).Any(one => one.StartsWith("scale", StringComparison.Ordinal) || one.StartsWith("mean", StringComparison.Ordinal));
        shift = levelGiven ? 0 : panel.Centre - Stats.Median(Enumerable.Range(0, 50).Select(i => Stats.KnownMean(model.Like(settings, panel, options.Random().Branch(-1).Branch(i)))));
    }

    public Panel Panel { get; }

    public Observation Observation { get; }

    public static Output Run(ICensusSource model, Dictionary<string, double> settings, CensusTable census, Options options, Work work)
    {
        if (options.SiteCounts is not null || options.Durations is not null)
        {
            throw new InputException("--like takes the sites and years from its file. Leave out --site-counts and --durations.");
        }

        return Populations.Analyse("simulate", census, options, work, (part, partWork) =>
        {
            CensusTable used = model is IFittable { Pools: true } ? part.Pooled() : part;
            var check = new FixedCheck(model, settings, Panel.Of(used, options.Offset), options);
            Cautions.RequireVariation(check.Panel);
            (Dictionary<string, Check> checks, Replicates replicates) = PredictiveCheck.Run(check, [.. Enumerable.Repeat(new Snapshot([], []), StateSpaceFit.Replicates)], options.Random(), partWork);
            return new(Populations.Describe(model.Name, check.Panel).WithSettings(model, settings.Where(one => one.Key != "effort")) with
            {
                Observation = check.Observation.Name,
                Checks = checks,
                Replicates = replicates,
                Remarks = check.shift == 0 ? [] : [$"The model's abundance was multiplied by {Words.Number(Math.Exp(check.shift), 3)}, to match the census's mean."],
                Warnings = [.. Cautions.Pooling(part, used)],
            }, check.Panel);
        });
    }

    public double ObservationScale(double[] parameters) => Observation == Observation.NegativeBinomial ? 1 / Math.Sqrt(settings["k"]) : settings["sigma_obs"];

    public double[] Rerun(Snapshot draw, RandomStream random) => Array.ConvertAll(model.Like(settings, Panel, random), log => log + shift);
}
