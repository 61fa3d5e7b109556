using System.CommandLine;
using VoleFit.Requests;

namespace VoleFit.Cli;

/// <summary>One run of a command: its arguments, its checked options, and where it speaks.</summary>
internal sealed record Invocation(ParseResult Arguments, Options Options, Terminal Terminal)
{
    public int Threads => Options.Get<int?>(Option.Threads) ?? Environment.ProcessorCount;

    /// <summary>The folder that the user named for the result, if any.</summary>
    public string? OutFolder => Options.Get<string>(Option.Out);

    public bool DrawsReport => !Options.IsOn(Option.NoReport);
}
