using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>A sheet's columns while their roles are being settled. Each has one role at most.</summary>
internal sealed class Columns(Header header, ReadingOptions options, Account account)
{
    private readonly Dictionary<int, ColumnCells> surveyed = [];
    private readonly HashSet<Role> chosen = [];

    public Header Header => header;

    public ReadingOptions Options => options;

    public Account Account => account;

    public ColumnChoices Choices { get; } = new(options);

    public Dictionary<Role, Heading> Given { get; } = [];

    /// <summary>Those that have no role yet, and that the user has not set aside.</summary>
    public List<Heading> Free { get; } = [.. header.Columns];

    public bool Has(params ReadOnlySpan<Role> roles)
    {
        foreach (Role role in roles)
        {
            if (Given.ContainsKey(role))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The user gave it.</summary>
    public bool IsChosen(Role role) => chosen.Contains(role);

    public ColumnCells CellsOf(Role role) => CellsOf(Given[role]);

    public ColumnCells CellsOf(Heading column)
    {
        if (!surveyed.TryGetValue(column.Index, out ColumnCells? cells))
        {
            surveyed[column.Index] = cells = new(column, header.Body, options.Missing);
        }

        return cells;
    }

    public void Give(Role role, Heading column)
    {
        Given[role] = column;
        Free.Remove(column);
    }

    /// <summary>Takes back a role that a heading claimed. The user's choice stands.</summary>
    public void TakeBack(Role role)
    {
        if (!IsChosen(role))
        {
            Given.Remove(role);
        }
    }

    public void Recast(Role from, Role to)
    {
        if (Given.Remove(from, out Heading? column))
        {
            Given[to] = column;
        }
    }

    /// <summary>With two files, a column that an option names may be in the other one.</summary>
    public void ObeyChoices(bool mayBeElsewhere)
    {
        foreach (ColumnChoice choice in Choices.Named)
        {
            if (Take(choice.Heading, choice.AsGiven, mayBeElsewhere) is { } column && choice.Role is { } role)
            {
                Given[role] = column;
                chosen.Add(role);
            }
        }
    }

    /// <summary>The column of this name, as typed or else spelt alike, which is then no longer free.</summary>
    public Heading? Take(string name, Option by, bool mayBeElsewhere) => Take(name, new OptionUse(by), mayBeElsewhere);

    private Heading? Take(string name, OptionUse by, bool mayBeElsewhere)
    {
        Heading[] exact = Array.FindAll(header.Columns, column => column.Text == name);
        Heading[] found =
            exact.Length > 0
                ? exact
                : Array.FindAll(header.Columns, column => Tokens.Fold(column.Text) == Tokens.Fold(name));
        if (found.Length > 1)
        {
            throw Refusal($"two columns are called {Words.Quote(name)}.", "Rename one.");
        }

        if (found.Length == 0 && !mayBeElsewhere)
        {
            IEnumerable<string> headings = header.Columns.Select(column => column.Text).Where(text => text.Length > 0);
            throw Refusal($"there is no column {Words.Quote(name)} for {by}.", Words.Suggest(name, headings));
        }

        Free.RemoveAll(found.Contains);
        return found.FirstOrDefault();
    }

    public InputException Refusal(Phrase fault, Phrase cure) => account.Refusal(fault, cure, header.Line);
}
