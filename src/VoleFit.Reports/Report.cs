using VoleFit.Inference;
using VoleFit.Results;

namespace VoleFit.Reports;

/// <summary>Draws a result.</summary>
public static class Report
{
    /// <summary>Writes the whole result folder, with report.pdf, report.html and the figures.</summary>
    /// <returns>Any warnings about the drawing.</returns>
    /// <exception cref="InputException">
    /// The folder cannot be written, or holds files that VoleFit did not write.
    /// </exception>
    public static IReadOnlyList<string> Write(Result result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        var work = new Work(Environment.ProcessorCount);
        List<string> warnings = [];
        void Draw(string place) => warnings.AddRange(ReportWriter.Write(result.Output.Result, place, work));

        ResultFolder.Write(folder, result.Output, Draw, work);
        return warnings;
    }
}
