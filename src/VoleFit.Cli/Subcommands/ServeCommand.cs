using VoleFit.Cli.Serve;

namespace VoleFit.Cli.Subcommands;

internal sealed class ServeCommand()
    : Subcommand(Command.Serve, "Do the same in a browser: drop a sheet on a page, and read the report there.")
{
    protected override IEnumerable<Option> ListedFirst => [Option.Port, Option.Out];

    protected override int Run(Invocation call)
    {
        int port = call.Options.GetOrDefault<int>(Option.Port);
        Server.Run(port, call.OutFolder, call.Threads, Invite, call.Terminal.Cancellation);
        return ExitCode.Done;

        void Invite(string address)
        {
            call.Terminal.Say($"VoleFit is at {address} until you press Ctrl-C.");
            if (!call.Options.IsOn(Option.NoBrowser))
            {
                call.Terminal.OpenBrowser(address);
            }
        }
    }
}
