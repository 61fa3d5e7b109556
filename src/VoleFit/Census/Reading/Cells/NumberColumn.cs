using System.Globalization;
using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>A cell's number, which is NaN where the cell is missing or at fault.</summary>
internal readonly record struct CellNumber(double Value, Fault? Fault = null);

/// <summary>Reads one column's numbers.</summary>
internal sealed class NumberColumn
{
    private const double Smallest = 1e-12;

    /// <summary>Its exponential is past the largest number that is read.</summary>
    private const double LargestLog = 27;

    /// <summary>With this many different negative values, a column is on another scale, and has no slips.</summary>
    private const int LeastNegativeLogs = 3;

    public static readonly Fault NoNumber = new(
        "is not a number.",
        $"Correct it, or leave it blank if the site was not trapped. If it means missing, say so with {Option.Missing}."
    );

    private static readonly Fault Negative = new(
        "is negative.",
        "Correct it, or leave it blank if the site was not trapped."
    );
    private static readonly Fault TooSmall = new("is too small to be a measure.", "Write 0 if that is meant.");
    private static readonly Fault NoLog = new(
        "is too far from 0 to be the natural log of a density.",
        "Correct it, or give the column another role."
    );

    private readonly Dictionary<string, CellNumber> known = [];
    private readonly Role? role;
    private readonly Columns columns;
    private readonly HashSet<string> texts;
    private bool? holdsLogs;

    /// <summary>A covariate has no role.</summary>
    public NumberColumn(Heading heading, Role? role, Columns columns, Sheet sheet)
    {
        Heading = heading;
        this.role = role;
        this.columns = columns;
        texts = [.. columns.Header.Body.Select(row => row[heading.Index])];
        Marks = new(
            texts,
            isWhole: role is Role.Count or Role.Effort or Role.Traps,
            sheet,
            columns.Options.DecimalMark
        );
    }

    public static Fault Uncomputed { get; } =
        new(
            "stands for a formula that was saved without its value.",
            "Open the workbook in Excel or LibreOffice, and save it again."
        );

    public Heading Heading { get; }

    public DecimalMarks Marks { get; }

    private bool MayBeNegative => role is null or Role.LogDensity;

    private bool HoldsLogs =>
        holdsLogs ??= role is Role.Density or Role.Abundance && NegativeFractions >= LeastNegativeLogs;

    private int NegativeFractions => texts.Select(NumberSpelling.Roughly).Count(value => value % 1 < 0);

    /// <summary>In a wide sheet a role is given to every column at once.</summary>
    private string NameInOptions => columns.Given.ContainsValue(Heading) ? Heading.Text : "*";

    public CellNumber Read(SheetRow row)
    {
        string cell = row[Heading.Index];
        if (!known.TryGetValue(cell, out CellNumber number))
        {
            known[cell] = number = Parse(cell);
        }

        return number;
    }

    private CellNumber Parse(string cell)
    {
        string text = NumberSpelling.Tidy(cell);
        char? mark = Marks.Of(text);
        double value = mark is { } decimalMark ? NumberSpelling.Parse(text, decimalMark) : double.NaN;
        if (Vocabulary.SaysMissing(cell) || IsMissingCode(cell, value))
        {
            if (cell.Length > 0)
            {
                columns.Account.Note($"{Words.Quote(cell)} is read as missing, and not as zero.");
            }

            return new(double.NaN);
        }

        if ((mark is null ? EitherMark(text) : FaultOf(cell, value)) is { } fault)
        {
            return new(double.NaN, fault);
        }

        NoteSpelling(cell, text, mark == ',');

        // Adding zero turns −0 into 0.
        return new(role == Role.LogDensity ? Math.Exp(value) : value + 0.0);
    }

    private bool IsMissingCode(string cell, double value) =>
        columns.Options.Missing.Any(code =>
            code == cell || (double.TryParse(code, CultureInfo.InvariantCulture, out double number) && number == value)
        );

    private static Fault EitherMark(string text) =>
        new(
            $"could be {text.Remove(text.Length - 4, 1)} or {text.Replace(',', '.')}.",
            $"Say which mark is the decimal one: {Option.Decimal.With("point")} or {Option.Decimal.With("comma")}."
        )
        {
            Kind = "either mark",
        };

    private Fault? FaultOf(string cell, double value) =>
        value switch
        {
            _ when cell == Worksheet.Uncomputed => Uncomputed,
            double.NaN => NoNumber,
            _ when NumberSpelling.LooksLikeMissingCode(value, MayBeNegative) && !HoldsLogs => ProbablyMissing(value),
            _ when role == Role.LogDensity => Math.Abs(value) > LargestLog ? NoLog : null,
            _ when role is null => null,
            < 0 => HoldsLogs ? ProbablyLogs() : Negative,
            _ when role == Role.Count && (value % 1 > 0 || NumberSpelling.IsPercentage(cell)) => ProbablyIndex(),
            > 0 and < Smallest => TooSmall,
            _ => null,
        };

    private static Fault ProbablyMissing(double code) =>
        new(
            "is negative, and probably means missing.",
            $"Confirm that with {Option.Missing.With(Words.Number(code, 6))}, or correct it."
        )
        {
            Kind = $"the code {code}",
        };

    private Fault ProbablyLogs() =>
        new(
            "is negative, as are others, so the column may hold logs.",
            $"If they are natural logs, add {Role.LogDensity.GivenTo(NameInOptions)}. Otherwise give "
                + $"the densities themselves."
        );

    private Fault ProbablyIndex() =>
        new(
            "is not a whole number of animals, so the column is probably an index.",
            $"Confirm that with {Role.Density.GivenTo(NameInOptions)}, or correct it."
        );

    private void NoteSpelling(string cell, string text, bool hasDecimalComma)
    {
        char separator = hasDecimalComma ? '.' : ',';
        if (text.Contains(separator, StringComparison.Ordinal))
        {
            columns.Account.Note($"In {Heading.Quoted}, \"{separator}\" separates thousands.");
        }
        else if (hasDecimalComma)
        {
            columns.Account.Note("Numbers have decimal commas.");
        }

        if (NumberSpelling.IsPercentage(cell))
        {
            columns.Account.Note($"In {Heading.Quoted}, a percentage is read as its number, so 5% is 5.");
        }
    }
}
