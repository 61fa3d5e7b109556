using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;

namespace VoleFit;

/// <summary>The analyses of a census file. Each is the command of the same name, and gives the same numbers.</summary>
public static class Analysis
{
    /// <summary>Fits a model to each population of a census, and checks it.</summary>
    /// <exception cref="InputException">The file or an option cannot be used.</exception>
    public static Result Fit(string file, AnalysisOptions? options = null, CancellationToken cancellation = default) =>
        Run(Command.Fit, file, options, cancellation);

    /// <summary>Weighs the predator scenario against the vegetation scenario.</summary>
    /// <exception cref="InputException">The file or an option cannot be used.</exception>
    public static Result Test(string file, AnalysisOptions? options = null, CancellationToken cancellation = default) =>
        Run(Command.Test, file, options, cancellation);

    /// <summary>Ranks models by how well they forecast years that they have not seen.</summary>
    /// <exception cref="InputException">The file or an option cannot be used.</exception>
    public static Result Compare(
        string file,
        AnalysisOptions? options = null,
        CancellationToken cancellation = default
    ) => Run(Command.Compare, file, options, cancellation);

    private static Result Run(Command command, string file, AnalysisOptions? asked, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(file);
        Options options = OptionParser.Parse(OptionParser.Identify(command, asked ?? []));
        CensusTable census = CensusInput.Read(file, options);
        var work = new Work(Environment.ProcessorCount, Cancellation: cancellation);
        return new Result(CensusCommands.Run(command, census, options, work));
    }
}
