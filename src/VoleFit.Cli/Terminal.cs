using Spectre.Console;
using VoleFit.Inference;

namespace VoleFit.Cli;

/// <summary>Where a run writes. Results go to <c>Out</c>; progress and warnings go to <c>Error</c>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool Interactive = false, CancellationToken Cancellation = default)
{
    public void Say(string text) => Out.WriteLine(Safe(text));

    public void Complain(string kind, string text) => Array.ForEach(text.Split('\n'), line => Error.WriteLine($"{kind}: {Words.Printable(line)}"));

    public void Invite(string address, bool opensBrowser)
    {
        Say($"VoleFit is at {address} until you press Ctrl-C.");
        try
        {
            using var browser = opensBrowser && Interactive ? System.Diagnostics.Process.Start(new System.Diagnostics.ProcessStartInfo(address) { UseShellExecute = true }) : null;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Say("Open that address in your browser.");
        }
    }

    public T WithProgress<T>(int threads, Func<Work, T> job) => Interactive ? WithBar(threads, job) : job(new(threads, null, Cancellation));

    private static string Safe(string text) => string.Join('\n', text.Split('\n').Select(Words.Printable));

    private T WithBar<T>(int threads, Func<Work, T> job) => AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Error) })
        .Progress().AutoClear(true).Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn()).Start(context =>
        {
            ProgressTask bar = context.AddTask("starting");
            return job(new(threads, (stage, share) => (bar.Description, bar.Value) = (Markup.Escape(Words.Printable(stage)), 99 * share), Cancellation));
        });
}
