using System.Collections.Concurrent;
using VoleFit.Inference;
using VoleFit.Progress;
using VoleFit.Reports;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

/// <summary>
/// The analyses of one server, run one at a time. A result's folder is named by a random id, never by a user.
/// </summary>
internal sealed class Jobs(string folder, int threads, CancellationToken stopping) : IDisposable
{
    private readonly ConcurrentDictionary<string, JobReply> states = new();
    private readonly ConcurrentDictionary<string, Started> started = new();
    private readonly SemaphoreSlim turn = new(1);

    public JobReply Start(string commandLine, Func<Work, Output> analyse)
    {
        var job = new JobReply(Guid.NewGuid().ToString("N"), commandLine);
        var cancellation = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        states[job.Id] = job;
        started[job.Id] = new Started(cancellation, Task.Run(RunAndRecord));
        return job;

        async Task RunAndRecord()
        {
            states[job.Id] = await Ending(job, analyse, cancellation.Token);
        }
    }

    public JobReply? Find(string id) => states.GetValueOrDefault(id);

    public void Cancel(string id) => started.GetValueOrDefault(id)?.Cancellation.Cancel();

    /// <summary>Null unless this is a finished job of this server.</summary>
    public string? FolderOf(string id) =>
        Find(id) is { State: JobState.Done } job ? Path.Combine(folder, job.Id) : null;

    public void Dispose()
    {
        foreach (Started job in started.Values)
        {
            job.Cancellation.Cancel();
            job.Task.Wait(CancellationToken.None);
            job.Cancellation.Dispose();
        }

        turn.Dispose();
    }

    private async Task<JobReply> Ending(JobReply job, Func<Work, Output> analyse, CancellationToken cancellation)
    {
        try
        {
            Output output = await RunInTurn(job, analyse, cancellation);
            return job with { State = JobState.Done, Converged = output.Converged };
        }
        catch (InputException refusal)
        {
            return job with
            {
                State = JobState.Failed,
                Error = refusal.Message,
                Problems = ProblemReply.AllOf(refusal),
            };
        }
        catch (OperationCanceledException)
        {
            return job with { State = JobState.Cancelled };
        }
        catch (Exception fault)
        {
            return job with { State = JobState.Failed, Error = $"VoleFit met a fault of its own: {fault.Message}" };
        }
    }

    private async Task<Output> RunInTurn(JobReply job, Func<Work, Output> analyse, CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            var work = new Work(threads, Progress: Record, Cancellation: cancellation);
            work.Report("reading", 0);
            Output output = analyse(work);
            string place = Path.Combine(folder, job.Id);
            ResultFolder.Write(place, output, stage => ReportWriter.Write(output.Result, stage, work), work);
            return output;
        }
        finally
        {
            turn.Release();
        }

        void Record(Stage stage, double share)
        {
            states[job.Id] = job with { State = JobState.Running, Stage = stage.Text(), Share = share };
        }
    }

    private sealed record Started(CancellationTokenSource Cancellation, Task Task);
}
