using VoleFit.Parameters;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Sections;

/// <summary>A parameter as a paper prints it.</summary>
internal static class Symbols
{
    private static readonly Dictionary<string, string> Letters = new()
    {
        ["alpha"] = "α",
        ["beta"] = "β",
        ["gamma"] = "γ",
        ["epsilon"] = "ε",
        ["omega"] = "ω",
        ["sigma"] = "σ",
        ["rmax"] = "rₘₐₓ",
    };

    /// <summary>One that has no symbol is named by what it means.</summary>
    public static string Of(Parameter parameter)
    {
        if (parameter.Covariate is { } column)
        {
            return $"the effect of {column}";
        }

        return parameter.Name.Contains('_', StringComparison.Ordinal) ? $"the {parameter.Meaning}" : Of(parameter.Name);
    }

    /// <summary>As alpha1 is α₁.</summary>
    public static string Of(string name)
    {
        string stem = name.TrimEnd([.. "0123456789"]);
        string index = string.Concat(name[stem.Length..].Select(digit => Subscripts.Of(digit - '0')));
        return Letters.GetValueOrDefault(stem, stem) + index;
    }
}
