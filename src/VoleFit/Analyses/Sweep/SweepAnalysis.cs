using VoleFit.Dynamics;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit sweep</c>: a model's skeleton over a grid of one or two parameters, from one start or many.</summary>
internal static class SweepAnalysis
{
    /// <summary>The runs that go to a model together, so that it can put them in vector lanes.</summary>
    private const int Batch = 64;

    // A bifurcation diagram shows up to so many settled years of each run, and about so many in all.
    private const int MostSettledEach = 40;
    private const int MostSettled = 200_000;

    /// <summary>Where along the plane's first parameter cycles are sought, as shares of its range.</summary>
    private static readonly double[] Slices = [0.05, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8];

    public static IReadOnlyList<Setting> SettingsOf(IDynamic model) => model.SkeletonSettings;

    /// <summary>True if the sweep lies in the plane in which the model's cycles can be continued.</summary>
    public static bool CanContinue(IDynamic model, Options options)
    {
        if (model.Plane is not var (first, second))
        {
            return false;
        }

        string[] varied = [.. options.Variations.Select(variation => variation.Name)];
        return varied.Length == 2 && varied.Contains(first) && varied.Contains(second);
    }

    public static Output Run(Options options, Work work)
    {
        IDynamic model = Catalogue.Find<IDynamic>(options.Model ?? "", "swept");
        return Finish(options, model.Name, Map(model, options, work));
    }

    public static SweepMap Map(IDynamic model, Options options, Work work)
    {
        var grid = new SweepGrid(model, options);
        Skeleton first = grid.FirstSkeleton();
        IEnumerable<int> startNumbers = Enumerable.Range(0, options.Starts ?? 0);
        double[][] starts = [.. startNumbers.Select(start => first.RandomStart(options.Random().Branch(start)))];
        int[] batches = options.Part.Jobs((grid.Runs + Batch - 1) / Batch);
        SweepRun[][] runs = work.Map(batches.Length, job => RunBatch(model, grid, starts, batches[job]), "sweeping");

        double[][] shownStarts = Array.ConvertAll(starts, start => Shown(first, start));
        SweepRuns sweep = SweepRun.Gather(grid.Axes, first.Labels, shownStarts, [.. runs.SelectMany(batch => batch)]);

        // The curves are no part of any run, so the first shard follows them.
        bool continues = options.IsOn(Option.Continuation) && options.Part.Part == 1;
        return new(grid.Fixed, sweep, continues ? Continue(model, grid, work) : null);
    }

    public static Output Finish(Options options, string model, SweepMap map)
    {
        RunRecord run = RunRecord.Of(options, census: null, FailedRuns.Among(map.RunsByOutcome()));
        return Output.Of(new SweepResult(run, model, map), SweepTables.Of(map));
    }

    private static double[] Shown(Skeleton skeleton, double[] state) =>
        [.. Enumerable.Range(0, skeleton.Labels.Count).Select(part => skeleton.Shown(state, part))];

    private static SweepRun[] RunBatch(IDynamic model, SweepGrid grid, double[][] starts, int batch)
    {
        int first = batch * Batch;
        List<SweepRun> runs = [];
        List<int> numbers = [];
        List<(Skeleton Skeleton, double[] Start)> possible = [];
        foreach (int run in Enumerable.Range(first, Math.Min(Batch, grid.Runs - first)))
        {
            (int cell, int start) = Math.DivRem(run, grid.StartsEach);
            if (grid.SkeletonIn(cell) is { } skeleton)
            {
                numbers.Add(run);
                possible.Add((skeleton, starts.Length > 0 ? starts[start] : skeleton.Start));
            }
            else
            {
                runs.Add(new(run, Outcome.Invalid.Name, double.NaN, double.NaN, Settled: []));
            }
        }

        int settledEach = grid.Axes.Length > 1 ? 0 : Math.Clamp(MostSettled / grid.Runs, 1, MostSettledEach);
        runs.AddRange(numbers.Zip(model.Run(possible), (number, orbit) => SweepRun.Of(number, orbit, settledEach)));
        return [.. runs.OrderBy(run => run.Number)];
    }

    private static Bifurcations Continue(IDynamic model, SweepGrid grid, Work work)
    {
        bool isSwapped = grid.Axes[0].Name != model.Plane?.First;
        double[] across = grid.Axes[isSwapped ? 1 : 0].Values;
        double[] along = grid.Axes[isSwapped ? 0 : 1].Values;
        double low = across.Min();
        double high = across.Max();

        Skeleton? At(double first, double second) => grid.SkeletonAt(isSwapped ? [second, first] : [first, second]);

        double[] slices = Array.ConvertAll(Slices, share => Words.Round(low + (share * (high - low)), 10));
        return new Continuation(At, (low, high), (along.Min(), along.Max())).Run(slices, work);
    }
}
