namespace VoleFit.Requests;

/// <summary>What an option's help says, and which values it takes.</summary>
internal class OptionTerms
{
    /// <summary>Stands in <see cref="Help"/> for choices that a higher layer owns and lists.</summary>
    public const string ChoicesMark = "{choices}";

    /// <summary>What stands for the value in the help, as FILE does. A switch has none.</summary>
    public string? Placeholder { get; init; }

    public required string Help { get; init; }

    /// <summary>The value in use when none is given, if that is always the same. It has the type of its kind.</summary>
    public object? Default { get; init; }

    /// <summary>What happens when no value is given, where <see cref="Default"/> cannot say it.</summary>
    public string? DefaultInWords { get; init; }

    /// <summary>For a number, or for each number of a list.</summary>
    public NumberRange? Range { get; init; }

    public string HelpWithDefault
    {
        get
        {
            if (DefaultInWords is not null)
            {
                return $"{Help} [default: {DefaultInWords}]";
            }

            return Default is null ? Help : $"{Help} [default: {OptionText.Write(Default)}]";
        }
    }
}

/// <summary>The terms on which one command takes an option, where they are not the usual ones.</summary>
internal sealed class CommandTerms(Command command) : OptionTerms
{
    public Command Command => command;
}
