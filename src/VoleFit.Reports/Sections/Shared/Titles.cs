using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The line under a title, which says what the report is about.</summary>
internal static class Titles
{
    /// <summary>The file that was read, or <paramref name="withoutFile"/> if there was none.</summary>
    public static string Source(RunRecord run, string withoutFile = "Simulated data") =>
        run.Input switch
        {
            null => withoutFile,
            { Simulated: true } input => $"{input.File} (simulated data)",
            { } input => input.File,
        };

    /// <summary>The source, the population, its design and the model, as far as there are any.</summary>
    public static string Subtitle(RunRecord run, PopulationName population, DataSummary? data, string model = "")
    {
        string design = data is null ? "" : Say.Design(data);
        string[] parts = [Source(run), population.Label, design, model];
        return string.Join(" · ", parts.Where(part => part.Length > 0));
    }
}
