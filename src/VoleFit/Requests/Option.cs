namespace VoleFit.Requests;

/// <summary>
/// Something that a user can ask for. The terminal, the page, R, C# and results.json all know an option from its one
/// declaration, in Option.Declarations.cs.
/// </summary>
internal sealed partial class Option : OptionTerms
{
    private Option(string name, OptionKind kind, OptionGroup group)
    {
        Name = name;
        Kind = kind;
        BelongsTo = group;
        Index = Declared.Count;
        Declared.Add(this);
    }

    /// <summary>In the order of their declarations.</summary>
    public static IReadOnlyList<Option> All => Declared;

    /// <summary>As the command line has it, without the dashes in front.</summary>
    public string Name { get; }

    /// <summary>As results.json and R have it.</summary>
    public string Key => Name.Replace('-', '_');

    public OptionKind Kind { get; }

    /// <summary>Its value is held as text, and so needs quotes in JSON, R and C#.</summary>
    public bool IsText => Kind is OptionKind.Text or OptionKind.File or OptionKind.Folder or OptionKind.WholeNumberList;

    public OptionGroup BelongsTo { get; }

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Index { get; }

    /// <summary>A few words, for the field of a form.</summary>
    public required string Label { get; init; }

    public required IReadOnlyList<Command> Commands { get; init; }

    /// <summary>Given again, it adds a text to a list. Any other option keeps its last value.</summary>
    public bool Repeats { get; private init; }

    /// <summary>The only values that it takes. Empty if it takes any, or if a higher layer owns them.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    /// <summary>Values to offer on a form. The code that uses the option decides which spellings it takes.</summary>
    public IReadOnlyList<string> Suggestions { get; private init; } = [];

    /// <summary>It steers a run in the terminal. The page and the library lack it, and no result stores it.</summary>
    public bool IsTerminalOnly { get; private init; }

    /// <summary>Unless this is given, the page has a plain field for it among the rarer ones.</summary>
    public FormTerms OnForm { get; private init; } = new();

    private CommandTerms[] OtherTerms { get; init; } = [];

    /// <summary>The options of a command, in the order of their declarations.</summary>
    public static IReadOnlyList<Option> Of(Command command) => Declared.FindAll(option => option.IsTakenBy(command));

    public bool IsTakenBy(Command command) => Commands.Contains(command);

    public OptionTerms TermsFor(Command command)
    {
        OptionTerms? own = Array.Find(OtherTerms, terms => terms.Command == command);
        return own ?? this;
    }

    /// <summary>For a message that suggests a value.</summary>
    public OptionUse With(string value) => new(this, value);

    public override string ToString() => new OptionUse(this).ToString();
}
