using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Sections;

/// <summary>Parts answers between page one, which has a sentence or two of each, and the pages inside.</summary>
internal static class AtAGlance
{
    public static IEnumerable<Block> Of(IEnumerable<Block> blocks) =>
        blocks.Select(block => block is Answer answer ? new Glance(answer) : block);

    /// <summary>What page one left out.</summary>
    public static IEnumerable<Block> InFull(IEnumerable<Block> blocks)
    {
        Paragraph[] longer =
        [
            .. blocks
                .OfType<Answer>()
                .Where(answer => answer.Detail != answer.Brief)
                .Select(answer => new Paragraph(answer.Detail, Lead: answer.Question)),
        ];
        return longer.Length == 0 ? [] : [new Heading("More on the answers"), .. longer];
    }
}
