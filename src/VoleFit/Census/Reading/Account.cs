using VoleFit.Problems;

namespace VoleFit.Census.Reading;

/// <summary>What is wrong with a cell or a row, and what to do about it.</summary>
internal sealed record Fault(Phrase What, Phrase Cure)
{
    /// <summary>Faults of one kind in one column are said once.</summary>
    public string Kind { get; init; } = What.ToString();
}

/// <summary>A cell, or with no column a whole row, and what is wrong with it.</summary>
internal readonly record struct FaultyPlace(int Line, int? Column, Phrase What);

/// <summary>Why a row is no part of the census. If it may hold a catch, leaving it out is also a warning.</summary>
internal sealed record Omission(string Reason, bool MayHoldCatch = false);

/// <summary>How one file was read: its assumptions, the rows left out, and its problems.</summary>
internal sealed class Account(string file)
{
    private const int MostRanges = 400;
    private const int MostRangesInWarning = 6;
    private const int MostRepeatsNamed = 5;
    private const int Letters = 26;
    private const int WholeRow = -1;

    private readonly Dictionary<(int Column, string Kind), Repeated> problems = [];
    private readonly Dictionary<Omission, List<int>> leftOut = [];
    private readonly List<string> notes = [];
    private readonly List<string> warnings = [];
    private FaultyPlace[] refused = [];

    public string File { get; } = Words.Printable(file);

    public bool IsWorkbook { get; set; }

    /// <summary>Of a workbook.</summary>
    public IReadOnlyList<string> SheetNames { get; set; } = [];

    public IEnumerable<(int Line, Omission Why)> LeftOut =>
        leftOut.SelectMany(rows => rows.Value, (rows, line) => (line, rows.Key));

    /// <summary>Every row or cell that has a problem, and the line of any refusal.</summary>
    public IEnumerable<FaultyPlace> FaultyPlaces =>
        problems.SelectMany(one => one.Value.Places(one.Key.Column)).Concat(refused);

    public IEnumerable<string> Notes =>
        notes.Concat(leftOut.Select(rows => $"Left out, as {rows.Key.Reason}: {Lines(rows.Value, MostRanges)}."));

    public IEnumerable<string> Warnings =>
        warnings.Concat(leftOut.Where(rows => rows.Key.MayHoldCatch).Select(Warning));

    /// <summary>As in "lines 3 to 7 and 12".</summary>
    public static string Lines(IEnumerable<int> lines, int mostRanges = MostRangesInWarning)
    {
        int[] sorted = [.. lines.Distinct().Order()];
        var runs = sorted.Index().GroupBy(line => line.Item - line.Index, line => line.Item);
        IEnumerable<string> ranges = runs.Select(run =>
            run.Count() > 1 ? $"{run.First()} to {run.Last()}" : $"{run.First()}"
        );
        return $"{(sorted.Length > 1 ? "lines" : "line")} {Words.List(ranges, mostRanges)}";
    }

    public void Note(Phrase text) => AddOnce(notes, text.ToString());

    public void Warn(Phrase text) => AddOnce(warnings, text.ToString());

    public void LeaveOut(int line, Omission why)
    {
        if (!leftOut.TryGetValue(why, out List<int>? lines))
        {
            leftOut[why] = lines = [];
        }

        lines.Add(line);
    }

    public void Problem(int line, Fault fault)
    {
        if (!Repeats(WholeRow, fault, line))
        {
            problems[(WholeRow, fault.Kind)] = new(line, fault, new Problem(fault.What, fault.Cure).At(Place(line)));
        }
    }

    /// <summary>The fault's words follow the cell's text.</summary>
    public void Problem(int line, int column, string heading, string cell, Fault fault)
    {
        if (!Repeats(column, fault, line))
        {
            string address = IsWorkbook ? $", cell {ColumnLetters(column)}{line}" : "";
            string place = $"{Place(line)}{address}, column {Words.Quote(heading)}";
            problems[(column, fault.Kind)] = new(
                line,
                fault,
                new Problem($"{Words.Quote(cell)} {fault.What}", fault.Cure).At(place)
            );
        }
    }

    /// <summary>A problem after which nothing more can be read.</summary>
    public InputException Refusal(Phrase fault, Phrase cure, int? line = null)
    {
        if (line is not { } known)
        {
            return new([.. Listed(), new Problem(fault, cure).At(File)]);
        }

        refused = [new(known, Column: null, fault)];
        return new([.. Listed(), new Problem(fault, cure).At(Place(known))]);
    }

    public void ThrowIfProblems()
    {
        if (problems.Count > 0)
        {
            throw new InputException([.. Listed()]);
        }
    }

    /// <summary>For those that have been turned into a warning.</summary>
    public void ForgetProblems() => problems.Clear();

    private static void AddOnce(List<string> texts, string text)
    {
        if (!texts.Contains(text))
        {
            texts.Add(text);
        }
    }

    private static string ColumnLetters(int column) =>
        (column >= Letters ? ColumnLetters((column / Letters) - 1) : "") + (char)('A' + (column % Letters));

    private string Warning(KeyValuePair<Omission, List<int>> rows)
    {
        int count = rows.Value.Distinct().Count();
        string subject = $"{Words.Count(count, "row")} of {File} {(count == 1 ? "was" : "were")}";
        return $"{subject} left out, as {rows.Key.Reason}: {Lines(rows.Value)}.";
    }

    private string Place(int line) => $"{File}, line {line}";

    private bool Repeats(int column, Fault fault, int line)
    {
        if (problems.TryGetValue((column, fault.Kind), out Repeated? known))
        {
            known.Lines.Add(line);
            return true;
        }

        if (problems.Count == Limits.Problems)
        {
            throw Refusal($"there are more problems, and only the first {Limits.Problems} are listed.", Phrase.None);
        }

        return false;
    }

    private IEnumerable<Problem> Listed() => problems.Values.OrderBy(one => one.FirstLine).Select(one => one.InAll());

    private sealed record Repeated(int FirstLine, Fault Fault, Problem Problem)
    {
        public List<int> Lines { get; } = [];

        public IEnumerable<FaultyPlace> Places(int column) =>
            Lines
                .Prepend(FirstLine)
                .Select(line => new FaultyPlace(line, column == WholeRow ? null : column, Fault.What));

        public Problem InAll()
        {
            string[] others = [.. Lines.Where(line => line != FirstLine).Distinct().Select(line => $"line {line}")];
            if (others.Length == 0)
            {
                return Problem;
            }

            return Problem with
            {
                Cure = $"{Problem.Cure} The same goes for {Words.List(others, MostRepeatsNamed)}.",
            };
        }
    }
}
