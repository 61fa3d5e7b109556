namespace VoleFit.Cli;

/// <summary>What the program tells the script that ran it.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A fault of VoleFit's own.</summary>
    public const int Failed = 1;

    /// <summary>A file or an option was refused.</summary>
    public const int BadInput = 2;

    /// <summary>The result was written, but its numbers cannot be trusted.</summary>
    public const int NotConverged = 3;

    /// <summary>As a shell reports Ctrl-C.</summary>
    public const int Cancelled = 130;
}
