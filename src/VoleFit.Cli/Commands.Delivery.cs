using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Inference;
using VoleFit.Reports;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;
using Command = System.CommandLine.Command;
using Option = System.CommandLine.Option;

namespace VoleFit.Cli;

/// <summary>What every command with a result shares: its output options, its folder, and what it tells the user.</summary>
internal sealed partial class Commands
{
    private Command Analysis(Command command, Flag[] own, Func<ParseResult, Options, int> run)
    {
        foreach (Option option in (Option[])[.. own.Select(flag => flag.Option), flags.Threads, flags.Out, flags.Json, flags.NoReport])
        {
            command.Add(option);
        }

        command.SetAction(parsed => run(parsed, own.Aggregate(new Options(), (options, flag) => flag.Apply(parsed, options))));
        return command;
    }

    /// <summary>Runs an analysis, writes its folder, and tells the user. With <c>redrawIn</c> only that folder's report is written.</summary>
    private int Deliver(ParseResult parsed, string name, Func<Work, Output> analyse, string? redrawIn = null)
    {
        string folder = redrawIn ?? parsed.GetValue(flags.Out) ?? Path.Combine("reports", name);
        bool draws = !parsed.GetValue(flags.NoReport);
        int threads = Threads(parsed);
        if (redrawIn is null)
        {
            ResultFolder.Check(folder);
        }

        List<string> drawingWarnings = [];
        Output output = terminal.WithProgress(threads, work =>
        {
            Output made = analyse(work);
            void Draw(string place) => drawingWarnings.AddRange(draws ? ReportWriter.Write(made.Result, place, work) : []);
            if (redrawIn is null)
            {
                ResultFolder.Write(folder, made, Draw, work);
            }
            else
            {
                ResultFolder.Redraw(folder, Draw, work.Cancellation);
            }

            return made;
        });
        return Tell(parsed, output, output.Result is { Command: "simulate", Input: null, Results: [{ Data: not null }] } ? $"Census: {Path.Combine(folder, "census.csv")}"
            : draws ? $"Report: {Path.Combine(folder, ReportWriter.PdfName)}" : $"Results: {folder}", drawingWarnings);
    }

    private int Threads(ParseResult parsed)
    {
        OptionRules.Within("--threads", parsed.GetValue(flags.Threads), 1, 1024);
        return parsed.GetValue(flags.Threads) ?? Environment.ProcessorCount;
    }

    private int Tell(ParseResult parsed, Output output, string? where, List<string> drawingWarnings)
    {
        if (parsed.GetValue(flags.Json))
        {
            terminal.Out.Write(ResultJson.Write(output.Result));
        }
        else
        {
            terminal.Say(ReportWriter.Digest(output.Result) + (where is null ? "" : "\n" + where));
        }

        foreach (string warning in output.Result.Warnings.Concat(drawingWarnings))
        {
            terminal.Complain("warning", warning);
        }

        return output.Converged ? Done : NotConverged;
    }
}
