using System.Collections;

namespace VoleFit;

/// <summary>
/// Options by their command-line names, without the dashes:
/// <c>new AnalysisOptions { { "years", "1953-1996" }, { "seed", 2 } }</c>. Add one twice to repeat it.
/// </summary>
public sealed class AnalysisOptions : IEnumerable<KeyValuePair<string, string>>
{
    private readonly List<KeyValuePair<string, string>> given = [];

    /// <summary>Adds an option whose value is text.</summary>
    public void Add(string name, string value) => given.Add(new(name, value));

    /// <summary>Adds an option whose value is a number.</summary>
    public void Add(string name, double value) => Add(name, Words.Exact(value));

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() => given.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
