using VoleFit.Models;
using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

/// <summary>
/// A command whose next word is a model, as in "volefit sweep vole-weasel". Alone, it lists the models.
/// </summary>
/// <param name="command">Its first word.</param>
/// <param name="description">For the help.</param>
/// <param name="models">One command for each model that it can run.</param>
/// <param name="findModel">Finds a model whatever its capitals, or refuses it and names the nearest.</param>
internal sealed class ModelMenu(
    Command command,
    string description,
    IEnumerable<ModelCommand> models,
    Func<string, IModel> findModel
) : ISubcommand
{
    public CliCommand Declare(Terminal terminal)
    {
        var menu = new CliCommand(command.Name(), description);
        menu.Add(HelpPage.OptionFor(Help, terminal));
        menu.SetAction(_ => Help().Print(terminal));
        foreach (ModelCommand model in models)
        {
            menu.Add(model.Declare(terminal));
        }

        return menu;
    }

    public string[] Respell(string[] args)
    {
        if (args is not [string first, string second, ..] || first != command.Name())
        {
            return args;
        }

        bool namesModel = second.Length > 0 && !second.StartsWith('-');
        return namesModel ? [first, findModel(second).Name, .. args[2..]] : args;
    }

    private HelpPage Help() =>
        new(
            description,
            $"volefit {command.Name()} MODEL [options]",
            [HelpTopics.Models("Models", models.Select(one => one.Model))],
            HelpTopics.Examples(command)
        );
}
