using VoleFit.Models;

namespace VoleFit.Cli.Subcommands;

/// <summary>One model of a <see cref="ModelMenu"/>. Its help ends with the parameters that can be set.</summary>
internal abstract class ModelCommand(Command command, IModel model)
    : Subcommand(command, Words.Capital(model.Description) + ".")
{
    protected override string Name { get; } = model.Name;

    public IModel Model { get; } = model;

    protected override IEnumerable<HelpSection> MoreHelp =>
        [new($"Parameters for {Option.Set}", [.. Settings().Select(RowOf)])];

    protected abstract IReadOnlyList<Setting> Settings();

    private static HelpRow RowOf(Setting setting) =>
        new(setting.Name, $"{setting.Meaning} [default: {setting.Text(setting.Default)}; {setting.Range}]");
}
