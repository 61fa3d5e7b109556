using VoleFit.Problems;

namespace VoleFit.Census.Reading;

/// <summary>Gives each role to the heading that has the best claim to it, or asks.</summary>
internal static class RoleClaims
{
    public static void Settle(Columns columns, IEnumerable<Role> roles)
    {
        // Naming one measure of the catch settles which is meant.
        bool catchIsChosen = Roles.OfCatch.Any(columns.IsChosen);
        foreach (Role role in roles)
        {
            bool isWithheld =
                columns.Choices.Withheld.Contains(role) || (catchIsChosen && Roles.OfCatch.Contains(role));
            if (!columns.Has(role) && !isWithheld && Winner(columns, role) is { } column)
            {
                columns.Give(role, column);
            }
        }
    }

    private static Heading? Winner(Columns columns, Role role)
    {
        // An empty column of the catch is a census with nothing in it. Any other empty column is no column.
        bool HoldsAnything(Heading column) =>
            Roles.OfCatch.Contains(role) || columns.Header.Body.Exists(row => row[column.Index].Length > 0);
        Heading[] all =
        [
            .. columns
                .Free.Where(one => one.IsPlain && one.Role == role && HoldsAnything(one))
                .OrderBy(one => one.Claim?.Rank),
        ];
        if (all.Length < 2)
        {
            return all.FirstOrDefault();
        }

        if (HolderOfChosenNames(columns, role, all) is { } holder)
        {
            return holder;
        }

        // A study's one region, or its one species, tells no rows apart.
        Heading[] varying = Array.FindAll(all, one => columns.CellsOf(one).Distinct > 1);
        Heading[] rivals = role == Role.Site && varying.Length > 0 ? varying : all;
        Heading[] best = Array.FindAll(rivals, one => one.Claim?.Rank == rivals[0].Claim?.Rank);
        if (
            best.Length == 1
            || role is Role.Session or Role.Day
            || best[1..].All(other => SayTheSame(columns, role, best[0], other))
        )
        {
            return best[0];
        }

        throw Question(columns, role, best);
    }

    /// <summary>A file may have both a species' code and its name. The one that the user typed is meant.</summary>
    private static Heading? HolderOfChosenNames(Columns columns, Role role, Heading[] claims)
    {
        NameChoice? choice = columns.Options.Choice.Of(role);
        if (choice is null || choice.IsOpen)
        {
            return null;
        }

        bool HoldsOne(Heading column) =>
            columns.Header.Body.Select(row => row[column.Index]).Distinct().Any(choice.MayTake);
        return Array.Find(claims, HoldsOne);
    }

    /// <summary>Two columns of names are the same if each name in one goes with one name in the other.</summary>
    private static bool SayTheSame(Columns columns, Role role, Heading one, Heading other)
    {
        List<SheetRow> body = columns.Header.Body;
        if (role is not (Role.Site or Role.Species or Role.Animal))
        {
            return body.TrueForAll(row => row[one.Index] == row[other.Index]);
        }

        (string One, string Other)[] pairs =
        [
            .. body.Select(row => (row[one.Index], row[other.Index]))
                .Where(pair => pair is ([_, ..], [_, ..]))
                .Distinct(),
        ];
        return pairs.DistinctBy(pair => pair.One).Count() == pairs.Length
            && pairs.DistinctBy(pair => pair.Other).Count() == pairs.Length;
    }

    private static InputException Question(Columns columns, Role role, Heading[] claims)
    {
        if (claims[0].Text == claims[1].Text)
        {
            return columns.Refusal($"two columns are called {claims[0].Quoted}.", "Rename one.");
        }

        IEnumerable<string> shown = claims.Select(column => columns.CellsOf(column).Shown);
        return columns.Refusal(
            $"the {role.Word()} could be {Words.List(shown, last: "or")}.",
            $"Choose {Phrase.Either(claims.Select(Phrase (column) => $"{role.GivenTo(column.Text)}"))}."
        );
    }
}
