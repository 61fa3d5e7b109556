namespace VoleFit.Census.Reading;

/// <summary>How one file was read: its assumptions, the rows left out, and its problems.</summary>
internal sealed class Account(string file)
{
    private const int MostRanges = 400;
    private readonly List<(int Line, string Text)> problems = [];
    private readonly Dictionary<string, List<int>> leftOut = [];
    private readonly List<string> notes = [];

    public string File { get; } = Words.Printable(file);

    public bool IsWorkbook { get; set; }

    public List<string> Warnings { get; } = [];

    public IEnumerable<string> Notes =>
        notes.Concat(leftOut.Select(reason => $"Left out, as {reason.Key}: {Lines(reason.Value)}."));

    public static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    public static string Lines(List<int> lines)
    {
        int[] sorted = [.. lines.Distinct().Order()];
        return (sorted.Length > 1 ? "lines " : "line ")
            + Words.List(
                sorted
                    .Index()
                    .GroupBy(line => line.Item - line.Index, line => line.Item)
                    .Select(run => run.Count() > 1 ? $"{run.First()} to {run.Last()}" : $"{run.First()}"),
                MostRanges
            );
    }

    public void Note(string text)
    {
        if (!notes.Contains(text))
        {
            notes.Add(text);
        }
    }

    public void LeaveOut(int line, string reason) =>
        (leftOut.GetValueOrDefault(reason) ?? (leftOut[reason] = [])).Add(line);

    public void Problem(int line, string text) => Add(line, $"{File}, line {line}: {text}");

    public void Problem(int line, int column, string header, string found, string fault) =>
        Add(
            line,
            $"{File}, line {line}, {(IsWorkbook ? $"cell {Letters(column)}{line}, " : "")}column {Words.Quote(header)}: {Words.Quote(found)} {fault}"
        );

    /// <summary>A problem after which nothing more can be read.</summary>
    public InputException Refusal(string text, int? line = null) =>
        new(string.Join('\n', Listed().Append($"{File}{(line is null ? "" : $", line {line}")}: {text}")));

    public void ThrowIfProblems()
    {
        if (problems.Count > 0)
        {
            throw new InputException(string.Join('\n', Listed()));
        }
    }

    private IEnumerable<string> Listed() => problems.OrderBy(problem => problem.Line).Select(problem => problem.Text);

    private void Add(int line, string text)
    {
        if (problems.Count == Limits.Problems)
        {
            throw Refusal($"there are more problems, and only the first {Limits.Problems} are listed.");
        }

        if (!problems.Contains((line, text)))
        {
            problems.Add((line, text));
        }
    }
}
