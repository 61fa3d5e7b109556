using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit sweep</c>: a model's skeleton over a grid of one or two parameters, from one start or many.</summary>
internal static class SweepAnalysis
{
    public const int MostRuns = 1_000_000;
    public const string Invalid = "invalid";
    private const int Batch = 64, MostDrawn = 20_000;

    public static IReadOnlyList<Setting> SettingsOf(IDynamic model) => (model as MechanisticModel)?.Parameters ?? model.Settings;

    /// <summary>True if the sweep lies in the plane in which the model's cycles can be continued.</summary>
    public static bool CanContinue(IDynamic model, Options options) =>
        model.Plane is var (first, second) && (options.Vary ?? []).Select(vary => vary.Split('=')[0].Trim()).Order().SequenceEqual(new[] { first, second }.Order());

    public static Output Run(Options options, Work work)
    {
        IDynamic model = Catalogue.Find<IDynamic>(options.Model ?? "", "swept");
        IReadOnlyList<Setting> settings = SettingsOf(model);
        Dictionary<string, double> given = Setting.Given(settings, options.Set);
        Axis[] axes = [.. (options.Vary ?? []).Select(vary => Axis(settings, vary))];
        Skeleton? At(params double[] values)
        {
            Dictionary<string, double> all = model.Complete(settings, new Dictionary<string, double>(given.Concat(axes.Zip(values, (axis, value) => KeyValuePair.Create(axis.Name, value)))));
            try
            {
                return model.Skeleton(all);
            }
            catch (InputException) when (axes.Length > 0)
            {
                return null;
            }
        }

        int total = Require(model, axes, given, options), starts = options.Starts ?? 1;
        var sweep = new SweepRuns(axes, [], [], [], [], [], [], [], null);
        Skeleton first = Enumerable.Range(0, total / starts).Select(cell => At(sweep.At(cell))).OfType<Skeleton>().FirstOrDefault()
            ?? model.Skeleton(model.Complete(settings, given.Concat(axes.Select(axis => KeyValuePair.Create(axis.Name, axis.Values[0]))).ToDictionary()));
        double[][] from = [.. Enumerable.Range(0, options.Starts ?? 0).Select(i => first.RandomStart(options.Random().Branch(i)))];
        int[] batches = Shard.Of(options.Shard).Jobs((total + Batch - 1) / Batch);
        int drawn = axes.Length > 1 ? 0 : Math.Clamp(10 * MostDrawn / total, 1, 40);
        (int Run, Behaviour Behaviour, double[] Settled)[] runs = [.. work.Map(batches.Length, b =>
        {
            (int Run, Skeleton? Skeleton)[] some = [.. Enumerable.Range(batches[b] * Batch, Math.Min(Batch, total - (batches[b] * Batch))).Select(run => (run, At(sweep.At(run / starts))))];
            Queue<Orbit> orbits = new(model.Run([.. some.Where(one => one.Skeleton is not null).Select(one => (one.Skeleton!, from.Length > 0 ? from[one.Run % starts] : one.Skeleton!.Start))]));
            return Array.ConvertAll(some, one => one.Skeleton is null ? (one.Run, new(Invalid), []) : Summarise(one.Run, orbits.Dequeue(), drawn));
        }, "sweeping").SelectMany(batch => batch)];
        sweep = Gather(sweep with { Labels = first.Labels, Starts = [.. from.Select(start => first.Labels.Select((_, part) => first.Shown(start, part)).ToArray())] }, runs);
        ModelResult result = new ModelResult { Model = model.Name }.WithSettings(model, model.Complete(settings, given).Where(one => !axes.Any(axis => axis.Name == one.Key)));
        if (options.Continuation == true && Shard.Of(options.Shard).Part == 1)
        {
            bool swapped = axes[0].Name != model.Plane!.Value.First;
            (Axis across, Axis along) = swapped ? (axes[1], axes[0]) : (axes[0], axes[1]);
            (double low, double high) = (across.Values.Min(), across.Values.Max());
            result = result with
            {
                Bifurcations = new Continuation((a, b) => swapped ? At(b, a) : At(a, b), (low, high), (along.Values.Min(), along.Values.Max()))
                    .Run([.. ((double[])[0.05, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8]).Select(share => Words.Round(low + (share * (high - low)), 10))], work),
            };
        }

        return Finish(result with { Sweep = sweep }, options);
    }

    /// <summary>Outcomes are numbered in order of first appearance, so that merged shards match a single run.</summary>
    public static SweepRuns Gather(SweepRuns sweep, IReadOnlyList<(int Run, Behaviour Behaviour, double[] Settled)> runs)
    {
        List<string> names = [.. runs.Select(run => run.Behaviour.Outcome).Distinct()];
        return sweep with
        {
            Names = names,
            Runs = [.. runs.Select(run => (double)run.Run)],
            Outcome = [.. runs.Select(run => (double)names.IndexOf(run.Behaviour.Outcome))],
            DominantPeriod = [.. runs.Select(run => run.Behaviour.DominantPeriod ?? double.NaN)],
            Amplitude = [.. runs.Select(run => run.Behaviour.Amplitude ?? double.NaN)],
            Settled = sweep.Axes.Count > 1 ? null : [.. runs.Select(run => run.Settled)],
        };
    }

