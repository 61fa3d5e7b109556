using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Models;

/// <summary>A model that <c>simulate</c> can run.</summary>
internal interface IRunnable : IModel
{
    IReadOnlyList<Setting> Settings { get; }

    /// <summary>Values for settings that were not given, where those follow from the ones that were.</summary>
    Dictionary<string, double> Implied(IReadOnlyDictionary<string, double> given) => [];
}

/// <summary>A model with a deterministic skeleton: all that a sweep needs.</summary>
internal interface IDynamic : IRunnable
{
    /// <summary>The settings that a sweep takes.</summary>
    IReadOnlyList<Setting> SkeletonSettings => Settings;

    /// <summary>The two parameters in whose plane cycles can be continued, if the skeleton is smooth.</summary>
    (string First, string Second)? Plane => null;

    /// <summary>Refuses settings that are each in range but cannot hold together.</summary>
    Skeleton Skeleton(IReadOnlyDictionary<string, double> settings);

    /// <summary>A few runs at once, which a model may put in vector lanes.</summary>
    Orbit[] Run(IReadOnlyList<(Skeleton Skeleton, double[] Start)> runs) =>
        [.. runs.Select(run => run.Skeleton.Run(run.Start))];
}

/// <summary>A model whose result is a growth rate.</summary>
internal interface IFormula : IRunnable
{
    /// <summary>With a census, also the fastest increase in that.</summary>
    GrowthAllowed Calculate(IReadOnlyDictionary<string, double> settings, Panel? like);
}

/// <summary>A model that can write a census.</summary>
internal interface ICensusSource : IRunnable
{
    int UsualSites => 8;

    /// <summary>A run is a result even where no census could hold it.</summary>
    bool ReportsRunaways => false;

    /// <summary>The true log abundance of every cell of a new design, whose values are still blank.</summary>
    (Panel Design, double[] LogAbundance) Simulate(
        IReadOnlyDictionary<string, double> settings,
        string[] sites,
        int years,
        RandomStream random
    );

    /// <summary>True log abundance in every cell of a real census, from a new run. A yearly one is taken in fall.</summary>
    double[] Like(IReadOnlyDictionary<string, double> settings, Panel census, RandomStream random)
    {
        (Panel design, double[] logs) = Simulate(settings, census.Sites, census.Years, random);
        if (design.Schedule == census.Schedule)
        {
            return logs;
        }

        if (design.Schedule == Schedule.Seasonal && census.Schedule == Schedule.Yearly)
        {
            return [.. logs.Where((_, cell) => design.SeasonOf(design.CensusOf(cell)) == Season.Fall)];
        }

        string kind = census.Schedule == Schedule.Dated ? "dated" : "spring and fall";
        throw new InputException($"{Name} does not give {kind} censuses, so it cannot be checked against this one.");
    }
}

internal static class RunnableModels
{
    /// <summary>Every setting's value: as given, as the given ones imply, or its default.</summary>
    public static Dictionary<string, double> Complete(
        this IRunnable model,
        IReadOnlyList<Setting> settings,
        IReadOnlyDictionary<string, double> given
    ) => Setting.With(settings, given.UnionBy(model.Implied(given), one => one.Key).ToDictionary());

    /// <summary>The values that a model ran with, as a result keeps them.</summary>
    public static ModelSettings Record(this IRunnable model, IEnumerable<KeyValuePair<string, double>> values)
    {
        var recorded = new ModelSettings([], [], model.Source);
        foreach ((string name, double value) in values)
        {
            if (model.Settings.FirstOrDefault(one => one.Name == name) is { Choices: not null } choice)
            {
                recorded.Choices[name] = choice.Text(value);
            }
            else
            {
                recorded.Numbers[name] = value;
            }
        }

        return recorded;
    }
}
