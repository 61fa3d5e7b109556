using VoleFit.Mechanism;
using VoleFit.Parameters;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// The places in a scenario's vector of parameters: the free effects, the standard deviations of the noises and of the
/// observation error, and then the shared fraction if there are several sites.
/// </summary>
internal sealed class ScenarioLayout
{
    private const int AllEffects = 8;

    private readonly Scenario scenario;
    private readonly Effect[] effects;

    public ScenarioLayout(Scenario scenario, int sites)
    {
        this.scenario = scenario;
        effects = scenario.FreeEffects;
        HasSharedFraction = sites > 1;

        List<Parameter> parameters = [.. effects.Select(ScenarioParameters.Of)];
        parameters.AddRange(ScenarioParameters.SummerNoise, ScenarioParameters.WinterNoise);
        if (scenario.HasUnseenSpecies)
        {
            parameters.AddRange(ScenarioParameters.UnseenSummerNoise, ScenarioParameters.UnseenWinterNoise);
        }

        ObservationError = parameters.Count;
        parameters.Add(ScenarioParameters.ObservationError);
        if (HasSharedFraction)
        {
            parameters.Add(ScenarioParameters.SharedFraction);
        }

        Parameters = parameters;
    }

    public IReadOnlyList<Parameter> Parameters { get; }

    public int EffectCount => effects.Length;

    public int SummerNoise => EffectCount;

    public int WinterNoise => SummerNoise + 1;

    public int ObservationError { get; }

    /// <summary>The effects and the standard deviations, which are all positive.</summary>
    public int PositiveCount => ObservationError + 1;

    public bool HasSharedFraction { get; }

    public int SharedFraction => PositiveCount;

    private int UnseenSummerNoise => WinterNoise + 1;

    private int UnseenWinterNoise => UnseenSummerNoise + 1;

    /// <summary>Whether the parameter would change if the unseen species were measured in another unit.</summary>
    public bool DependsOnUnseenUnit(int place)
    {
        if (place < EffectCount)
        {
            return effects[place].IsBetweenSpecies();
        }

        return scenario.HasUnseenSpecies && (place == UnseenSummerNoise || place == UnseenWinterNoise);
    }

    /// <summary>Only the effects of the vector are read.</summary>
    public SeasonalMechanism Mechanism(ReadOnlySpan<double> values)
    {
        Span<double> all = stackalloc double[AllEffects];
        for (int place = 0; place < effects.Length; place++)
        {
            all[(int)effects[place]] = values[place];
        }

        return SeasonalMechanism.FromEffects(all);
    }

    public VoleSystem System(ReadOnlySpan<double> values)
    {
        (Matrix2 summer, Matrix2 winter) = scenario.WithVoleFirst(Mechanism(values));
        Matrix2 summerNoise = Variances(values, SummerNoise, UnseenSummerNoise);
        Matrix2 winterNoise = Variances(values, WinterNoise, UnseenWinterNoise);
        double shared = HasSharedFraction ? values[SharedFraction] : 0;
        return new(summer, winter, summerNoise, winterNoise, values[ObservationError], shared);
    }

    private Matrix2 Variances(ReadOnlySpan<double> values, int vole, int unseen)
    {
        double unseenSd = scenario.HasUnseenSpecies ? values[unseen] : 0;
        return Matrix2.Diagonal(values[vole] * values[vole], unseenSd * unseenSd);
    }
}
