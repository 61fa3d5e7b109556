using VoleFit.Inference;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports;

/// <summary>Draws a result.</summary>
public static class Report
{
    /// <summary>Writes the whole result folder, with report.pdf, report.html and the figures. Returns any warnings about the drawing.</summary>
    /// <exception cref="InputException">The folder cannot be written, or holds files that VoleFit did not write.</exception>
    public static IReadOnlyList<string> Write(Result result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        IReadOnlyList<string> warnings = [];
        var work = new Work(Environment.ProcessorCount);
        ResultFolder.Write(folder, result.Output, place => warnings = ReportWriter.Write(result.Output.Result, place, work), work);
        return warnings;
    }
}
