using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>One column that the user named, and its role. With none, it is to be left out.</summary>
internal sealed record ColumnChoice(Role? Role, string Heading, Option By)
{
    /// <summary>With its role, since several columns may be named and R has an argument for each.</summary>
    public OptionUse AsGiven => By == Option.Column && Role is { } role ? role.GivenTo(Heading) : new(By);
}

/// <summary>What <c>--column</c> and <c>--group</c> say.</summary>
internal sealed class ColumnChoices
{
    private const string Ignore = "ignore";
    private const string EveryValueColumn = "*";

    public ColumnChoices(ReadingOptions options)
    {
        foreach (string text in options.Column)
        {
            Add(text);
        }

        if (options.Group is { } group)
        {
            Add(Role.Group, group, Option.Group);
        }
    }

    public List<ColumnChoice> Named { get; } = [];

    /// <summary>As in site=*: the columns of values are named for sites or species, or hold an index.</summary>
    public HashSet<Role> Wide { get; } = [];

    /// <summary>As in effort=: no column has this role, whatever it is called.</summary>
    public HashSet<Role> Withheld { get; } = [];

    public IEnumerable<string> Headings => Named.Select(choice => choice.Heading);

    public static OptionUse ForEvery(Role role) => role.GivenTo(EveryValueColumn);

    public static OptionUse Ignoring(Heading column) => Option.Column.With($"{Ignore}={column.Text}");

    private void Add(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var word, var heading])
        {
            throw new InputException(
                $"{Option.Column} {Words.Quote(text)} is not of the form ROLE=NAME.",
                $"Write, for example, {Role.Count.GivenTo("Mruf")}."
            );
        }

        Role? role = Roles.Named(word);
        if (role is null && !word.Equals(Ignore, StringComparison.OrdinalIgnoreCase))
        {
            IEnumerable<string> words = Roles.All.Where(one => one != Role.Abundance).Select(one => one.Word());
            throw new InputException(
                $"{Option.Column} {Words.Quote(word)} is not a role.",
                Words.Suggest(word, [.. words, Ignore])
            );
        }

        Add(role, heading, Option.Column);
    }

    private void Add(Role? role, string heading, Option by)
    {
        if (heading is not (EveryValueColumn or ""))
        {
            Named.Add(new(role, heading, by));
        }
        else if (role is { } known)
        {
            (heading == EveryValueColumn ? Wide : Withheld).Add(known);
        }
    }
}
