using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Mechanistic;

/// <summary>A model that is a <see cref="Process"/>. It needs to give no more than that, its settings and its priors.</summary>
internal abstract class MechanisticModel : IDynamic, ICensusSource, IFittable
{
    /// <summary>Noisy years before the first census, so that a run forgets its start.</summary>
    public const int BurnIn = 6;

    public abstract string Name { get; }

    public abstract string Description { get; }

    /// <summary>The paper, as a reference.</summary>
    public abstract string Source { get; }

    public abstract IReadOnlyList<Setting> Parameters { get; }

    /// <summary>The parameters that a fit frees unless told otherwise.</summary>
    public abstract IReadOnlyList<(string Name, Prior Prior)> Free { get; }

    public virtual (string First, string Second)? Plane => null;

    public int UsualSites => 1;

    public bool Pools => true;

    public IReadOnlyList<string> Takes => ["--set"];

    public IReadOnlyList<string> Coefficients => [.. Parameters.Select(setting => setting.Name)];

    public IReadOnlyList<Setting> Settings => field ??=
    [
        .. Parameters,
        new("sigma", "process noise in the census: the standard deviation of log abundance that a year adds", 0.3, 0, 5),
        new("scale", "catch per unit effort for each unit of the model's abundance", Words.Round(0.1 / Build(Setting.Resolve(Parameters, [])).Typical, 1), 1e-12, 1e12),
    ];

    public abstract Process Build(IReadOnlyDictionary<string, double> settings);

    public virtual Dictionary<string, double> Implied(IReadOnlyDictionary<string, double> given) => [];

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) => Build(settings);

    public virtual Orbit[] Run(IReadOnlyList<(Skeleton Skeleton, double[] Start)> runs) => [.. runs.Select(run => run.Skeleton.Run(run.Start))];

    /// <summary>Log abundance in spring and fall of each year of a noisy run, in the model's units.</summary>
    public static double[] NoisyRun(Process process, double sigma, int years, RandomStream random)
    {
        double[] state = process.Start, logs = new double[2 * years];
        process.Scatter(state, random);
        for (int k = 1 - (2 * BurnIn); k < logs.Length; k++)
        {
            bool summer = (k & 1) == 1;
            process.Place(state, logs[Math.Max(k, 0)] = process.Expect(state, summer) + (process.NoiseSd(sigma, summer) * random.Normal()));
        }

        return logs;
    }

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        Panel panel = panels[0];
        string? fault = panel.Dates is not null ? $"{Name} needs yearly censuses, or spring and fall ones, and these are dated. Say which months make each season with --season-months."
            : panel.Trapped < 8 * panel.PerYear ? $"there are too few years to fit: {Words.Count(panel.Trapped, "census", "censuses")}. {Name} needs {8 * panel.PerYear}."
            : Observation.For(panel.Measure, options.Observation) == Observation.Exact ? $"{Name} needs a noisy observation model. Leave out --observation exact."
            : options.Method == "least-squares" ? $"{Name} has no least-squares fit. Leave out --method." : null;
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }

    public ModelResult LeastSquares(ModelResult result, IReadOnlyList<Panel> panels, Options options) => result;

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options) => new MechanisticFit(this, panels[0], options);

    public PastFit[] Pasts(IReadOnlyList<Panel> panels, Options options, int[] years, RandomStream random, Work work) => new MechanisticFit(this, panels[0], options, years[0]).Pasts(years, random, work);

    public ModelResult Findings(ModelResult result, Posterior posterior, Options options) => result;

    /// <summary>All sites trap one regional population.</summary>
    public (Panel Design, double[] LogAbundance) Simulate(IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random)
    {
        Panel design = Panel.Empty(sites, PeriodicSimulation.FirstYear, 2, 2 * years, Measure.Count);
        double[] logs = NoisyRun(Build(settings), settings["sigma"], years, random);
        return (design, [.. design.Values.Select((_, cell) => logs[cell % logs.Length] + Math.Log(settings["scale"]))]);
    }
}
