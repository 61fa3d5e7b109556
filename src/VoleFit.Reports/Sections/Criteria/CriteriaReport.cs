using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>criteria</c>.</summary>
internal static class CriteriaReport
{
    /// <summary>What the report is about, if no file was read.</summary>
    public const string WithoutFile = "Given coefficients";

    private const string Name = "Coefficients and the mechanism";
    private const float IsoclinesHeight = 240;

    private const string IsoclinesCaption =
        "The isoclines that the coefficients imply, fall to fall. In a feasible system the resource's falls and the "
        + "consumer's rises. The unseen species has no unit, so only the direction of each slope means anything.";

    private const string NoVerdict = "No. With the census itself, volefit test weighs the evidence.";
    private const string HowDrawn = "Probabilities are shares of 20,000 independent normal draws about the estimates.";

    public static IEnumerable<Block> Blocks(CriteriaResult result)
    {
        bool isOneSet = result.Sets.Count == 1;
        Block[] answers = isOneSet ? [.. CriteriaAnswers.Of(result.Sets[0])] : [CriteriaAnswers.InBrief(result.Sets)];
        return
        [
            new Title(Name, Titles.Source(result.Run, WithoutFile)),
            .. answers,
            new Answer("Is that a verdict?", NoVerdict, CriteriaSection.Limits.Text),
            .. PopulationPages.Bullets(result.Run.Warnings),
            .. PopulationPages.Numbered<CoefficientSet>(
                result.Sets,
                isOneSet ? PagesOfOnlySet : PagesAmongOthers,
                set => set.Name ?? ""
            ),
            .. Methods(result).Blocks(),
        ];
    }

    private static Block[] PagesOfOnlySet(CoefficientSet set)
    {
        Table margins = CriteriaSection.MarginTable(set.Criteria) with { InTerminal = true };
        return [margins, IsoclinesFigure(set.Mechanism)];
    }

    /// <summary>Page one has room only for a row of each set, so its answers are spelled out here.</summary>
    private static Block[] PagesAmongOthers(CoefficientSet set) =>
        [
            new Heading(set.Name ?? ""),
            .. CriteriaAnswers.Of(set).Select(answer => new Paragraph(answer.Detail, Lead: answer.Verdict)),
            CriteriaSection.MarginTable(set.Criteria),
            IsoclinesFigure(set.Mechanism),
        ];

    private static Figure IsoclinesFigure(MechanismResult mechanism)
    {
        IEnumerable<Chart> Charts() => mechanism.Isoclines.Values.Select(IsoclinesChart);

        return new("isoclines", IsoclinesCaption, Columns: 2, IsoclinesHeight, Charts, MechanismFigures.IsoclineLegend);
    }

    private static Chart IsoclinesChart(Isoclines isoclines)
    {
        string title = isoclines.Rho is { } rho
            ? $"Vegetation (voles consume), rho = {Say.Number(rho)}"
            : "Predator (voles are the resource)";
        var beta = new Matrix2(isoclines.Beta11, isoclines.Beta12, isoclines.Beta21, isoclines.Beta22);
        return MechanismFigures.Isoclines(title, beta, draws: []);
    }

    private static MethodsPage Methods(CriteriaResult result)
    {
        string summer = Words.Percent(result.Run.Options.SummerShare);
        string question =
            "We asked whether some positive parameters of Svennungsen's (2005) predator and vegetation scenarios give "
            + "the four seasonal coefficients and meet the sign, isocline and stationarity criteria, "
            + $"with summer as {summer} of the year. The range of rho was solved exactly.";
        string methods = Say.Sentences(question, result.Sets[0].HasErrors ? HowDrawn : "");
        return new(Command.Criteria, result.Run, methods) { References = [Sources.Svennungsen, Sources.Royama] };
    }
}
