using System.Text.Json.Serialization;
using VoleFit.Census;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Cli.Serve;

// These records are the JSON that the page reads. Each error is the terminal's text, with its problems beside it.

internal sealed record SheetReply(string Id);

internal sealed record ErrorReply(string Error, IReadOnlyList<ProblemReply> Problems)
{
    public static ErrorReply Of(InputException refusal) => new(refusal.Message, ProblemReply.AllOf(refusal));
}

/// <summary>A problem worded for a form, with the options that it mentions.</summary>
internal sealed record ProblemReply(
    IReadOnlyList<string> Place,
    string Fault,
    string Cure,
    IReadOnlyList<OptionReply> Options
)
{
    public static IReadOnlyList<ProblemReply> AllOf(InputException refusal) => [.. refusal.Problems.Select(Of)];

    private static ProblemReply Of(Problem problem)
    {
        IEnumerable<OptionReply> faulty = problem.Fault.Mentions.Select(use => OptionReply.Of(use, inCure: false));
        IEnumerable<OptionReply> curing = problem.Cure.Mentions.Select(use => OptionReply.Of(use, inCure: true));
        string fault = problem.Fault.In(OptionUse.AsLabel);
        string cure = problem.Cure.In(OptionUse.AsLabel);
        return new(problem.Place, fault, cure, [.. faulty.Union(curing)]);
    }
}

/// <summary>A field to point to. In a cure, its value is one that the message suggests.</summary>
internal sealed record OptionReply(string Name, string Label, string? Value, bool InCure)
{
    public static OptionReply Of(OptionUse use, bool inCure) =>
        new(use.Option.Name, use.Option.Label, use.Value, inCure);
}

/// <summary>
/// How a sheet is read. One that is refused still has its columns, so that the user can give them roles.
/// </summary>
internal sealed record ReadingReply(IReadOnlyList<ColumnReading> Columns)
{
    public string? Error { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<PlotReply> Plots { get; init; } = [];

    public IReadOnlyList<ProblemReply> Problems { get; init; } = [];
}

internal sealed record PlotReply(string Label, byte[] Png);

/// <summary>How one analysis stands. Its command is the line that would do the same in a terminal.</summary>
internal sealed record JobReply(string Id, string Command)
{
    public JobState State { get; init; } = JobState.Waiting;

    public string Stage { get; init; } = "waiting its turn";

    /// <summary>How much of the stage is done.</summary>
    public double Share { get; init; }

    public string? Error { get; init; }

    public bool Converged { get; init; } = true;

    public IReadOnlyList<ProblemReply> Problems { get; init; } = [];
}

[JsonConverter(typeof(JsonStringEnumConverter<JobState>))]
internal enum JobState
{
    [JsonStringEnumMemberName("waiting")]
    Waiting,

    [JsonStringEnumMemberName("running")]
    Running,

    [JsonStringEnumMemberName("done")]
    Done,

    [JsonStringEnumMemberName("failed")]
    Failed,

    [JsonStringEnumMemberName("cancelled")]
    Cancelled,
}
