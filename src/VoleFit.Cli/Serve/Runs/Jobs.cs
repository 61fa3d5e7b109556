using System.Collections.Concurrent;
using System.Diagnostics;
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
    private readonly ConcurrentDictionary<string, FinishedRun> finished = new();
    private readonly SemaphoreSlim turn = new(1);
    private int count;

    public JobReply Start(JobReply asked, Visitor? owner, Func<Work, Output> analyse)
    {
        JobReply job = asked with { Number = Interlocked.Increment(ref count) };
        var cancellation = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        states[job.Id] = job;

        // Its place in the queue is taken here, so that runs start in the order in which they were asked for.
        Task itsTurn = turn.WaitAsync(cancellation.Token);
        started[job.Id] = new Started(owner, cancellation, Task.Run(RunAndRecord));
        return job;

        async Task RunAndRecord()
        {
            states[job.Id] = await Ending(job, itsTurn, analyse, cancellation.Token);
        }
    }

    public JobReply? Find(string id) => states.GetValueOrDefault(id);

    /// <summary>The newest first.</summary>
    public JobReply[] Of(Visitor? owner)
    {
        IEnumerable<string> ids = started
            .Where(job => owner is not null && job.Value.Owner == owner)
            .Select(job => job.Key);
        return [.. ids.Select(id => states[id]).OrderByDescending(job => job.Number)];
    }

    public void Cancel(string id) => started.GetValueOrDefault(id)?.Cancellation.Cancel();

    /// <summary>Null unless this is a finished job of this server.</summary>
    public FinishedRun? ResultOf(string id) => finished.GetValueOrDefault(id);

    public void Dispose()
    {
        foreach (Started job in started.Values)
        {
            job.Cancellation.Cancel();
        }

        foreach (Started job in started.Values)
        {
            job.Task.Wait(CancellationToken.None);
            job.Cancellation.Dispose();
        }

        turn.Dispose();
    }

    /// <summary>On a thread of the pool, an analysis would keep requests waiting, even one to cancel it.</summary>
    private static Task<Output> OnItsOwnThread(Func<Output> run) =>
        Task.Factory.StartNew(run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private async Task<JobReply> Ending(
        JobReply job,
        Task itsTurn,
        Func<Work, Output> analyse,
        CancellationToken cancellation
    )
    {
        try
        {
            await itsTurn;
            Output output = await OnItsOwnThread(() => RunInTurn(job, analyse, cancellation));
            return job with { State = JobState.Done, Converged = output.Converged };
        }
        catch (InputException refusal)
        {
            return job.Refused(ErrorReply.Of(refusal));
        }
        catch (OperationCanceledException)
        {
            return job with { State = JobState.Cancelled };
        }
        catch (Exception fault)
        {
            return job.Refused(ErrorReply.Of($"VoleFit met a fault of its own: {fault.Message}"));
        }
    }

    private Output RunInTurn(JobReply job, Func<Work, Output> analyse, CancellationToken cancellation)
    {
        var line = new ProgressLine();
        var clock = Stopwatch.StartNew();
        try
        {
            var work = new Work(threads, Progress: Record, Cancellation: cancellation);
            work.Report("reading", 0);
            Output output = analyse(work);
            string place = Path.Combine(folder, job.Id);
            ResultFolder.Write(place, output, stage => ReportWriter.Write(output.Result, stage, work), work);
            finished[job.Id] = new FinishedRun(place, output);
            return output;
        }
        finally
        {
            turn.Release();
        }

        void Record(Stage stage, double share)
        {
            string progress = line.At(stage, share, clock.Elapsed);
            states[job.Id] = job with
            {
                State = JobState.Running,
                Stage = stage.Text(),
                Progress = progress,
                Share = share,
            };
        }
    }

    private sealed record Started(Visitor? Owner, CancellationTokenSource Cancellation, Task Task);
}
