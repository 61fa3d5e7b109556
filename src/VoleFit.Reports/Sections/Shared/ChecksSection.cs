using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Does the model behave like the census?</summary>
internal static class ChecksSection
{
    private const string OtherMechanisms = "Other mechanisms may do as well; volefit compare ranks them.";

    public static Block[] Blocks(PredictiveChecks checks, CensusSummary census) =>
        [
            new Heading("Does the model behave like the census?"),
            CheckFigures.Replicates(checks.Replicates, census),
            CheckFigures.Statistics(checks),
        ];

    /// <summary>Whether a mechanism can describe the census, under the question that suits the report.</summary>
    public static Answer Answer(string question, AdequacyFinding finding)
    {
        string missed = Words.List(finding.Failed.Select(check => check.Label));
        string verdict = finding.Verdict switch
        {
            Adequacy.Contradicted => "No: the model cannot describe these data.",
            Adequacy.Partial => $"Only in part: it misses the {missed}.",
            _ => "Nothing that was checked contradicts it.",
        };
        string outside = $"The census lies outside the central 95% of the model's runs in its {missed}.";
        string detail = Say.Sentences(finding.Failed.Count > 0 ? outside : "", Coefficients(finding), OtherMechanisms);
        return new(question, verdict, detail);
    }

    private static string Coefficients(AdequacyFinding finding)
    {
        if (finding.Coefficients.Count == 0)
        {
            return "";
        }

        string[] missed = [.. finding.MissedCoefficients.Select(feature => feature.Key)];
        return missed.Length == 0
            ? "The model leaves seasonal coefficients like the census's."
            : $"It does not leave the {Words.List(missed)} that the census shows.";
    }
}
