using System.Text.Json.Serialization;

namespace VoleFit.Summaries;

/// <summary>A probability from draws, or the margin at a point estimate: positive where the criterion holds.</summary>
internal sealed record CriterionResult(
    string Scenario,
    string Key,
    string Meaning,
    string Condition,
    double? Probability = null,
    double? Margin = null
)
{
    /// <summary>At the point estimate.</summary>
    [JsonIgnore]
    public bool Holds => Margin > 0;
}

/// <summary>What four coefficients fix of the mechanism, as rates a year.</summary>
internal sealed record MechanismResult(
    [property: JsonPropertyName("a_w1")] double WinterLimitation,
    IReadOnlyList<RhoRange> Rho,
    Dictionary<string, Isoclines> Isoclines
);

/// <summary>A range of rho that suits vegetation, with the vole's self-limitation at its two ends. An open end is NaN.</summary>
internal sealed record RhoRange(
    double Low,
    double High,
    [property: JsonPropertyName("b_s1")] double[] SummerLimitation,
    [property: JsonPropertyName("b_w1")] double[] WinterLimitation
);

/// <summary>The fall-to-fall matrix, and the power of N to which P is proportional along each isocline.</summary>
internal sealed record Isoclines(
    double Beta11,
    double Beta12,
    double Beta21,
    double Beta22,
    double Resource,
    double Consumer,
    double? Rho = null
);
