using VoleFit.Cli.Subcommands;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

/// <summary>How one analysis stands. Its command is the line that would do the same in a terminal.</summary>
internal sealed record JobReply(string Id, string Command)
{
    /// <summary>Counted from 1, in the order of starting.</summary>
    public int Number { get; init; }

    public required string Title { get; init; }

    /// <summary>The name of its sheet, if it has one.</summary>
    public required string? Sheet { get; init; }

    /// <summary>Each option that was given, in words.</summary>
    public required IReadOnlyList<string> Asked { get; init; }

    /// <inheritdoc cref="PageRequest.Form"/>
    public required string? Form { get; init; }

    /// <summary>What the name of each of its downloads starts with.</summary>
    public required string Stem { get; init; }

    public JobState State { get; init; } = JobState.Waiting;

    public string Stage { get; init; } = "waiting its turn";

    /// <summary>The stage, with the time left where that can be judged.</summary>
    public string Progress { get; init; } = "waiting for an earlier run to end";

    /// <summary>How much of the stage is done.</summary>
    public double Share { get; init; }

    public string? Error { get; init; }

    public bool Converged { get; init; } = true;

    public IReadOnlyList<ProblemReply> Problems { get; init; } = [];

    public static JobReply For(Offer offer, Submission given, string? form)
    {
        Options options = given.Options;
        string? sheet = given.Sheet?.Name;
        IEnumerable<OptionUse> UsesOf(Option option) => options.TextsOf(option).Select(option.With);
        bool makesCensus = offer.NeedsModel && sheet is null;
        return new(Guid.NewGuid().ToString("N"), CommandLine.Of(offer.Command, options, sheet))
        {
            Title = offer.Title,
            Sheet = sheet,
            Asked = [.. Option.All.SelectMany(UsesOf).Select(InWords)],
            Form = form,
            Stem = makesCensus ? $"simulated-{options.Model}" : FolderNames.For(sheet, offer.Command.Name()),
        };
    }

    public JobReply Refused(ErrorReply why) =>
        this with
        {
            State = JobState.Failed,
            Error = why.Error,
            Problems = why.Problems,
        };

    private static string InWords(OptionUse use)
    {
        string spelt = FormWords.Spell(use);
        return spelt == OptionUse.AsLabel(use) ? $"{use.Option.Label}: {use.Value}" : Words.Capital(spelt);
    }
}

internal enum JobState
{
    Waiting,
    Running,
    Done,
    Failed,
    Cancelled,
}
