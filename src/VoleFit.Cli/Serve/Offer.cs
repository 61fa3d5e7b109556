using VoleFit.Analyses;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

internal enum CensusNeed
{
    Required,

    /// <summary>It can borrow a census's design, or do without.</summary>
    Optional,
    None,
}

/// <summary>An analysis that the page offers.</summary>
internal sealed record Offer(Command Command, string Title, string Question, CensusNeed Census)
{
    public static Offer Fit { get; } =
        new(Command.Fit, "Fit", "Is it regulated, in which season, and does it cycle?", CensusNeed.Required)
        {
            Run = (given, work) => FitAnalysis.Run(given.ReadCensus(), given.Options, work),
        };

    public static IReadOnlyList<Offer> All { get; } =
    [
        Fit,
        new(Command.Test, "Test", "Do predators or vegetation fit better?", CensusNeed.Required)
        {
            Run = (given, work) =>
                TestAnalysis.Run(given.ReadCensus(), [.. given.Files[Option.Scenario]], given.Options, work),
        },
        new(Command.Compare, "Compare", "Which model forecasts best?", CensusNeed.Required)
        {
            Run = (given, work) => CompareAnalysis.Run(given.ReadCensus(), given.Options, work),
        },
        new(Command.Power, "Power", "Could a study of this size tell predators from vegetation?", CensusNeed.Optional)
        {
            Run = (given, work) => PowerAnalysis.Run(given.Options, given.CensusIfAny(), work),
            WithCensus = "Take the sites, years and catch from my census",
        },
        new(Command.Simulate, "Simulate", "What census would a model give?", CensusNeed.Optional)
        {
            Run = (given, work) => SimulateAnalysis.Run(given.Options, given.CensusIfAny(), work),
            WithCensus = "Check these values against my census",
        },
        new(Command.Criteria, "Criteria", "Which mechanism suits a paper's coefficients?", CensusNeed.None)
        {
            Run = (given, _) => CriteriaAnalysis.Run(table: null, given.Options),
        },
    ];

    public required Func<Submission, Work, Output> Run { get; init; }

    /// <summary>The words beside the box that brings an optional census in.</summary>
    public string? WithCensus { get; init; }

    /// <summary>A terminal takes the model as a word after the command, and the page as an option.</summary>
    public bool NeedsModel => Command == Command.Simulate;

    public IEnumerable<Option> Options =>
        Option.All.Where(option => option.IsTakenBy(Command) ? !option.IsTerminalOnly : IsNeededModel(option));

    public static Offer Named(string? name)
    {
        if (All.FirstOrDefault(offer => offer.Command.Name() == name) is { } found)
        {
            return found;
        }

        string suggestion = Words.Suggest(name ?? "", All.Select(offer => offer.Command.Name()));
        throw new InputException($"{Words.Quote(name ?? "")} is not an analysis.", suggestion);
    }

    public IReadOnlyList<OptionUse> Identify(IEnumerable<KeyValuePair<string, string>> given) =>
        OptionParser.Identify(Command, [.. Options], given);

    private bool IsNeededModel(Option option) => NeedsModel && option == Option.Model;
}
