using System.Runtime.InteropServices;
using System.Text;
using VoleFit.Cli;

using var cancellation = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

if (args.Length == 0 && MayBeDoubleClicked() && WantsBrowser())
{
    args = ["serve"];
}

var terminal = new Terminal(Console.Out, Console.Error, Interactive: !Console.IsErrorRedirected, cancellation.Token)
{
    Width = Console.IsOutputRedirected ? null : WindowWidth(),
    ErrorWidth = Console.IsErrorRedirected ? null : WindowWidth(),
    SpeaksR = Environment.GetEnvironmentVariable(RWords.CallerVariable) == "R",
};
return Commands.Run(args, terminal);

void Cancel(PosixSignalContext signal)
{
    // The first signal lets the run clean up. A second one stops it at once.
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}

// Opening the program by a double click gives it no arguments, and a window that would close at once.
static bool MayBeDoubleClicked()
{
    bool isDesktop = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();
    return isDesktop && !Console.IsInputRedirected && !Console.IsOutputRedirected;
}

// Some terminals give no width, or an absurd one.
static int? WindowWidth()
{
    const int Narrowest = 40;
    try
    {
        return Console.WindowWidth >= Narrowest ? Console.WindowWidth : null;
    }
    catch (IOException)
    {
        return null;
    }
}

static bool WantsBrowser()
{
    Console.Write("Open VoleFit in your browser? Press Enter for yes, or n and Enter to see the commands: ");
    return Console.ReadLine()?.Trim().ToUpperInvariant() is "" or "Y" or "YES";
}