    public static Output Finish(ModelResult result, Options options)
    {
        SweepRuns sweep = result.Sweep!;
        int Count(string name) => sweep.Outcome.Count(outcome => sweep.Names[(int)outcome] == name);
        string[] warnings = [.. new[] { (Invalid, "have parameters that cannot hold together"), (Skeleton.SolverFailed, "could not be finished by the solver"), (Skeleton.Overflow, "overflowed") }
            .Where(kind => sweep.Names.Contains(kind.Item1)).Select(kind => $"{Words.Count(Count(kind.Item1), "run")} {kind.Item2}. Their outcome is \"{kind.Item1}\".")];
        result = result with { Warnings = warnings, Probabilities = sweep.Names.ToDictionary(name => name, name => Count(name) / (double)sweep.Runs.Length) };
        return new(new() { Command = "sweep", Seed = options.SeedOrDefault(), Options = options, Warnings = warnings, Results = [result] }, SweepTables.Of(result));
    }

    private static (int, Behaviour, double[]) Summarise(int run, Orbit orbit, int drawn)
    {
        Behaviour b = orbit.Skeleton.Describe(orbit);
        int count = b.Amplitude is null ? 0 : (int)Math.Min(Math.Min(drawn, orbit.Skeleton.Settled), b.Period ?? drawn);
        return (run, b with { DominantPeriod = Words.Round(b.DominantPeriod ?? double.NaN, 5), Amplitude = Math.Round(b.Amplitude ?? double.NaN, 5) },
            [.. Enumerable.Range(orbit.Length - count, count).Select(year => Words.Round(orbit.Abundance(year), 4))]);
    }

    private static int Require(IDynamic model, Axis[] axes, Dictionary<string, double> given, Options options)
    {
        OptionRules.Within("--starts", options.Starts, 1, MostRuns);
        double runs = axes.Aggregate((double)(options.Starts ?? 1), (product, axis) => product * axis.Values.Length);
        string? fault = axes.Length > 2 || (axes.Length == 0 && options.Starts is null) ? "A sweep varies one or two parameters, as in --vary c=0.75:1:26 --vary s=1:9, or only the start, with --starts."
            : axes.Select(axis => axis.Name).Concat(given.Keys).CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice ? $"{twice} is given twice. Either set it or vary it, once."
            : options.Starts is not null && axes.Select(axis => axis.Name).Concat(given.Keys).Any(name => name is "N0" or "x0" or "y0") ? "--starts draws the start at random, so it cannot be set or varied too."
            : options.Continuation == true && !CanContinue(model, options) ? $"--continuation needs {(model.Plane is var (first, second) ? $"a sweep over {first} and {second}" : "a smooth model, such as vole-weasel")}."
            : runs > MostRuns ? $"That is {Words.Count((long)runs, "run")}, past the limit of {Words.Count(MostRuns, "run")}. It would cost about {Words.Number(runs / 60_000, 2)} minutes of one core, at a millisecond a run, "
                + $"and {Words.Number(runs * 80 / 1e6, 2)} MB of results. Take fewer points or starts, or sweep a part of the range at a time."
            : null;
        return fault is null ? (int)runs : throw new InputException(fault);
    }

    /// <summary>FROM:TO:POINTS, or a list. Without POINTS, whole numbers go in steps of one and others take 41.</summary>
    private static Axis Axis(IReadOnlyList<Setting> settings, string vary)
    {
        (Setting setting, string text) = Setting.Named(settings, vary, "--vary", "c=0.75:1:26");
        string place = $"--vary {Words.Quote(vary)}";
        string[] parts = text.Split(':');
        if (setting.Choices is not null)
        {
            throw new InputException($"{place}: {setting.Name} is a word, and cannot be varied. Run a sweep for each, with --set.");
        }

        if (parts.Length == 1)
        {
            return new(setting.Name, setting.Meaning, [.. text.Split(',').Select(value => setting.Parse(value, place)).Distinct().Order()]);
        }

        (double from, double to) = (setting.Parse(parts[0], place), setting.Parse(parts[1], place));
        double points = parts.Length == 2 ? setting.Whole ? Math.Abs(to - from) + 1 : 41 : parts.Length == 3 ? Setting.Number(parts[2]) ?? 0 : 0;
        return points is not (>= 2 and <= MostRuns) || points % 1 != 0 || from == to ? throw new InputException($"{place} is not a range. Write FROM:TO:POINTS with two different ends and 2 to {Words.Count(MostRuns, "point")}, or a list with commas.")
            : new(setting.Name, setting.Meaning, [.. Enumerable.Range(0, (int)points).Select(i => setting.Check(Math.Round(Words.Round(from + ((to - from) * i / (points - 1)), 12), 14), place)).Order()]);
    }
}
