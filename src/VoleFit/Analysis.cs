using VoleFit.Analyses;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit;

/// <summary>The analyses of a census file. Each is the command of the same name, and gives the same numbers.</summary>
public static class Analysis
{
    /// <summary>Fits a model to each population of a census, and checks it.</summary>
    /// <exception cref="InputException">The file or an option cannot be used.</exception>
    public static Result Fit(string file, AnalysisOptions? options = null, CancellationToken cancellation = default) => Run("fit", file, options, cancellation);

    /// <summary>Weighs the predator scenario against the vegetation scenario.</summary>
    /// <exception cref="InputException">The file or an option cannot be used.</exception>
    public static Result Test(string file, AnalysisOptions? options = null, CancellationToken cancellation = default) => Run("test", file, options, cancellation);

    /// <summary>Ranks models by how well they forecast years that they have not seen.</summary>
    /// <exception cref="InputException">The file or an option cannot be used.</exception>
    public static Result Compare(string file, AnalysisOptions? options = null, CancellationToken cancellation = default) => Run("compare", file, options, cancellation);

    private static Result Run(string command, string file, AnalysisOptions? asked, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(file);
        Options options = CensusCommands.Options(command, asked?.Values ?? []);
        return new(CensusCommands.Run(command, CensusInput.Read(file, options), options, new(Environment.ProcessorCount, null, cancellation)));
    }
}

/// <summary>Options by their command-line names, without the dashes: <c>new AnalysisOptions { { "years", "1953-1996" }, { "seed", 2 } }</c>. Add one twice to repeat it.</summary>
public sealed class AnalysisOptions : IEnumerable<KeyValuePair<string, string>>
{
    internal List<KeyValuePair<string, string>> Values { get; } = [];

    /// <summary>Adds an option whose value is text.</summary>
    public void Add(string name, string value) => Values.Add(new(name, value));

    /// <summary>Adds an option whose value is a number.</summary>
    public void Add(string name, double value) => Add(name, Words.Exact(value));

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() => Values.GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
