using VoleFit.Problems;

namespace VoleFit.Findings;

/// <summary>A reason to distrust a result. Its kind is the word for it in the findings of results.json.</summary>
internal abstract record Caution(string Kind)
{
    public abstract Phrase Text { get; }
}

/// <summary>One that was read back from a result, which keeps only its sentence and its kind.</summary>
internal sealed record StoredCaution(string Sentence, string Kind) : Caution(Kind)
{
    /// <summary>For results that were stored without findings.</summary>
    public const string UnknownKind = "stored";

    public override Phrase Text => Sentence;
}

/// <summary>A caution on one of two species that were fitted together.</summary>
internal sealed record OfOneSpecies(string Species, Caution Caution) : Caution(Caution.Kind)
{
    public override Phrase Text => $"{Words.Printable(Species)}: {Caution.Text}";
}
