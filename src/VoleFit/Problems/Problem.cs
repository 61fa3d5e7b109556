using VoleFit.Requests;

namespace VoleFit.Problems;

/// <summary>Something in the input that cannot be used: what is wrong, and what to do about it.</summary>
internal sealed record Problem(Phrase Fault, Phrase Cure)
{
    /// <summary>The file, line or population, from the widest to the narrowest.</summary>
    public IReadOnlyList<string> Place { get; init; } = [];

    /// <summary>The same problem, inside a wider place.</summary>
    public Problem At(string place) => place.Length == 0 ? this : this with { Place = [place, .. Place] };

    public string In(OptionSpelling spelling)
    {
        string fault = string.Join(": ", [.. Place, Fault.In(spelling)]);
        return Cure.IsEmpty ? fault : $"{fault} {Cure.In(spelling)}";
    }

    /// <summary>As the terminal has it.</summary>
    public override string ToString() => In(OptionUse.AsFlag);
}
