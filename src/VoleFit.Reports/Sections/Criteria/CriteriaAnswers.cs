using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Could a predator, or vegetation, give a set of coefficients?</summary>
internal static class CriteriaAnswers
{
    private const string InBriefCaption = "Each set of coefficients in brief. The criteria are spelled out below.";
    private const string MeaningOfRho = "rho is the plants' effect on voles in summer over that in winter.";
    private const int CoefficientDigits = 4;
    private const int RangeDecimals = 3;

    public static Answer[] Of(CoefficientSet set) => [CouldAPredator(set), CouldVegetation(set)];

    public static Table InBrief(IEnumerable<CoefficientSet> sets)
    {
        static string[] Row(CoefficientSet set) =>
            [
                set.Name ?? "",
                Standing(set, Criteria.Predator, ByKey),
                Standing(set, Criteria.Vegetation, ByKey),
                WinterLimitation(set),
                RangesOfRho(set),
            ];

        string[] header = ["Set", "Predator", "Vegetation", "a_w1", "rho"];
        return new(InBriefCaption, header, [.. sets.Select(Row)], TextColumns: 3, InTerminal: true);
    }

    private static Answer CouldAPredator(CoefficientSet set)
    {
        string verdict = $"Predator: {Standing(set, Criteria.Predator, ByMeaning)}; a_w1 = {WinterLimitation(set)}.";
        IEnumerable<string> values = set.Values.Select(one =>
            $"{one.Key} = {Say.Number(one.Value, CoefficientDigits)}"
        );
        string detail =
            "a_w1 is the vole's winter self-limitation, a year, under that scenario. "
            + $"The coefficients are {Words.List(values)}.";
        return new("Could a predator give these coefficients?", verdict, detail);
    }

    private static Answer CouldVegetation(CoefficientSet set)
    {
        string verdict = $"Vegetation: {Standing(set, Criteria.Vegetation, ByMeaning)}; rho: {RangesOfRho(set)}.";
        return new("Could vegetation?", verdict, Say.Sentences(MeaningOfRho, SelfLimitation(set.Mechanism.Rho)));
    }

    private static string SelfLimitation(IReadOnlyList<RhoRange> ranges)
    {
        if (ranges.Count == 0)
        {
            return "No value of it meets the criteria.";
        }

        string summer = Either(ranges.Select(range => Span(range.SummerLimitation[0], range.SummerLimitation[1])));
        string winter = Either(ranges.Select(range => Span(range.WinterLimitation[0], range.WinterLimitation[1])));
        return $"Over that range the vole's self-limitation, a year, is {summer} in summer (b_s1) "
            + $"and {winter} in winter (b_w1).";
    }

    private static string Standing(CoefficientSet set, string scenario, Func<CriterionResult, string> nameOf)
    {
        string Failure(CriterionResult criterion) =>
            nameOf(criterion) + (CriterionBoundary.IsOn(criterion) ? " (on the boundary)" : "");

        CriterionResult[] failed = set.Failed(scenario);
        string standing = failed.Length == 0 ? "consistent" : $"fails {Words.List(failed.Select(Failure))}";
        if (!set.HasErrors)
        {
            return standing;
        }

        string chance = Words.Chance(set.Consistency[Claim.ConsistentWith(scenario)]);
        return $"{standing}; the probability of consistency is {chance}";
    }

    private static string ByKey(CriterionResult criterion) => criterion.Key;

    private static string ByMeaning(CriterionResult criterion) => $"“{criterion.Meaning}”";

    private static string WinterLimitation(CoefficientSet set) => Say.Fixed(set.Mechanism.WinterLimitation, 4);

    private static string RangesOfRho(CoefficientSet set) =>
        Either(set.Mechanism.Rho.Select(range => Span(range.Low, range.High)).DefaultIfEmpty("none"));

    private static string Either(IEnumerable<string> spans) => Words.List(spans, last: "or");

    private static string Span(double low, double high)
    {
        string from = Say.Fixed(low, RangeDecimals);
        return double.IsFinite(high) ? $"{from} to {Say.Fixed(high, RangeDecimals)}" : $"{from} or more";
    }
}
