using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;

namespace VoleFit.Models.Mechanistic;

/// <summary>Independent runs that each find the posterior, by taking in the series one step at a time.</summary>
internal sealed class Exploration(MechanisticFit fit, RandomStream random, Work work)
{
    /// <summary>The points in a run's cloud of parameters.</summary>
    public const int Points = 400;

    private const int ParticlesPerPoint = 48;

    /// <summary>For each run and year, in a fit to past years.</summary>
    private const int PastDraws = 500;

    /// <summary>The two halves of a <see cref="PastFit"/>'s draws must be independent.</summary>
    private const int PastRuns = 2;

    private const int MostSettingsListed = 40;

    /// <summary>Tilts the filters that the runs start from now on. Those that they hold already stay plain.</summary>
    public double[][]? Tilts { get; set; }

    /// <summary>The runs, each with the whole series in.</summary>
    public ParticleSampler[] Run(int runs) => Run(runs, afterStep: null);

    /// <summary>The runs go through the series once, and are drawn from before each of these years.</summary>
    public PastFit[] Pasts(int[] years)
    {
        Dictionary<int, Snapshot[]>[] drawsByRun =
        [
            [],
            [],
        ];
        Run(PastRuns, DrawIfWanted);
        return Array.ConvertAll(years, year => new PastFit(fit, [.. drawsByRun[0][year], .. drawsByRun[1][year]]));

        void DrawIfWanted(int number, ParticleSampler run)
        {
            int nextYear = fit.Series.YearOf(run.Steps);
            if (Timeline.IsSpring(run.Steps) && years.Contains(nextYear))
            {
                RandomStream stream = random.Branch(FitBranch.Pasts).Branch(number).Branch(run.Steps);
                drawsByRun[number][nextYear] = LatestStates(run, stream);
            }
        }
    }

    private Snapshot[] LatestStates(ParticleSampler run, RandomStream stream) =>
        [
            .. run.Draw(PastDraws, stream)
                .Select(one => new Snapshot(fit.Free.Values(one.Point), one.Filter.Pick(stream))),
        ];

    private ParticleSampler[] Run(int runs, Action<int, ParticleSampler>? afterStep)
    {
        int steps = fit.Series.Cells.Length;
        var stage = new Stage.Named($"exploring {fit.Model.Name}");
        int stepsDone = 0;

        // Every run ends before a loss is reported, so that the message does not depend on the threads.
        var losses = new LostException?[runs];
        ParticleSampler[] samplers = work.Map(runs, RunOne);
        if (losses.OfType<LostException>().FirstOrDefault() is { } loss)
        {
            throw Refusal(loss);
        }

        return samplers;

        ParticleSampler RunOne(int number)
        {
            var run = new ParticleSampler(
                FilterAt,
                fit.Names.Count,
                ParticlesPerPoint,
                random.Branch(number),
                work.Cancellation
            );
            try
            {
                run.Start(Points);
                while (run.Steps < steps)
                {
                    run.Next();
                    afterStep?.Invoke(number, run);
                    work.Report(stage, Interlocked.Increment(ref stepsDone) / (double)(runs * steps));
                }
            }
            catch (LostException lost)
            {
                losses[number] = lost;
            }

            return run;
        }
    }

    private IFilter? FilterAt(double[] point, int particles, RandomStream stream)
    {
        if (fit.TryAt(fit.Free.Values(point)) is not { } plain)
        {
            return null;
        }

        NoisyProcess tilted = plain with { Tilts = Tilts };
        return tilted.Filter(particles, stream);
    }

    private InputException Refusal(LostException loss)
    {
        string model = fit.Model.Name;
        if (loss.IsAtStart)
        {
            return new(
                $"almost no parameters that the priors allow can hold together in {model}.",
                $"Widen {Option.Prior}, or change {Option.Set}."
            );
        }

        string measure = fit.Panel.Measure == Measure.Count ? "count" : "index";
        string value = Words.Number(fit.Series.Cells[loss.Step].Value, 8);
        IEnumerable<string> likeliest = fit
            .Free.All(fit.Free.Values(loss.Point))
            .Select(setting => $"{setting.Key} = {Words.Number(setting.Value, 3)}");
        return new(
            $"{model} cannot describe this census. "
                + $"The filter lost all its particles at {fit.Series.NameOf(loss.Step)}, "
                + $"where the {measure} was {value}. "
                + $"The likeliest parameters until then were {Words.List(likeliest, MostSettingsListed)}.",
            "Check that value, or allow more noise."
        );
    }
}
