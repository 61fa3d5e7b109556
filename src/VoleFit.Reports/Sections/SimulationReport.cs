using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>simulate</c>.</summary>
internal static class SimulationReport
{
    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        ModelResult result = stored.Results[0];
        return
        [
            new Title("A simulated census", FitReport.Subtitle(stored, result)),
            new Answer("What was simulated?", $"{Say.Design(result.Data!)} from {result.Model}.", "No animals were counted. The census is in census.csv, which volefit fit reads."),
            .. stored.Warnings.Select(warning => new Bullet(warning)),
            AbundanceFigures.Overview(result),
            new Table("The parameters.", ["Parameter", "Value"], [.. result.Settings!.Select(setting => (string[])[setting.Key, Say.Number(setting.Value, 6)])], 2),
            .. AbundanceFigures.Sites(result),
            .. MethodsSection.Of(stored, $"The census was simulated from the model {result.Model}, under {result.Observation} observation.", []),
        ];
    }
}
