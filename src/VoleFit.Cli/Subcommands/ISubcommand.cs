namespace VoleFit.Cli.Subcommands;

/// <summary>What can follow "volefit" on a command line.</summary>
internal interface ISubcommand
{
    /// <summary>Its name, help, arguments, options and action, for System.CommandLine.</summary>
    CliCommand Declare(Terminal terminal);

    /// <summary>A chance to put right the spelling of a command line before it is parsed.</summary>
    string[] Respell(string[] args) => args;
}
