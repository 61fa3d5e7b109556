using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Models;
using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

internal sealed class SimulateCommand(IRunnable model) : ModelCommand(Command.Simulate, model)
{
    private static readonly Option[] ForWritingCensus = [Option.SiteCounts, Option.Durations, Option.Observation];

    private readonly IRunnable model = model;

    protected override IEnumerable<Option> ListedFirst => [Option.Like, Option.Set, .. ForWritingCensus];

    public static ModelMenu OfEveryModel() =>
        new(
            Command.Simulate,
            "Run a model forward: what it settles into, and a simulated census that fit reads.",
            Catalogue.All.OfType<IRunnable>().Select(runnable => new SimulateCommand(runnable)),
            name => Catalogue.Find<IRunnable>(name, "simulated")
        );

    protected override bool Takes(Option option) => model is ICensusSource || !ForWritingCensus.Contains(option);

    protected override IReadOnlyList<Setting> Settings() => SimulateAnalysis.SettingsOf(model);

    protected override int Run(Invocation call)
    {
        Options options = call.Options with { Model = model.Name };
        CensusTable? like = LikeCensus.Read(options);
        string folder = $"simulated-{model.Name}";
        return new Delivery(call).ToFolder(folder, work => SimulateAnalysis.Run(options, like, work));
    }
}
