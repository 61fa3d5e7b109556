using VoleFit.Analyses;
using VoleFit.Inference;
using VoleFit.Reports;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Exports;
using VoleFit.Results;

namespace VoleFit.Cli;

/// <summary>
/// What every command with a result does with it: the folder, the report, and a digest in the terminal.
/// </summary>
internal sealed class Delivery(Invocation call)
{
    private const string UsualParentFolder = "reports";

    private readonly Terminal terminal = call.Terminal;
    private readonly List<string> lateWarnings = [];

    /// <summary>Runs an analysis and writes its folder, which has this name unless the user gave another.</summary>
    public int ToFolder(string usualName, Func<Work, Output> analyse)
    {
        string folder = call.OutFolder ?? Path.Combine(UsualParentFolder, usualName);
        OtherRun otherRun = call.OutFolder is null ? OtherRun.MoveAside : OtherRun.Replace;
        ResultFolder.Check(folder);
        terminal.Warn(SamplingCost.Warnings(call.Options));
        Output output = terminal.WithProgress(call.Threads, AnalyseAndWrite);
        return Tell(output, WhereToLook(output.Result, folder));

        Output AnalyseAndWrite(Work work)
        {
            Output made = analyse(work);
            string? aside = ResultFolder.Write(
                folder,
                made,
                stage => DrawReport(made.Result, stage, work),
                work,
                otherRun
            );
            if (aside is not null)
            {
                string shown = Path.GetRelativePath(Environment.CurrentDirectory, aside);
                lateWarnings.Add($"{folder} held a run with other data or options, which is now in {shown}.");
            }

            return made;
        }
    }

    /// <summary>Draws a stored result's report again, and leaves the rest of its folder as it is.</summary>
    public int InPlace(string folder, Output stored)
    {
        terminal.WithProgress(call.Threads, Redraw);
        return Tell(stored, WhereToLook(stored.Result, folder));

        Output Redraw(Work work)
        {
            ResultFolder.Redraw(folder, stage => DrawReport(stored.Result, stage, work), work.Cancellation);
            return stored;
        }
    }

    /// <summary>Writes no files.</summary>
    public int ToTerminal(Output output) => Tell(output, whereToLook: null);

    private void DrawReport(CommandResult result, string folder, Work work)
    {
        if (call.DrawsReport)
        {
            lateWarnings.AddRange(ReportWriter.Write(result, folder, work, FigureFormat.Of(call.Options)));
        }
    }

    private string WhereToLook(CommandResult result, string folder)
    {
        if (result is SimulationResult { Census: not null })
        {
            return $"Census: {Path.Combine(folder, ResultFile.CensusName)}";
        }

        if (!call.DrawsReport)
        {
            return $"Results: {folder}";
        }

        string report = $"Report: {Path.Combine(folder, ReportFiles.Pdf)}";
        string figures = Path.Combine(folder, ReportFiles.FiguresFolder);
        return result is FitResult or TestResult or CompareResult
            ? $"For a paper: {Path.Combine(folder, ReportFiles.Paragraphs)}, {ReportFiles.Word} and {figures}\n{report}"
            : report;
    }

    private int Tell(Output output, string? whereToLook)
    {
        if (call.Options.IsOn(Option.Json))
        {
            terminal.Out.Write(output.Json());
        }
        else
        {
            string digest = ReportWriter.Digest(output.Result);
            terminal.Say(whereToLook is null ? digest : $"{digest}\n{whereToLook}");
        }

        terminal.Warn(output.Result.Run.Warnings);
        terminal.Warn(lateWarnings);
        return output.Converged ? ExitCode.Done : ExitCode.NotConverged;
    }
}
