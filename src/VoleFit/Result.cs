using VoleFit.Results;

namespace VoleFit;

/// <summary>What an analysis found. The most used numbers are properties, and <see cref="ToJson"/> has them all.</summary>
public sealed class Result
{
    internal Result(Output output) => Output = output;

    /// <summary>False if the numbers must not be published.</summary>
    public bool Converged => Output.Converged;

    /// <summary>Every caution, in words.</summary>
    public IReadOnlyList<string> Warnings => Output.Stored.Warnings;

    /// <summary>One for each species, group and period.</summary>
    public IReadOnlyList<Population> Populations => [.. Output.Stored.Results.Select(entry => new Population(entry))];

    internal Output Output { get; }

    /// <summary>Opens a result folder.</summary>
    /// <exception cref="InputException">The folder holds no result that can be read.</exception>
    public static Result Open(string folder) => new(ResultFolder.Read(folder));

    /// <summary>The text of results.json.</summary>
    public string ToJson() => Output.Json();

    /// <summary>Writes the result folder with no report. VoleFit.Reports adds one.</summary>
    /// <exception cref="InputException">The folder cannot be written, or holds files that VoleFit did not write.</exception>
    public void Save(string folder) =>
        ResultFolder.Write(folder, Output, drawReport: null, new(Environment.ProcessorCount));
}
