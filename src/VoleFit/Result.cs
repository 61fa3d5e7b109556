using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit;

/// <summary>What an analysis found. The most used numbers are properties, and <see cref="ToJson"/> has them all.</summary>
public sealed class Result
{
    internal Result(Output output) => Output = output;

    /// <summary>False if the numbers must not be published.</summary>
    public bool Converged => Output.Converged;

    /// <summary>Every caution, in words.</summary>
    public IReadOnlyList<string> Warnings => Output.Result.Warnings;

    /// <summary>One for each species, group and period.</summary>
    public IReadOnlyList<Population> Populations => [.. Output.Result.Results.Select(result => new Population(result))];

    internal Output Output { get; }

    /// <summary>Opens a result folder.</summary>
    /// <exception cref="InputException">The folder holds no result that can be read.</exception>
    public static Result Open(string folder) => new(ResultFolder.Read(folder));

    /// <summary>The text of results.json.</summary>
    public string ToJson() => ResultJson.Write(Output.Result);

    /// <summary>Writes the result folder with no report. VoleFit.Reports adds one.</summary>
    /// <exception cref="InputException">The folder cannot be written, or holds files that VoleFit did not write.</exception>
    public void Save(string folder) => ResultFolder.Write(folder, Output, null, new(Environment.ProcessorCount));
}

/// <summary>One population's part of a result.</summary>
public sealed class Population
{
    private readonly ModelResult result;

    internal Population(ModelResult result) => this.result = result;

    /// <summary>Its species, group and period, as far as the census has them.</summary>
    public string Label => result.Label;

    /// <summary>The model that was fitted, or that came first in a comparison.</summary>
    public string Model => result.Model;

    /// <summary>Of a test or a comparison; otherwise null.</summary>
    public string? Verdict => result.Verdict;

    /// <summary>Each parameter's posterior median and central 95% interval.</summary>
    public IReadOnlyDictionary<string, (double Median, double Lower, double Upper)> Estimates =>
        (result.Parameters ?? []).Concat(result.Derived ?? []).ToDictionary(one => one.Key, one => (one.Value.Median, one.Value.Q025, one.Value.Q975));

    /// <summary>By the names in results.json, such as "cyclic".</summary>
    public IReadOnlyDictionary<string, double> Probabilities => new Dictionary<string, double>(result.Probabilities ?? []);
}
