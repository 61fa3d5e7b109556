using System.Text.RegularExpressions;
using VoleFit.Analyses;
using VoleFit.Cli;
using VoleFit.Models;
using VoleFit.Observations;
using VoleFit.Requests;

namespace VoleFit.Tests;

/// <summary>Writes the options of an R help page from their declarations.</summary>
internal static class RHelp
{
    public const string Mark =
        "% The rest is written from the options' declarations, by the tests with VOLEFIT_UPDATE=1.";

    private static readonly Option[] NotListed = [Option.Csv, Option.Json, Option.Out, Option.Like, Option.Shard];

    /// <summary>For those that R takes in a more natural form than a terminal can.</summary>
    private static readonly Dictionary<Option, string> OwnHelp = new()
    {
        [Option.Site] = "Use only these sites.",
        [Option.Years] = "Use only these years, as in \\code{1995:2010}.",
        [Option.Column] = "Give columns their roles, as in \\code{list(site = \"plot\")}. See \\link{census}.",
        [Option.SiteTable] =
            "A data frame or file with a row for each site: its coordinates, group and other attributes.",
        [Option.Effort] =
            "For a list of captures: a data frame or file of where and when traps were set, or \\code{\"equal\"}. "
            + "Otherwise, the name of the column of effort.",
        [Option.SeasonMonths] = "The months of each season, as in \\code{list(spring = 4:6, fall = 8:10)}.",
        [Option.Visits] =
            "Which of a year's labelled visits to use, as in \\code{list(spring = \"P1\", fall = \"P3\")}.",
        [Option.Exclude] = "For sine-logistic: a period to leave out, as two dates, or a list of such pairs.",
        [Option.Set] = "Set parameters, as in \\code{list(g = 0.1)}.",
        [Option.Prior] =
            "Change priors, as in \\code{list(w1 = \"normal(-0.5,0.5)\")}. Also half-normal, lognormal and uniform.",
    };

    public static string OptionsOf(string name)
    {
        var command = Enum.Parse<Command>(name, ignoreCase: true);
        var groups = Option.Of(command).Except(NotListed).GroupBy(option => option.BelongsTo).OrderBy(Place);
        var subsections = groups.Select(group =>
            $"\\subsection{{{group.Key.Heading()}}}{{{List(group.Select(option => (option.Key, Help(option, command))))}}}"
        );
        return $"{Mark}\n\\section{{Options}}{{\n{string.Join('\n', subsections)}\n}}\n{ModelsOf(command)}";
    }

    /// <summary>The tests add a mechanism and an observation model of their own to the catalogues.</summary>
    private static bool IsShipped(object model) => model.GetType().Assembly != typeof(RHelp).Assembly;

    private static string WithShippedChoices(Option option, Command command)
    {
        var offered = OptionRules.ValuesToOffer(option);
        var addedModels = Catalogue.All.Where(model => !IsShipped(model)).Select(model => model.Name);
        var addedObservations = Observation.All.Where(one => !IsShipped(one)).Select(one => one.Name);
        string[] shipped = [.. offered.Except(addedModels).Except(addedObservations)];
        var choices = Words.List(shipped, most: shipped.Length, last: "or");
        return option.TermsFor(command).HelpWithDefault.Replace(OptionTerms.ChoicesMark, choices);
    }

    private static int Place(IGrouping<OptionGroup, Option> group) =>
        group.Key switch
        {
            OptionGroup.Reading => 1,
            OptionGroup.Running => 2,
            _ => 0,
        };

    private static string ModelsOf(Command command)
    {
        IModel[] models = command switch
        {
            Command.Fit or Command.Compare => [.. Catalogue.All.OfType<IFittable>()],
            Command.Simulate => [.. Catalogue.All.OfType<IRunnable>()],
            _ => [],
        };
        var items = models
            .Where(IsShipped)
            .Select(model => ($"\"{model.Name}\"", Escaped($"{Words.Capital(model.Description)}.")));
        return models.Length == 0 ? "" : $"\\section{{Models}}{{{List(items)}}}\n";
    }

    private static string Help(Option option, Command command) =>
        OwnHelp.GetValueOrDefault(option) ?? Escaped(RWords.Sentence(WithShippedChoices(option, command)));

    private static string List(IEnumerable<(string Term, string Text)> items) =>
        $"\\describe{{\n{string.Concat(items.Select(item => $"  \\item{{\\code{{{item.Term}}}}}{{{item.Text}}}\n"))}}}";

    private static string Escaped(string text) => Regex.Replace(text, @"[%{}\\]", @"\$0");
}
