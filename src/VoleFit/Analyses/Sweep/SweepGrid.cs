using VoleFit.Dynamics;
using VoleFit.Models;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>The cells of a sweep, and the model's skeleton in each. It refuses a sweep that cannot be run.</summary>
internal sealed class SweepGrid
{
    public const int MostRuns = 1_000_000;

    // What one run costs, for the refusal of too many.
    private const double RunsAMinute = 60_000;
    private const double BytesARun = 80;

    private readonly IDynamic model;
    private readonly Dictionary<string, double> given;

    /// <summary>With no runs yet. It knows where each cell lies.</summary>
    private readonly SweepRuns cells;

    public SweepGrid(IDynamic model, Options options)
    {
        options.Validate();
        this.model = model;
        given = Setting.Given(model.SkeletonSettings, options.Set);
        Axes = [.. options.TextsOf(Option.Vary).Select(vary => SweepAxis.Parse(model.SkeletonSettings, vary))];
        StartsEach = options.Starts ?? 1;
        RequireAxes(options);
        RequirePlane(options);
        Runs = CountRuns();
        cells = SweepRun.Gather(Axes, [], [], []);
    }

    public Axis[] Axes { get; }

    public int StartsEach { get; }

    public int Runs { get; }

    /// <summary>The settings that are not varied.</summary>
    public ModelSettings Fixed
    {
        get
        {
            Dictionary<string, double> all = model.Complete(model.SkeletonSettings, given);
            return model.Record(all.ExceptBy(AxisNames, setting => setting.Key));
        }
    }

    private IEnumerable<string> AxisNames => Axes.Select(axis => axis.Name);

    public Skeleton? SkeletonIn(int cell) => SkeletonAt(cells.At(cell));

    /// <summary>Null where these values of the axes cannot hold together with the rest.</summary>
    public Skeleton? SkeletonAt(double[] values)
    {
        Dictionary<string, double> settings = SettingsAt(values);
        try
        {
            return model.Skeleton(settings);
        }
        catch (InputException) when (Axes.Length > 0)
        {
            return null;
        }
    }

    /// <summary>If no cell has one, the model's refusal of the first is the sweep's.</summary>
    public Skeleton FirstSkeleton()
    {
        IEnumerable<Skeleton> possible = Enumerable.Range(0, Runs / StartsEach).Select(SkeletonIn).OfType<Skeleton>();
        return possible.FirstOrDefault() ?? model.Skeleton(SettingsAt(cells.At(0)));
    }

    private Dictionary<string, double> SettingsAt(double[] values)
    {
        var chosen = new Dictionary<string, double>(given);
        foreach ((Axis axis, double value) in Axes.Zip(values))
        {
            chosen[axis.Name] = value;
        }

        return model.Complete(model.SkeletonSettings, chosen);
    }

    private void RequireAxes(Options options)
    {
        bool drawsStarts = options.Has(Option.Starts);
        if (Axes.Length > 2 || (Axes.Length == 0 && !drawsStarts))
        {
            Phrase example = $"{Option.Vary.With("c=0.75:1:26")} {Option.Vary.With("s=1:9")}";
            throw new InputException(
                $"A sweep varies one or two parameters, as in {example}, or only the start, with {Option.Starts}.",
                Phrase.None
            );
        }

        string[] named = [.. AxisNames, .. given.Keys];
        foreach ((string name, int times) in named.CountBy(name => name))
        {
            if (times > 1)
            {
                throw new InputException($"{name} is given twice.", "Either set it or vary it, once.");
            }
        }

        bool namesStart = model.SkeletonSettings.Any(one => one.Kind == SettingKind.Start && named.Contains(one.Name));
        if (drawsStarts && namesStart)
        {
            throw new InputException(
                $"{Option.Starts} draws the start at random, so it cannot be set or varied too.",
                Phrase.None
            );
        }
    }

    private void RequirePlane(Options options)
    {
        if (options.IsOn(Option.Continuation) && !SweepAnalysis.CanContinue(model, options))
        {
            string needed = model.Plane is { } plane
                ? $"a sweep over {plane.First} and {plane.Second}"
                : "a smooth model, such as vole-weasel";
            throw new InputException($"{Option.Continuation} needs {needed}.", Phrase.None);
        }
    }

    private int CountRuns()
    {
        double runs = Axes.Aggregate((double)StartsEach, (product, axis) => product * axis.Values.Length);
        if (runs <= MostRuns)
        {
            return (int)runs;
        }

        throw new InputException(
            $"That is {Words.Count((long)runs, "run")}, past the limit of {Words.Count(MostRuns, "run")}. "
                + $"It would cost about {Words.Number(runs / RunsAMinute, 2)} minutes of one core, "
                + $"at a millisecond a run, and {Words.Number(runs * BytesARun / 1e6, 2)} MB of results.",
            "Take fewer points or starts, or sweep a part of the range at a time."
        );
    }
}
