using VoleFit.Census;
using VoleFit.Census.Reading;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Cli.Serve;

/// <summary>Options and roles as the page words them, with no flag and no syntax.</summary>
internal static class FormWords
{
    private const string AnyHeading = "NAME";

    public static string Sentence(string stored) =>
        CommandMentions.Respell(StoredSentence.Read(stored).In(Spell), command => $"“{Offer.Named(command).Title}”");

    public static string Spell(OptionUse use)
    {
        Option option = use.Option;
        if (use.Value is not { } value)
        {
            return option == Option.Column ? "the menu at the head of a column" : OptionUse.AsLabel(use);
        }

        if (option == Option.Column && value.Split('=', 2) is [var role, var heading])
        {
            return OfColumn(Roles.Named(role), heading);
        }

        if (option == Option.Sheet)
        {
            return $"the sheet “{value}”";
        }

        if (value == option.Placeholder && option.Kind == OptionKind.File)
        {
            return $"a {char.ToLowerInvariant(option.Label[0])}{option.Label[1..]}";
        }

        return option.OnForm.Meanings.GetValueOrDefault(value) ?? OptionUse.AsLabel(use);
    }

    /// <summary>Its value can be used as it stands, and does not stand for one that the user must give.</summary>
    public static bool IsComplete(OptionUse use)
    {
        if (use.Value is not { } value)
        {
            return false;
        }

        bool hasPlaceholder = value == use.Option.Placeholder || value.Split('=')[^1] == AnyHeading;
        return !hasPlaceholder && !value.StartsWith('"');
    }

    public static string Of(Role role) =>
        role switch
        {
            Role.Session => "year and season",
            Role.Visit => "label of the visit",
            Role.Density => "density index",
            Role.LogDensity => "log density",
            Role.Traps => "number of traps",
            Role.Nights => "number of nights",
            Role.Sampled => "trapped or not",
            Role.Removed => "animals removed",
            Role.Animal => "animal's mark",
            _ => role.Word(),
        };

    /// <summary>With no role, the column is to be left out.</summary>
    private static string OfColumn(Role? given, string heading)
    {
        if (given is not { } role)
        {
            return $"“{heading}” not used";
        }

        return heading switch
        {
            AnyHeading => $"“{Words.Capital(Of(role))}” at the head of its column",
            "*" when role is Role.Site or Role.Species => $"a column for each {Of(role)}",
            "*" => $"every column as a {Of(role)}",
            "" => $"no column as the {Of(role)}",
            _ => $"“{heading}” as the {Of(role)}",
        };
    }
}
