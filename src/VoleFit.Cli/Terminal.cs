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

    private const int HangingIndent = 4;

    /// <summary>In characters. Null for a file or a pipe, where a line stays whole for the program that reads it.</summary>
    public int? Width { get; init; }

    /// <summary>The same for <c>Error</c>.</summary>
    public int? ErrorWidth { get; init; }

    /// <summary>The R package is the caller, and passes on what is said.</summary>
    public bool SpeaksR { get; init; }

    public void Say(string text) =>
        Out.WriteLine(string.Join('\n', PrintableLines(text).SelectMany(line => Wrapped(line, Width))));

    public void Fail(string text) => Complain("error", text);

    public void Fail(InputException refusal) => Fail(SpeaksR ? RWords.Of(refusal) : refusal.Message);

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

    /// <summary>The rows of a table, which have runs of spaces inside, are left whole.</summary>
    private static List<string> Wrapped(string line, int? width)
    {
        bool isTable = line.TrimStart().Contains("  ", StringComparison.Ordinal);
        return width is { } known && !isTable ? Lines.Wrap(line, known, HangingIndent) : [line];
    }

    private IEnumerable<string> PrintableLines(string text)
    {
        string[] lines = text.Split('\n');
        return lines.Select(line => SpeaksR ? RWords.Sentence(line) : line).Select(Words.Printable);
    }

    private void Complain(string kind, string text)
    {
        foreach (string line in PrintableLines(text))
        {
            Wrapped($"{kind}: {line}", ErrorWidth).ForEach(Error.WriteLine);
        }
    }

    private T WithBar<T>(int threads, Func<Work, T> job)
    {
        IAnsiConsole console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Error) });
        ProgressColumn[] columns =
        [
            new TaskDescriptionColumn(),
            new ProgressBarColumn { Width = 20 },
            new PercentageColumn(),
        ];
        return console.Progress().AutoClear(true).Columns(columns).Start(RunJob);

        T RunJob(ProgressContext context)
        {
            ProgressTask bar = context.AddTask("starting");
            var line = new ProgressLine();
            var clock = Stopwatch.StartNew();
            return job(new Work(threads, Progress: Show, Cancellation: Cancellation));

            void Show(Stage stage, double share)
            {
                bar.Description = Markup.Escape(Words.Printable(line.At(stage, share, clock.Elapsed)));
                bar.Value = FullestBar * share;
            }
        }
    }
}
