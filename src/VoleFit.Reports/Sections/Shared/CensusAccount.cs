using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>One population's design, zeros, gaps and offset, as the methods page gives them.</summary>
internal sealed record CensusAccount(PopulationName Name, CensusSummary Census)
{
    /// <summary>Its censuses fall on dates. Each site has its own, so a count of the gaps would mean little.</summary>
    public bool IsDated { get; init; }

    public string Text
    {
        get
        {
            string label = Name.Label.Length > 0 ? $"{Name.Label}: " : "";
            string design = $"{label}{Say.Design(Census.Data)}, of which {Census.Data.Zeros} caught nothing.";
            return Say.Sentences(design, Gaps, SharedSentences.Offset(Census.Offset));
        }
    }

    private string Gaps =>
        Census.Data.Gaps switch
        {
            <= 0 => "There are no gaps.",
            _ when IsDated => "Dates on which a site was not trapped are gaps, not zeros.",
            int gaps => $"Another {gaps} were not trapped, and are gaps, not zeros.",
        };
}
