using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using VoleFit.Models;

namespace VoleFit.Cli.Subcommands;

/// <summary>A model's help: the usual page, then its parameters.</summary>
internal sealed class SettingsHelp(Func<IReadOnlyList<Setting>> settings) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine($"Parameters for {Option.Set}:");
        foreach (Setting setting in settings())
        {
            string usual = setting.Text(setting.Default);
            output.WriteLine($"  {setting.Name, -14} {setting.Meaning} [default: {usual}; {setting.Range}]");
        }

        return ExitCode.Done;
    }
}
