using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Cli.Serve;

/// <summary>The terminal's text, with its problems beside it.</summary>
internal sealed record ErrorReply(string Error, IReadOnlyList<ProblemReply> Problems)
{
    public static ErrorReply Of(InputException refusal) => new(refusal.Message, ProblemReply.AllOf(refusal));

    public static ErrorReply Of(string fault) => Of(new InputException(fault));
}

/// <summary>A problem worded for a form, with the options that it mentions.</summary>
internal sealed record ProblemReply(
    IReadOnlyList<string> Place,
    string Fault,
    string Cure,
    IReadOnlyList<OptionReply> Options,
    IReadOnlyList<PieceReply> CurePieces
)
{
    public static IReadOnlyList<ProblemReply> AllOf(InputException refusal) => [.. refusal.Problems.Select(Of)];

    private static ProblemReply Of(Problem problem)
    {
        IEnumerable<OptionReply> faulty = problem.Fault.Mentions.Select(use => OptionReply.Of(use, inCure: false));
        IEnumerable<OptionReply> curing = problem.Cure.Mentions.Select(use => OptionReply.Of(use, inCure: true));

        // A part of either may have been made into plain text on its way here.
        string fault = FormWords.Sentence(problem.Fault.In(FormWords.Spell));
        PieceReply[] pieces = PieceReply.AllOf(problem.Cure);
        string cure = string.Concat(pieces.Select(piece => piece.Text));
        return new(problem.Place, fault, cure, [.. faulty.Union(curing)], pieces);
    }
}

/// <summary>A field to point to. In a cure, its value is one that the message suggests.</summary>
internal sealed record OptionReply(string Name, string Label, string? Value, bool InCure)
{
    public static OptionReply Of(OptionUse use, bool inCure) =>
        new(use.Option.Name, use.Option.Label, use.Value, inCure);
}

/// <summary>Some words of a sentence. With an option they point to its field, and with a value too they set it.</summary>
internal sealed record PieceReply(string Text, string? Option = null, string? Value = null)
{
    public static PieceReply[] AllOf(string stored) => AllOf(StoredSentence.Read(stored));

    public static PieceReply[] AllOf(Phrase phrase) => [.. phrase.Pieces(OfWords, OfMention)];

    private static PieceReply OfWords(string words) => new(FormWords.Sentence(words));

    private static PieceReply OfMention(OptionUse use) =>
        new(FormWords.Spell(use), use.Option.Name, FormWords.IsComplete(use) ? use.Value : null);
}
