namespace VoleFit.Requests;

/// <summary>What a user can ask VoleFit to do.</summary>
internal enum Command
{
    Fit,
    Test,
    Compare,
    Criteria,
    Power,
    Inspect,
    Simulate,
    Sweep,
    Replicate,
    Report,
    Merge,
    Example,
    Serve,
}

internal static class CommandNames
{
    /// <summary>As it is typed, and as results.json has it.</summary>
    public static string Name(this Command command) =>
        command switch
        {
            Command.Fit => "fit",
            Command.Test => "test",
            Command.Compare => "compare",
            Command.Criteria => "criteria",
            Command.Power => "power",
            Command.Inspect => "inspect",
            Command.Simulate => "simulate",
            Command.Sweep => "sweep",
            Command.Replicate => "replicate",
            Command.Report => "report",
            Command.Merge => "merge",
            Command.Example => "example",
            Command.Serve => "serve",
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };

    /// <summary>Null for a name that this version lacks.</summary>
    public static Command? Find(string name)
    {
        foreach (Command command in Enum.GetValues<Command>())
        {
            if (command.Name() == name)
            {
                return command;
            }
        }

        return null;
    }
}
