using VoleFit.Cli.Serve;

namespace VoleFit.Tests;

/// <summary>A test class whose tests each start a server of their own.</summary>
public abstract class Served : Scratch
{
    /// <summary>Where the server keeps its results.</summary>
    protected string Kept => Path.Combine(Folder, "kept");

    protected async Task Serve(Func<string, Task> visit)
    {
        using var stop = new CancellationTokenSource();
        var address = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var server = Task.Factory.StartNew(
            () => Server.Run(port: 0, Kept, threads: 2, address.SetResult, stop.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            // A server that fails to start throws here, and does not leave the test waiting.
            var readyOrFailed = await Task.WhenAny(address.Task, server);
            await readyOrFailed;
            await visit(await address.Task);
        }
        finally
        {
            await stop.CancelAsync();
            await server;
        }
    }
}
