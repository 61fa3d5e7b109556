using VoleFit.Analyses;
using VoleFit.Models;
using VoleFit.Requests;

namespace VoleFit.Cli;

/// <summary>What the help says beyond each command's and option's own line.</summary>
internal static class HelpTopics
{
    private const string Description = "VoleFit fits population models to small-rodent censuses.";

    private static readonly (string Heading, Command[] Commands)[] Groups =
    [
        ("To start", [Command.Example, Command.Serve]),
        ("With your census", [Command.Inspect, Command.Fit, Command.Test, Command.Compare]),
        ("Without one", [Command.Simulate, Command.Sweep, Command.Power, Command.Criteria, Command.Replicate]),
        ("With a result", [Command.Report, Command.Merge]),
    ];

    /// <summary>The descriptions are by the command's name.</summary>
    public static HelpPage OfProgram(IReadOnlyDictionary<string, string> descriptions)
    {
        HelpRow RowOf(Command command) => new(command.Name(), descriptions[command.Name()]);
        HelpSection SectionOf((string Heading, Command[] Commands) group) =>
            new(group.Heading, [.. group.Commands.Select(RowOf)]);
        HelpRow[] more = [new("help COMMAND", "List a command's options."), new("--version", "Print the version.")];
        return new(
            Description,
            "volefit COMMAND [options]",
            [
                .. Groups.Select(SectionOf),
                new("More", more),
                Models("Models for fit", Catalogue.All.OfType<IFittable>()),
            ],
            ["volefit example", "volefit serve", "volefit fit census.csv"]
        );
    }

    public static HelpSection Models(string heading, IEnumerable<IModel> models) =>
        new(heading, [.. models.Select(model => new HelpRow(model.Name, $"{Words.Capital(model.Description)}."))]);

    /// <summary>In groups, in the order in which the first of each is listed.</summary>
    public static IEnumerable<HelpSection> Options(Command command, IEnumerable<Option> options)
    {
        HelpRow RowOf(Option option) =>
            new($"{option} {option.TermsFor(command).Placeholder}".TrimEnd(), OptionRules.HelpFor(option, command));
        return options
            .GroupBy(option => option.BelongsTo, RowOf)
            .Select(rows => new HelpSection(rows.Key.Heading(), [.. rows]));
    }

    public static string[] Examples(Command command) =>
        command switch
        {
            Command.Fit =>
            [
                "volefit fit census.csv",
                "volefit fit census.csv --covariate snow:winter --forecast 3",
                "volefit fit census.csv --site-table sites.csv --group area --gradient summer_days",
                "volefit fit census.csv --figure-width 85 --out results",
            ],
            Command.Test => ["volefit test census.csv", "volefit test census.csv --years 1995-2020"],
            Command.Compare => ["volefit compare census.csv --models seasonal-ar,vole-weasel"],
            Command.Criteria => ["volefit criteria --s1 -0.5 --s2 -0.2 --w1 -0.7 --w2 -0.3"],
            Command.Power => ["volefit power --site-counts 1,5 --durations 20,40", "volefit power --like census.csv"],
            Command.Inspect => ["volefit inspect census.csv", "volefit inspect captures.csv --effort effort.csv --csv"],
            Command.Simulate => ["volefit simulate vole-weasel --set g=0.1", "volefit help simulate vole-weasel"],
            Command.Sweep => ["volefit sweep vole-weasel --vary l=0:5:21", "volefit help sweep vole-weasel"],
            Command.Replicate => ["volefit replicate svennungsen-2005"],
            Command.Report => ["volefit report results --figure-width 85 --dpi 600"],
            Command.Merge => ["volefit merge parts/1 parts/2 --out sweep"],
            Command.Example => ["volefit example", "volefit example lynx"],
            _ => ["volefit serve", "volefit serve --out results"],
        };
}
