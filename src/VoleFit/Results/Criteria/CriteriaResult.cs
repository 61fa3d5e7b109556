using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>criteria</c>.</summary>
internal sealed record CriteriaResult(RunRecord Run, IReadOnlyList<CoefficientSet> Sets) : CommandResult(Run)
{
    public override StoredResult ToStored() => CriteriaMapping.ToStored(this);
}

/// <summary>Four published coefficients, and what follows from them.</summary>
/// <param name="Name">Its row's, if it comes from a table.</param>
/// <param name="Coefficients">The estimates.</param>
/// <param name="Errors">Their standard errors, if they were given.</param>
/// <param name="Criteria">Each with its margin, and with errors its probability too.</param>
/// <param name="Consistency">With each scenario. Without errors it is 0 or 1.</param>
/// <param name="Mechanism">What the coefficients fix of it.</param>
internal sealed record CoefficientSet(
    string? Name,
    SeasonalCoefficients Coefficients,
    SeasonalCoefficients? Errors,
    IReadOnlyList<CriterionResult> Criteria,
    Probabilities Consistency,
    MechanismResult Mechanism
)
{
    /// <summary>The coefficients, their errors and the yearly ones that follow, by name.</summary>
    public Dictionary<string, double> Values => CriteriaMapping.ValuesOf(this);

    public bool HasErrors => Errors is not null;

    public CriterionResult[] Failed(string scenario) =>
        [.. Criteria.Where(criterion => criterion.Scenario == scenario && !criterion.Holds)];
}
