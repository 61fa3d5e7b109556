using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace VoleFit.Inference;

/// <summary>How a computation runs. Nothing here changes a number.</summary>
/// <param name="Threads">The most that may run at once.</param>
/// <param name="Progress">Is told the stage, and the share of it that is done. Any thread may call it.</param>
/// <param name="Cancellation">Stops the computation.</param>
internal sealed record Work(
    int Threads,
    Action<Stage, double>? Progress = null,
    CancellationToken Cancellation = default
)
{
    public static Work Serial { get; } = new(1);

    /// <summary>For a job nested inside a parallel loop.</summary>
    public Work Inner => new(1, Cancellation: Cancellation);

    public void Report(Stage stage, double share) => Progress?.Invoke(stage, share);

    public void Report(string stage, double share) => Progress?.Invoke(new Stage.Named(stage), share);

    /// <summary>For one of several jobs, whose stages should say which.</summary>
    public Work Labelled(string label)
    {
        if (label.Length == 0 || Progress is null)
        {
            return this;
        }

        return this with
        {
            Progress = (stage, share) => Report(new Stage.Labelled(label, stage), share),
        };
    }

    /// <summary>For one of several like jobs that run in turn, counting from 0.</summary>
    public Work Part(int index, int count) =>
        count == 1 || Progress is null
            ? this
            : this with
            {
                Progress = (stage, share) => Report(new Stage.Part(index + 1, count, stage), share),
            };

    /// <summary>The jobs' results, in order. If a stage is named, each finished job is reported under it.</summary>
    public T[] Map<T>(int count, Func<int, T> job, string? stage = null)
    {
        var results = new T[count];
        int done = 0;
        For(count, RunOne);
        return results;

        void RunOne(int index)
        {
            results[index] = job(index);
            if (stage is not null)
            {
                Report(stage, Interlocked.Increment(ref done) / (double)count);
            }
        }
    }

    /// <summary>
    /// Gives each job turns until it returns false. Long jobs of unequal length then end together, and no thread idles.
    /// </summary>
    public void InTurns(int count, Func<int, bool> turn)
    {
        var waiting = new ConcurrentQueue<int>(Enumerable.Range(0, count));
        bool failed = false;
        For(Math.Min(Threads, count), _ => TakeTurns());

        void TakeTurns()
        {
            try
            {
                while (!Volatile.Read(ref failed) && waiting.TryDequeue(out int job))
                {
                    if (turn(job))
                    {
                        waiting.Enqueue(job);
                    }
                }
            }
            catch
            {
                Volatile.Write(ref failed, true);
                throw;
            }
        }
    }

    /// <summary>Runs every job. After a failure no more are started, and it is thrown again on this thread.</summary>
    public void For(int count, Action<int> job)
    {
        int lastTaken = -1;
        ExceptionDispatchInfo? failure = null;

        // Plain threads: the pool's idle workers spin, which costs processor time on a shared machine.
        var otherThreads = new Thread[Math.Max(0, Math.Min(Threads, count) - 1)];
        for (int i = 0; i < otherThreads.Length; i++)
        {
            otherThreads[i] = new Thread(TakeJobs) { IsBackground = true };
            otherThreads[i].Start();
        }

        TakeJobs();
        foreach (Thread thread in otherThreads)
        {
            thread.Join();
        }

        failure?.Throw();

        void TakeJobs()
        {
            try
            {
                while (failure is null)
                {
                    int index = Interlocked.Increment(ref lastTaken);
                    if (index >= count)
                    {
                        return;
                    }

                    Cancellation.ThrowIfCancellationRequested();
                    job(index);
                }
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
