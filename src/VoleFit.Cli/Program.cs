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

// Opening the program by a double click gives it no arguments, and a window that would close at once.
if (args.Length == 0 && (OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()) && !Console.IsInputRedirected && !Console.IsOutputRedirected)
{
    Console.Write("Open VoleFit in your browser? Press Enter for yes, or n and Enter to see the commands: ");
    args = Console.ReadLine()?.Trim().ToUpperInvariant() is "" or "Y" or "YES" ? ["serve"] : args;
}

return Commands.Run(args, new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected, cancellation.Token));
