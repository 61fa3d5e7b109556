namespace VoleFit.Requests;

/// <summary>
/// Turns names and texts into <see cref="Options"/>, for the terminal, the page and the library alike.
/// </summary>
internal static class OptionParser
{
    /// <summary>Finds the options that the page or a program names, with or without their dashes.</summary>
    public static IReadOnlyList<OptionUse> Identify(Command command, IEnumerable<KeyValuePair<string, string>> given) =>
        Identify(command, [.. Option.Of(command).Where(option => !option.IsTerminalOnly)], given);

    public static IReadOnlyList<OptionUse> Identify(
        Command command,
        Option[] known,
        IEnumerable<KeyValuePair<string, string>> given
    )
    {
        List<OptionUse> uses = [];
        foreach ((string spelling, string text) in given)
        {
            string name = spelling.TrimStart('-');
            Option? named = Array.Find(known, option => option.Name == name);
            if (named is null)
            {
                throw new InputException(
                    $"{Words.Quote(name)} is not an option of {command.Name()}.",
                    Words.Suggest(name, known.Select(option => option.Name))
                );
            }

            uses.Add(new(named, text));
        }

        return uses;
    }

    /// <summary>Reads each text as its option's kind of value, and checks the values.</summary>
    public static Options Parse(IEnumerable<OptionUse> given)
    {
        Options options = Read(given);
        Check(options);
        return options;
    }

    /// <summary>
    /// The first half of <see cref="Parse"/>, for a caller that has something to show before a refusal.
    /// </summary>
    public static Options Read(IEnumerable<OptionUse> given)
    {
        var options = new Options();
        foreach (IGrouping<Option, OptionUse> uses in given.GroupBy(use => use.Option))
        {
            string[] texts = [.. uses.Select(use => use.Value).OfType<string>()];
            options = options.With(uses.Key, ValueOf(uses.Key, texts));
        }

        return options;
    }

    /// <summary>Refuses a value outside its range or its choices, and options that cannot go together.</summary>
    public static void Check(Options options)
    {
        foreach (Option option in Option.All.Where(options.Has))
        {
            CheckRange(option, options.Get<object>(option));
            CheckChoice(option, options.Get<object>(option));
        }

        bool needsPosterior = options.Has(Option.Prior) || options.Has(Option.Forecast);
        if (needsPosterior && options.FitMethod == FitMethod.LeastSquares)
        {
            throw new InputException(
                $"{Option.Prior} and {Option.Forecast} need the Bayesian fit.",
                $"Leave them out, or leave out {Option.Method}."
            );
        }
    }

    private static object? ValueOf(Option option, string[] texts)
    {
        if (texts.Length == 0)
        {
            return option.Kind == OptionKind.Switch ? true : null;
        }

        if (option.Repeats)
        {
            return texts;
        }

        object? value = OptionText.Read(option.Kind, texts[^1]);
        if (value is null)
        {
            throw new InputException(OptionText.Unreadable(option, texts[^1]));
        }

        return value;
    }

    private static void CheckRange(Option option, object? value)
    {
        if (value is int or long or double)
        {
            option.Range?.Require($"{option}", Convert.ToDouble(value, null));
        }
    }

    private static void CheckChoice(Option option, object? value)
    {
        if (value is string text && option.Choices.Count > 0 && !option.Choices.Contains(text))
        {
            throw new InputException(
                $"{option} {Words.Quote(text)} is not known.",
                Words.Suggest(text, option.Choices)
            );
        }
    }
}
