namespace VoleFit.Requests;

/// <summary>NAME=VALUE, as an option gave it. Only a model knows which names and values it takes.</summary>
internal sealed record Assignment(Option Option, string Text)
{
    /// <summary>Whatever comes before the first equals sign.</summary>
    public string Name => Sides[0];

    private string[] Sides => Text.Split('=', StringSplitOptions.TrimEntries);

    /// <summary>The text after the equals sign. The example is for the refusal of any other form.</summary>
    public string RequireValue(string example)
    {
        if (Sides is not [_, string value])
        {
            throw new InputException(
                $"{Option} {Words.Quote(Text)} is not of the form NAME=VALUE.",
                $"Write, for example, {Option.With(example)}."
            );
        }

        return value;
    }
}
