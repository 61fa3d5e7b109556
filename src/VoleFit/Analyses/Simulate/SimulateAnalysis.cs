using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Periodic;
using VoleFit.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit simulate</c>: runs a model forward and traps it, giving a census that <c>fit</c> reads.</summary>
internal static class SimulateAnalysis
{
    /// <summary>The model's own, and then those of the trapping.</summary>
    public static IReadOnlyList<Setting> SettingsOf(IRunnable model) =>
        model is ICensusSource
            ? [.. model.Settings.UnionBy(Trapping.Settings, setting => setting.Name)]
            : model.Settings;

    public static Output Run(Options options, CensusTable? like = null, Work? work = null)
    {
        options.Validate();
        IRunnable model = Catalogue.Find<IRunnable>(options.Model ?? "", "simulated");
        IReadOnlyList<Setting> known = SettingsOf(model);
        Dictionary<string, double> settings = model.Complete(known, Given(model, known, options));
        return (model, like) switch
        {
            (IFormula formula, _) => Calculate(formula, settings, like, options),
            (ICensusSource source, null) => Simulate(source, settings, options),
            (ICensusSource source, { } census) => FixedCheck.Run(
                source,
                settings,
                census,
                options,
                work ?? Work.Serial
            ),
            _ => throw new System.Diagnostics.UnreachableException(),
        };
    }

    private static Dictionary<string, double> Given(IRunnable model, IReadOnlyList<Setting> known, Options options)
    {
        Dictionary<string, double> given = Setting.Given(known, options.Set);
        if (options.SiteDynamics is not { } dynamics)
        {
            return given;
        }

        if (!known.Contains(DynamicsSetting.Choice))
        {
            throw new InputException($"{Option.Dynamics} does not apply to {model.Name}.", "Leave it out.");
        }

        if (given.GetValueOrDefault(DynamicsSetting.Choice.Name, (int)dynamics) != (int)dynamics)
        {
            throw new InputException($"{Option.Dynamics} and {Option.Set} name different dynamics.", "Give only one.");
        }

        given[DynamicsSetting.Choice.Name] = (int)dynamics;
        return given;
    }

    private static Output Calculate(
        IFormula formula,
        Dictionary<string, double> settings,
        CensusTable? like,
        Options options
    )
    {
        GrowthAllowed growth = formula.Calculate(settings, like is null ? null : Populations.Only(like, options));
        var result = new FormulaResult(RunRecord.Of(options, like, []), formula.Name, formula.Record(settings), growth);
        return Output.Of(result, []);
    }

    private static Output Simulate(ICensusSource model, Dictionary<string, double> settings, Options options)
    {
        Observation observation = Observation.ToSimulate(Measure.Count, options.Observation);
        int sites = options.SitesToSimulate ?? model.UsualSites;
        int years = options.YearsToSimulate;
        Skeleton? skeleton = (model as IDynamic)?.Skeleton(settings);

        List<Caution> cautions = [];
        List<ResultFile> files = [];
        CensusSummary? census = null;
        try
        {
            Panel panel = Trapping.Census(model, settings, observation, sites, years, options.Random());
            census = CensusSummary.Of(panel);
            files.Add(ResultFile.Census(new CensusTable("", "", [.. panel.ToRows()], panel.Measure)));
        }
        catch (InputException refusal) when (model.ReportsRunaways)
        {
            cautions.Add(new NoCensusWritten(refusal.Problems[0]));
        }

        Setting[] idle = IdleSettings(model, observation, sites, DynamicsSetting.For(settings, sites));
        foreach (Setting setting in idle.IntersectBy(options.Assignments.Select(one => one.Name), one => one.Name))
        {
            bool isLocal = setting.Kind == SettingKind.Local;
            cautions.Add(
                isLocal ? new IdleLocalSetting(setting.Name) : new IdleSetting(setting.Name, sites, observation.Name)
            );
        }

        SkeletonSummary? summary = null;
        if (skeleton is not null)
        {
            Orbit orbit = skeleton.Run(skeleton.Start);
            summary = SkeletonAnalysis.Summarise(orbit);
            files.Add(SkeletonAnalysis.Table(orbit));
        }

        ModelSettings used = model.Record(settings.ExceptBy(idle.Select(one => one.Name), one => one.Key));
        RunRecord run = RunRecord.Of(options, census: null, cautions);
        return Output.Of(new SimulationResult(run, model.Name, used, observation, census, summary), files);
    }

    private static Setting[] IdleSettings(
        ICensusSource model,
        Observation observation,
        int sites,
        SiteDynamics dynamics
    )
    {
        bool IsIdle(Setting setting) =>
            setting.Kind switch
            {
                SettingKind.AmongSites => sites == 1,
                SettingKind.Local => dynamics == SiteDynamics.Common,
                _ => Trapping.Ignores(setting, observation),
            };

        return [.. SettingsOf(model).Where(IsIdle)];
    }
}
