namespace VoleFit;

/// <summary>A file or an option cannot be used. The message names the place and the cure, one problem a line.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message)
    {
    }
}
