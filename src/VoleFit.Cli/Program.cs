using System.Runtime.InteropServices;
using System.Text;
using VoleFit.Cli;

using var cancellation = new CancellationTokenSource();
void Cancel(PosixSignalContext signal)
{
    // The first signal lets the run clean up. A second one stops it at once.
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
Console.OutputEncoding = new UTF8Encoding(false);
return Commands.Run(args, new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected, cancellation.Token));
