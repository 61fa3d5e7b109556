using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// A mechanistic model of one series. <see cref="MechanisticSampler"/> draws from its posterior, and
/// <see cref="PathLayout"/> says what a draw's states are.
/// </summary>
internal sealed class MechanisticFit : IFittedModel
{
    private const int AmplitudeYears = 60;

    /// <summary>
    /// With <paramref name="trainedUntil"/>, the prior and each year's detection limit come from earlier years alone.
    /// </summary>
    public MechanisticFit(MechanisticModel model, Panel panel, Options options, int? trainedUntil = null)
    {
        Model = model;
        Observation = Observation.For(panel.Measure, options.Observation);
        Season yearlySeason = options.Season is { } season ? Seasons.Named(season) : Season.Fall;
        Series = new(panel, yearlySeason, trainedUntil);
        Layout = new(Series);
        Free = new(model, Observation, Series.Centre, options);
    }

    public MechanisticModel Model { get; }

    public Observation Observation { get; }

    public SteppedCensus Series { get; }

    public PathLayout Layout { get; }

    public FreeParameters Free { get; }

    public Panel Panel => Series.Panel;

    public IReadOnlyList<string> Names => Free.Names;

    public IReadOnlyList<Parameter> Parameters => Free.Parameters;

    public IReadOnlyList<Prior> Priors => Free.Priors;

    public double UsualStep => 1.0 / Panel.PerYear;

    /// <summary>The model at these values of its free parameters, or null where the prior is cut.</summary>
    public NoisyProcess? TryAt(double[] values) => Free.TryBuild(values, Series.Cells);

    /// <summary>The model at a draw from its posterior.</summary>
    public NoisyProcess At(double[] values)
    {
        if (TryAt(values) is not { } noisy)
        {
            throw new ArgumentException($"The prior of {Model.Name} does not allow these values.", nameof(values));
        }

        return noisy;
    }

    public double ObservationScale(double[] parameters) => Free.ObservationScale(Free.All(parameters));

    public Posterior Sample(int chains, int? draws, RandomStream random, Work work) =>
        MechanisticSampler.Sample(this, chains, draws, random, work);

    /// <summary>Fits to the censuses before each of these years.</summary>
    public PastFit[] Pasts(int[] years, RandomStream random, Work work) =>
        new Exploration(this, random, work).Pasts(years);

    /// <summary>What the skeleton does under each of some draws.</summary>
    public IReadOnlyList<SkeletonFate> Fates(Posterior posterior, Work work) =>
        SkeletonFates.Of(this, posterior.Snapshots, work);

    /// <summary>The values of the settings that were not fitted.</summary>
    public Dictionary<string, double> FixedSettings(Posterior posterior) =>
        Free.All(posterior.Rows[0]).Where(setting => !Names.Contains(setting.Key)).ToDictionary();

    /// <summary>What each independent run found.</summary>
    public RunSummary[] Runs(Posterior posterior)
    {
        var runs = new RunSummary[posterior.LogEvidences.Length];
        for (int run = 0; run < runs.Length; run++)
        {
            Range own = (run * posterior.DrawsPerChain)..((run + 1) * posterior.DrawsPerChain);
            Dictionary<string, double> medians = [];
            foreach (string name in Names)
            {
                medians.Add(name, Stats.Median(posterior[name][own]));
            }

            runs[run] = new(posterior.LogEvidences[run], posterior.Particles, medians);
        }

        return runs;
    }

    /// <summary>The standard deviation of log10 abundance from year to year, in a noisy run.</summary>
    public double Amplitude(double[] parameters)
    {
        // The seed comes from the draw, so that a draw always has the same amplitude.
        var random = new RandomStream((long)(1e9 * parameters[^1]));
        NoisyProcess noisy = At(parameters);
        double[] logs = NoisyRun.Of(noisy.Process, noisy.Sigma, AmplitudeYears, random);
        double springVariance = Stats.Variance([.. logs.Where((_, step) => Timeline.IsSpring(step))]);
        double fallVariance = Stats.Variance([.. logs.Where((_, step) => !Timeline.IsSpring(step))]);
        return Math.Sqrt((springVariance + fallVariance) / 2) / Math.Log(10);
    }

    public double State(Snapshot draw, int cell) => PathLayout.LogAbundance(draw, cell);

    /// <summary>
    /// A replicate has a start of its own, since the model does not ask where the real population began.
    /// </summary>
    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        NoisyProcess noisy = At(draw.Parameters);
        double[] logs = NoisyRun.Of(noisy.Process, noisy.Sigma, Panel.Years, random);
        var replicate = new double[Panel.Censuses];
        for (int census = 0; census < replicate.Length; census++)
        {
            replicate[census] = logs[Series.StepOf(census)] + noisy.LogScale;
        }

        return replicate;
    }

    public double[] Residuals(Snapshot draw)
    {
        NoisyProcess noisy = At(draw.Parameters);
        var residuals = new double[Panel.Censuses];
        for (int census = 0; census < residuals.Length; census++)
        {
            int step = Series.StepOf(census);
            if (step == 0)
            {
                residuals[census] = double.NaN;
                continue;
            }

            double[] before = Layout.StateAt(draw, noisy.Process, step - 1);
            double expected = noisy.Process.Expect(before, Timeline.PartEndingAt(step));
            residuals[census] = PathLayout.LogAbundance(draw, census) - noisy.LogScale - expected;
        }

        return residuals;
    }

    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random)
    {
        NoisyProcess noisy = At(draw.Parameters);
        double[] state = PathLayout.LastState(draw, noisy.Process);
        var logs = new double[future.Censuses];
        int census = 0;
        for (int step = 0; census < logs.Length; step++)
        {
            YearPart part = Timeline.PartEndingAt(step);
            double mean = noisy.LogScale + noisy.Process.Expect(state, part);
            double sd = noisy.NoiseSd(part);
            bool isCensus = Series.StepOf(census) == step;
            double log = isCensus ? place(census, mean, sd) : mean + (sd * random.Normal());
            noisy.Process.Place(state, log - noisy.LogScale);
            if (isCensus)
            {
                logs[census] = log;
                census++;
            }
        }

        return logs;
    }
}
