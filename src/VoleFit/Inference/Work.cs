using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace VoleFit.Inference;

/// <summary>How a computation runs: its threads, its progress and its cancellation. None of them changes a number.</summary>
internal sealed record Work(int Threads, Action<string, double>? Progress = null, CancellationToken Cancellation = default)
{
    public static Work Serial { get; } = new(1);

    /// <summary>For a job nested inside a parallel loop.</summary>
    public Work Inner => new(1, null, Cancellation);

    public void Report(string stage, double share) => Progress?.Invoke(stage, share);

    public Work Labelled(string label) =>
        label.Length == 0 || Progress is null ? this : this with { Progress = (stage, share) => Progress($"{label}: {stage}", share) };

    public T[] Map<T>(int count, Func<int, T> job, string? stage = null)
    {
        var results = new T[count];
        int done = 0;
        For(count, i =>
        {
            results[i] = job(i);
            if (stage is not null)
            {
                Report(stage, Interlocked.Increment(ref done) / (double)count);
            }
        });
        return results;
    }

    /// <summary>Gives each job turns until it returns false. Long jobs of unequal length then end together, and no thread idles.</summary>
    public void InTurns(int count, Func<int, bool> turn)
    {
        var waiting = new ConcurrentQueue<int>(Enumerable.Range(0, count));
        bool failed = false;
        For(Math.Min(Threads, count), _ =>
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
        });
    }

    public void For(int count, Action<int> job)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        void Drain()
        {
            try
            {
                for (int i; failure is null && (i = Interlocked.Increment(ref next)) < count;)
                {
                    Cancellation.ThrowIfCancellationRequested();
                    job(i);
                }
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }

        // Plain threads: the pool's idle workers spin, which costs processor time on a shared machine.
        Thread[] helpers = [.. Enumerable.Range(0, Math.Max(0, Math.Min(Threads, count) - 1)).Select(_ => new Thread(Drain) { IsBackground = true })];
        Array.ForEach(helpers, helper => helper.Start());
        Drain();
        Array.ForEach(helpers, helper => helper.Join());
        failure?.Throw();
    }
}
