using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Reports.Sections;

/// <summary>The last page: methods, priors, how the file was read, and the command that reproduces it all.</summary>
/// <param name="Command">The one that was run.</param>
/// <param name="Run">What it was run on.</param>
/// <param name="Methods">A paragraph for a paper.</param>
internal sealed record MethodsPage(Command Command, RunRecord Run, string Methods)
{
    /// <summary>Each population's, if the result has any. They are shown only if a file was read.</summary>
    public IReadOnlyList<CensusAccount> Censuses { get; init; } = [];

    public Table? Priors { get; init; }

    public IReadOnlyList<string> References { get; init; } = [];

    public static Block[] ToReproduce(Command command, RunRecord run)
    {
        List<Block> blocks = [new Heading("To reproduce"), new Code(CommandLine.Of(command, run))];
        if (CommandLine.ForCmd(command, run) is { } forCmd)
        {
            blocks.AddRange(new Paragraph("Or in Windows's cmd.exe:", Small: true), new Code(forCmd));
        }

        if (run.Input is { Path: null, Example: null } input)
        {
            blocks.Add(new Paragraph($"Run it in the folder that has {input.File}.", Small: true));
        }

        return [.. blocks];
    }

    public IReadOnlyList<Block> Blocks()
    {
        List<Block> blocks =
        [
            new Heading("Methods", NewPage: Censuses.Count > 0 && Run.Input is not null),
            new Prose(ForPaper.Methods, $"{Methods} The analysis used VoleFit {Run.Version}."),
        ];
        if (Priors is not null)
        {
            blocks.Add(Priors);
        }

        if (Run.Input is { } input)
        {
            blocks.AddRange(HowItWasRead(input));
        }

        blocks.AddRange(ToReproduce(Command, Run));
        if (References.Count > 0)
        {
            IEnumerable<string> cited = References.Distinct().Order(StringComparer.Ordinal);
            blocks.Add(new Heading("References"));
            blocks.AddRange(cited.Select(reference => new Reference(reference)));
        }

        return blocks;
    }

    private Block[] HowItWasRead(InputRecord input) =>
        [
            new Heading("How the file was read"),
            .. PopulationPages.Bullets(input.Notes),
            .. PopulationPages.Bullets(Censuses.Select(census => census.Text).Distinct()),
            new Paragraph($"{input.File}, SHA-256 {input.Sha256}", Small: true),
        ];
}
