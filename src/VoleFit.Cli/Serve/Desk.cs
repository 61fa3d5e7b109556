using System.Collections.Concurrent;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Reports;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Cli.Serve;

/// <summary>What the page asks for: a sheet that it uploaded, perhaps one of effort, and options as name and value.</summary>
internal sealed record Request(string? Sheet, string? Effort, string? Command, string[][]? Options);

internal sealed record Reading(IEnumerable<object> Columns, string? Error, IReadOnlyList<string> Notes, IReadOnlyList<string> Warnings, IEnumerable<object> Plots);

/// <summary>One analysis. Its state is waiting, running, done, failed or cancelled.</summary>
internal sealed record Job(string Id, string Command, string State = "waiting", string Stage = "waiting its turn", double Share = 0, string? Error = null, bool Converged = true);

/// <summary>The uploaded sheets and the analyses of one server. A result's folder is named by a random id, and never by a user.</summary>
internal sealed class Desk(string folder, int threads, CancellationToken stopping) : IDisposable
{
    private const int SheetsKept = 6, MostPlots = 4;
    private readonly List<(string Id, InputFile File)> sheets = [];
    private readonly ConcurrentDictionary<string, Job> jobs = new();
    private readonly ConcurrentDictionary<string, (CancellationTokenSource Cancel, Task Task)> running = new();
    private readonly SemaphoreSlim turn = new(1);

    public string Keep(InputFile file)
    {
        lock (sheets)
        {
            sheets.RemoveRange(0, Math.Max(0, sheets.Count - SheetsKept + 1));
            sheets.Add((Guid.NewGuid().ToString("N"), file));
            return sheets[^1].Id;
        }
    }

    public Reading Inspect(Request request)
    {
        (InputFile sheet, InputFile? effort, Options options) = Open(request with { Command = "fit" });
        IEnumerable<object> columns = CensusReader.Columns(sheet, CensusInput.Reading(options) with { Effort = effort }).Select(column => new { column.Name, column.Role });
        try
        {
            CensusTable census = CensusInput.Read(sheet, options, effort);
            return new(columns, null, census.Notes, census.Warnings, [.. census.Populations().Where(part => part.Rows.Any(row => part.Value(row) > 0)).Take(MostPlots).Select(part =>
            {
                ModelResult seen = Populations.Describe("census", Panel.Of(part)) with { Species = part.Rows[0].Species, Group = part.Rows[0].Group };
                return new { Label = $"{seen.Label} {Reports.Sections.Say.Design(seen.Data!)}".Trim(), Png = ReportWriter.Preview(seen) };
            })]);
        }
        catch (InputException refusal)
        {
            return new(columns, refusal.Message, [], [], []);
        }
    }

    public Job Start(Request request)
    {
        (InputFile sheet, InputFile? effort, Options options) = Open(request);
        string id = Guid.NewGuid().ToString("N");
        var cancel = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Job job = jobs[id] = new(id, CommandLine.Of(new() { Command = request.Command!, Seed = options.SeedOrDefault(), Input = new(sheet.Name, "", false, []), Options = options, Warnings = [], Results = [] }));
        running[id] = (cancel, Task.Run(() => Run(job, work => CensusCommands.Run(request.Command!, CensusInput.Read(sheet, options, effort), options, work), cancel.Token)));
        return job;
    }

    public Job? Find(string id) => jobs.GetValueOrDefault(id);

    public void Cancel(string id) => running.GetValueOrDefault(id).Cancel?.Cancel();

    /// <summary>Null unless this is a finished job of this server.</summary>
    public string? FolderOf(string id) => Find(id) is { State: "done" } job ? Path.Combine(folder, job.Id) : null;

    public void Dispose()
    {
        foreach ((CancellationTokenSource cancel, Task task) in running.Values)
        {
            cancel.Cancel();
            task.Wait(CancellationToken.None);
            cancel.Dispose();
        }

        turn.Dispose();
    }

    private async Task Run(Job job, Func<Work, Output> analyse, CancellationToken cancellation)
    {
        try
        {
            await turn.WaitAsync(cancellation);
            try
            {
                var work = new Work(threads, (stage, share) => jobs[job.Id] = job with { State = "running", Stage = stage, Share = share }, cancellation);
                work.Report("reading", 0);
                Output output = analyse(work);
                ResultFolder.Write(Path.Combine(folder, job.Id), output, place => ReportWriter.Write(output.Result, place, work), work);
                jobs[job.Id] = job with { State = "done", Converged = output.Converged };
            }
            finally
            {
                turn.Release();
            }
        }
        catch (Exception error)
        {
            jobs[job.Id] = job with { State = error is OperationCanceledException ? "cancelled" : "failed", Error = error is InputException ? error.Message : $"VoleFit met a fault of its own: {error.Message}" };
        }
    }

    private (InputFile Sheet, InputFile? Effort, Options Options) Open(Request request)
    {
        InputFile Sheet(string? id)
        {
            lock (sheets)
            {
                return sheets.Find(sheet => sheet.Id == id).File ?? throw new InputException("That sheet is no longer here. Choose the file again.");
            }
        }

        Options options = CensusCommands.Options(request.Command ?? "", [.. (request.Options ?? []).Select(pair => pair is [{ } name, { } value] ? KeyValuePair.Create(name, value) : throw new InputException("An option needs a name and a value."))]);
        InputFile? effort = request.Effort is null ? null : Sheet(request.Effort);
        return options is { Effort: null, Scenario: null } ? (Sheet(request.Sheet), effort, options with { Effort = effort?.Name })
            : throw new InputException("The page cannot name files on this computer. Upload the file, or use the command line.");
    }
}
