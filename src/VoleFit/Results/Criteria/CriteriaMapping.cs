using VoleFit.Mechanism;
using VoleFit.Models.SeasonalAr;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>Sets of coefficients to and from results.json.</summary>
internal static class CriteriaMapping
{
    private const string ErrorEnding = "_se";

    public static StoredResult ToStored(CriteriaResult result) =>
        result.Run.ToStored(Command.Criteria, result.Sets.Select(ToStored));

    public static CriteriaResult From(StoredResult stored) =>
        new(RunRecord.From(stored), [.. stored.Results.Select(SetOf)]);

    public static Dictionary<string, double> ValuesOf(CoefficientSet set)
    {
        Dictionary<string, double> values = [];
        Add(values, set.Coefficients, "");
        if (set.Errors is { } errors)
        {
            Add(values, errors, ErrorEnding);
        }

        values[CommonParameters.Alpha(1).Name] = set.Coefficients.Annual.Alpha1;
        values[CommonParameters.Alpha(2).Name] = set.Coefficients.Annual.Alpha2;
        return values;
    }

    private static void Add(Dictionary<string, double> values, SeasonalCoefficients four, string ending)
    {
        double[] inOrder = [four.S1, four.S2, four.W1, four.W2];
        foreach ((Parameter coefficient, double value) in SeasonalParameters.Coefficients.Zip(inOrder))
        {
            values[coefficient.Name + ending] = value;
        }
    }

    private static SeasonalCoefficients? Find(Dictionary<string, double> values, string ending)
    {
        string Key(Parameter coefficient) => coefficient.Name + ending;

        bool hasAll = SeasonalParameters.Coefficients.Select(Key).All(values.ContainsKey);
        return hasAll ? SeasonalSystem.Coefficients(coefficient => values[Key(coefficient)]) : null;
    }

    private static StoredEntry ToStored(CoefficientSet set) =>
        new()
        {
            Model = SeasonalModel.Id,
            Group = set.Name,
            Probabilities = set.Consistency.ByKey(),
            Criteria = set.Criteria,
            Mechanism = set.Mechanism,
            Settings = set.Values,
        };

    private static CoefficientSet SetOf(StoredEntry entry)
    {
        Dictionary<string, double> values = Need(entry.Settings, "settings");
        var consistency = new Probabilities(Need(entry.Probabilities, "probabilities"));
        Require(consistency.Has(Claim.ConsistentWith(Criteria.Predator)), "probabilities");
        Require(consistency.Has(Claim.ConsistentWith(Criteria.Vegetation)), "probabilities");
        IReadOnlyList<CriterionResult> criteria = Need(entry.Criteria, "criteria");
        Require(criteria.Count > 0, "criteria");
        MechanismResult mechanism = Need(entry.Mechanism, "mechanism");
        foreach (RhoRange range in mechanism.Rho)
        {
            RequireLength(2, "rho", range.SummerLimitation, range.WinterLimitation);
        }

        SeasonalCoefficients coefficients = Need(Find(values, ""), "settings");
        return new(entry.Group, coefficients, Find(values, ErrorEnding), criteria, consistency, mechanism);
    }
}
