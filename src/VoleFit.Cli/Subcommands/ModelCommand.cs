using System.CommandLine.Help;
using VoleFit.Models;

namespace VoleFit.Cli.Subcommands;

/// <summary>One model of a <see cref="ModelMenu"/>. Its help ends with the parameters that can be set.</summary>
internal abstract class ModelCommand(Command command, IModel model)
    : Subcommand(command, Words.Capital(model.Description) + ".")
{
    protected override string Name { get; } = model.Name;

    public override CliCommand Declare(Terminal terminal)
    {
        CliCommand declared = base.Declare(terminal);
        declared.Add(new HelpOption { Action = new SettingsHelp(Settings) });
        return declared;
    }

    protected abstract IReadOnlyList<Setting> Settings();
}
