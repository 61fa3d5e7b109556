using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>criteria</c>.</summary>
internal static class CriteriaReport
{
    private const string Name = "Coefficients and the mechanism";

    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        bool many = stored.Results.Count > 1;
        return
        [
            new Title(Name, FitReport.Source(stored)),
            .. many ? [Overview(stored)] : Answers(stored.Results[0]),
            new Answer("Is that a verdict?", "No. With the census itself, volefit test weighs the evidence.", CriteriaSection.Limits.Text),
            .. stored.Warnings.Select(warning => new Bullet(warning)),
            .. FitReport.Numbered(stored, result =>
            [
                .. many ? [new Heading(result.Label), .. Answers(result).Cast<Answer>().Select(answer => new Paragraph(answer.Detail, answer.Verdict))] : Array.Empty<Block>(),
                CriteriaSection.MarginTable(result.Criteria!) with { InTerminal = !many },
                Isoclines(result),
            ]),
            .. MethodsSection.Of(stored, "We asked whether some positive parameters of Svennungsen's (2005) predator and vegetation scenarios give the four seasonal coefficients and meet the sign, isocline and "
                + $"stationarity criteria, with summer as {Words.Percent(stored.Options.SummerLength ?? SeasonalCoefficients.UsualSummerLength)} of the year. The range of rho was solved exactly."
                + (HasErrors(stored.Results[0]) ? " Probabilities are shares of 20,000 independent normal draws about the estimates." : ""), [Sources.Svennungsen, Sources.Royama]),
        ];
    }

    private static bool HasErrors(ModelResult result) => result.Criteria![0].Probability is not null;

    private static string Span(double low, double high) => double.IsFinite(high) ? $"{Say.Fixed(low, 3)} to {Say.Fixed(high, 3)}" : $"{Say.Fixed(low, 3)} or more";

    private static string Ranges(ModelResult result, Func<RhoRange, string> text) => result.Mechanism!.Rho.Count == 0 ? "none" : Words.List(result.Mechanism.Rho.Select(text), last: "or");

    private static string Standing(ModelResult result, string scenario, Func<CriterionResult, string> name) =>
        (CriteriaSection.Holds(result, scenario) ? "consistent" : "fails " + Words.List(result.Criteria!.Where(c => c.Scenario == scenario && !(c.Margin > 0)).Select(c => name(c) + (c.Margin == 0 && c.Scenario == Criteria.Predator ? " (on the boundary)" : ""))))
        + (HasErrors(result) ? $"; the probability of consistency is {Words.Chance(result.Probabilities![scenario + "_consistent"])}" : "");

    private static Block[] Answers(ModelResult result) =>
    [
        new Answer("Could a predator give these coefficients?", $"Predator: {Standing(result, Criteria.Predator, c => $"“{c.Meaning}”")}; a_w1 = {Say.Fixed(result.Mechanism!.WinterLimitation, 4)}.",
            $"a_w1 is the vole's winter self-limitation, a year, under that scenario. The coefficients are {Words.List(result.Settings!.Select(one => $"{one.Key} = {Say.Number(one.Value, 4)}"))}."),
        new Answer("Could vegetation?", $"Vegetation: {Standing(result, Criteria.Vegetation, c => $"“{c.Meaning}”")}; rho: {Ranges(result, rho => Span(rho.Low, rho.High))}.",
            "rho is the plants' effect on voles in summer over that in winter. " + (result.Mechanism.Rho.Count == 0 ? "No value of it meets the criteria."
            : $"Over that range the vole's self-limitation, a year, is {Ranges(result, rho => Span(rho.SummerLimitation[0], rho.SummerLimitation[1]))} in summer (b_s1) "
                + $"and {Ranges(result, rho => Span(rho.WinterLimitation[0], rho.WinterLimitation[1]))} in winter (b_w1).")),
    ];

    private static Table Overview(StoredResult stored) => new("Each set of coefficients in brief. The criteria are spelled out below.", ["Set", "Predator", "Vegetation", "a_w1", "rho"],
        [.. stored.Results.Select(result => (string[])[result.Label, Standing(result, Criteria.Predator, c => c.Key), Standing(result, Criteria.Vegetation, c => c.Key),
            Say.Fixed(result.Mechanism!.WinterLimitation, 4), Ranges(result, rho => Span(rho.Low, rho.High))])], 3, InTerminal: true);

    private static Figure Isoclines(ModelResult result) => new("isoclines", "The isoclines that the coefficients imply, fall to fall. In a feasible system the resource's falls and the consumer's rises. "
        + "The unseen species has no unit, so only the direction of each slope means anything.", 2, 240,
        () => result.Mechanism!.Isoclines.Select(one => MechanismFigures.Isoclines(
            one.Value.Rho is { } rho ? $"Vegetation (voles consume), rho = {Say.Number(rho)}" : "Predator (voles are the resource)", new(one.Value.Beta11, one.Value.Beta12, one.Value.Beta21, one.Value.Beta22), [])),
        MechanismFigures.IsoclineLegend);
}
