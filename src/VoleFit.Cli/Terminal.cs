using System.ComponentModel;
using System.Diagnostics;
using Spectre.Console;
using VoleFit.Inference;
using VoleFit.Progress;

namespace VoleFit.Cli;

/// <summary>Where a run writes. Results go to <c>Out</c>; progress and warnings go to <c>Error</c>.</summary>
internal sealed record Terminal(
    TextWriter Out,
    TextWriter Error,
    bool Interactive = false,
    CancellationToken Cancellation = default
)
{
    // A bar that reached 100% would count as finished, while later stages are still to come.
    private const double FullestBar = 99;

    public void Say(string text) => Out.WriteLine(string.Join('\n', PrintableLines(text)));

    public void Fail(string text) => Complain("error", text);

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Complain("warning", warning);
        }
    }

    /// <summary>Does nothing unless someone is at the terminal.</summary>
    public void OpenBrowser(string address)
    {
        if (!Interactive)
        {
            return;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Say("Open that address in your browser.");
        }
    }

    public T WithProgress<T>(int threads, Func<Work, T> job) =>
        Interactive ? WithBar(threads, job) : job(new Work(threads, Cancellation: Cancellation));

    private static IEnumerable<string> PrintableLines(string text) => text.Split('\n').Select(Words.Printable);

    private void Complain(string kind, string text)
    {
        foreach (string line in PrintableLines(text))
        {
            Error.WriteLine($"{kind}: {line}");
        }
    }

    private T WithBar<T>(int threads, Func<Work, T> job)
    {
        IAnsiConsole console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Error) });
        ProgressColumn[] columns = [new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn()];
        return console.Progress().AutoClear(true).Columns(columns).Start(RunJob);

        T RunJob(ProgressContext context)
        {
            ProgressTask bar = context.AddTask("starting");
            return job(new Work(threads, Progress: Show, Cancellation: Cancellation));

            void Show(Stage stage, double share)
            {
                bar.Description = Markup.Escape(Words.Printable(stage.Text()));
                bar.Value = FullestBar * share;
            }
        }
    }
}
