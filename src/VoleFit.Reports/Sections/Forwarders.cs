using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports;

internal static class SectionForwarders
{
    extension(AbundanceFigures)
    {
        public static Figure Overview(ModelResult result, float height = 250) =>
            AbundanceFigures.Overview(Stored.CensusOf(result), height);

        public static IEnumerable<Figure> Sites(ModelResult result) => AbundanceFigures.Sites(Stored.CensusOf(result));
    }

    extension(CriteriaSection)
    {
        public static bool Holds(ModelResult result, string scenario) =>
            EstimatedConsistency.AllHold(result.Criteria ?? [], scenario);
    }

    extension(ReportWriter)
    {
        public static byte[] Preview(ModelResult result) => ReportWriter.Preview(Stored.CensusOf(result));
    }

    extension(CriteriaSection)
    {
        public static Answer Answer(ModelResult r) => CriteriaSection.Answer(Consistency(r));

        public static Block[] Blocks(ModelResult r) => CriteriaSection.Blocks(r.Criteria!, Consistency(r));
    }

    extension(CheckFigures)
    {
        public static Figure Replicates(ModelResult r) => CheckFigures.Replicates(r.Replicates!, Stored.CensusOf(r));

        public static Figure Statistics(ModelResult r) =>
            CheckFigures.Statistics(new PredictiveChecks(r.Checks!, r.Replicates!));

        public static Figure Residuals(ModelResult r) => CheckFigures.Residuals(r.Residuals!, Stored.CensusOf(r));
    }

    extension(Say)
    {
        public static double Sure => Thresholds.Sure;
        public static double Likely => Thresholds.Likely;

        public static string Verdict(double probability) => Say.Verdict(new ByProbability(probability).Answer);
    }

    private static ConsistencyFinding Consistency(ModelResult r) =>
        r.Probabilities is { } p ? ProbableConsistency.Of(new(p)) : EstimatedConsistency.Of(r.Criteria!);
}
