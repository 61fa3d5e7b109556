using VoleFit.Analyses;
using VoleFit.Models;
using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

internal sealed class SweepCommand(IDynamic model) : ModelCommand(Command.Sweep, model)
{
    private readonly IDynamic model = model;

    public static ModelMenu OfEveryModel() =>
        new(
            Command.Sweep,
            "Map what a model settles into over one or two parameters.",
            Catalogue.All.OfType<IDynamic>().Select(sweepable => new SweepCommand(sweepable)),
            name => Catalogue.Find<IDynamic>(name, "swept")
        );

    protected override IReadOnlyList<Setting> Settings() => SweepAnalysis.SettingsOf(model);

    protected override int Run(Invocation call)
    {
        Options options = call.Options with { Model = model.Name };

        // Unasked, the bifurcation curves are followed only when a report will show them.
        if (!options.Has(Option.Continuation) && call.DrawsReport && SweepAnalysis.CanContinue(model, options))
        {
            options = options with { Continuation = true };
        }

        string folder = $"sweep-{model.Name}{FolderNames.PartSuffix(options)}";
        return new Delivery(call).ToFolder(folder, work => SweepAnalysis.Run(options, work));
    }
}
