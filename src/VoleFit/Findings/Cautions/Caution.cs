using VoleFit.Problems;

namespace VoleFit.Findings;

/// <summary>A reason to distrust a result. Its kind is the word for it in the findings of results.json.</summary>
internal abstract record Caution(string Kind)
{
    public abstract Phrase Text { get; }
}

/// <summary>One that was read back from a result, which keeps only the sentence.</summary>
internal sealed record StoredCaution(string Sentence) : Caution("stored")
{
    public override Phrase Text => Sentence;
}

/// <summary>A caution on one of two species that were fitted together.</summary>
internal sealed record OfOneSpecies(string Species, Caution Caution) : Caution(Caution.Kind)
{
    public override Phrase Text => $"{Words.Printable(Species)}: {Caution.Text}";
}
