using VoleFit.Census;
using VoleFit.Mechanism;
using VoleFit.Parameters;

namespace VoleFit.Models.Scenarios;

/// <summary>The parameters of a scenario, whether it is fitted or simulated.</summary>
internal static class ScenarioParameters
{
    public static Parameter SummerNoise { get; } = CommonParameters.OwnNoise(Season.Fall);

    public static Parameter WinterNoise { get; } = CommonParameters.OwnNoise(Season.Spring);

    public static Parameter UnseenSummerNoise { get; } = OfUnseen(SummerNoise);

    public static Parameter UnseenWinterNoise { get; } = OfUnseen(WinterNoise);

    public static Parameter ObservationError { get; } =
        new("sigma_obs", ParameterRole.ObservationScale, "observation error");

    public static Parameter SharedFraction { get; } =
        new("shared_fraction", ParameterRole.SharedNoise, "share of the noise variance that sites have in common");

    /// <summary>An effect, as season length × rate.</summary>
    public static Parameter Of(Effect effect) =>
        new(effect.Name(), ParameterRole.Coefficient, Meaning(effect))
        {
            Season = effect.IsInSummer() ? Season.Fall : Season.Spring,
        };

    private static Parameter OfUnseen(Parameter noise) =>
        noise with
        {
            Name = $"unseen_{noise.Name}",
            Meaning = $"{noise.Meaning}, unseen species",
        };

    private static string Meaning(Effect effect) =>
        effect switch
        {
            Effect.SummerResourceLimitation => "the resource limits itself in summer",
            Effect.SummerResourceEaten => "the consumer harms the resource in summer",
            Effect.SummerConsumerFed => "the resource feeds the consumer in summer",
            Effect.SummerConsumerLimitation => "the consumer limits itself in summer",
            Effect.WinterResourceLimitation => "the resource limits itself in winter",
            Effect.WinterResourceEaten => "the consumer harms the resource in winter",
            Effect.WinterConsumerFed => "the resource feeds the consumer in winter",
            _ => "the consumer limits itself in winter",
        };
}
