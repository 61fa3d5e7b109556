using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Reports.Sections;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports;

/// <summary>The reports of the kinds of result that have no record of their own.</summary>
internal static class UntypedReports
{
    public static Document Compose(StoredResult result)
    {
        IEnumerable<Block> blocks = result.Command switch
        {
            "criteria" => CriteriaReport.Blocks(result),
            "power" => PowerReport.Blocks(result),
            "inspect" => InspectReport.Blocks(result),
            "sweep" => SweepReport.Blocks(result),
            "replicate" => ReplicationReport.Blocks(result),
            "simulate" when result.Results[0].Checks is not null => SimulationReport.Checked(result),
            "simulate" => SimulationReport.Blocks(result),
            _ => throw NewerResult.Lacks($"the command {Words.Quote(result.Command)}"),
        };
        return new($"VoleFit {result.Volefit} · {FitReport.Source(result)}", [.. blocks]);
    }
}

internal static class MethodsSection
{
    public static IEnumerable<Block> Of(StoredResult stored, string methods, IEnumerable<string> references)
    {
        List<CensusAccount> censuses = [];
        foreach (ModelResult result in stored.Results)
        {
            if (result.Data is { } data)
            {
                var census = new CensusSummary(data, result.Offset ?? 0, new Abundance([], []));
                censuses.Add(new(Stored.NameOf(result), census) { IsDated = result.Model == "sine-logistic" });
            }
        }

        Command command = CommandNames.Find(stored.Command) ?? Command.Fit;
        var page = new MethodsPage(command, RunRecord.From(stored), methods);
        return (page with { Censuses = censuses, References = [.. references] }).Blocks();
    }
}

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

    extension(ParameterFigures)
    {
        public static Chart EmptyTriangle() => TriangleFigure.Empty();
    }

    extension(FitReport)
    {
        public static string Source(StoredResult stored) =>
            stored.Command switch
            {
                "criteria" => Titles.Source(RunRecord.From(stored), "Given coefficients"),
                "replicate" => Titles.Source(RunRecord.From(stored), "Replication"),
                _ => Titles.Source(RunRecord.From(stored)),
            };

        public static string Subtitle(StoredResult stored, ModelResult result) =>
            Titles.Subtitle(RunRecord.From(stored), Stored.NameOf(result), result.Data, result.Model);

        public static IEnumerable<Block> Numbered(StoredResult stored, Func<ModelResult, IEnumerable<Block>> pages) =>
            PopulationPages.Numbered(stored.Results, pages);
    }

    extension(MechanisticStory)
    {
        public static Answer Describes(ModelResult result, string question) =>
            ChecksSection.Answer(question, AdequacyFinding.Of(Stored.ChecksOf(result, Stored.CensusOf(result))));
    }

    extension(TrustSection)
    {
        public static Block[] Checks(ModelResult result) =>
            ChecksSection.Blocks(Stored.ChecksOf(result, Stored.CensusOf(result)), Stored.CensusOf(result));
    }

    extension(SineLogisticStory)
    {
        public static string Fastest(Dictionary<string, double> values) =>
            SharedSentences.Fastest(FastestMapping.From(values));
    }
}
