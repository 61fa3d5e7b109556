using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Models;

/// <summary>The priors that <c>--prior NAME=FAMILY(…)</c> puts in place of the defaults.</summary>
internal static class PriorChoices
{
    /// <summary>One prior for each parameter: the user's last choice for it, or else its default.</summary>
    public static Prior[] Apply(IReadOnlyList<FreeParameter> defaults, IEnumerable<string>? choices)
    {
        Prior[] priors = [.. defaults.Select(free => free.Prior)];
        string[] names = [.. defaults.Select(free => free.Name)];
        foreach (string choice in choices ?? [])
        {
            (string name, string text) = Split(choice);
            int place = Array.IndexOf(names, name);
            if (place < 0)
            {
                throw new InputException(
                    $"{AsOption(name)} is not a parameter that has a prior here.",
                    Words.Suggest(name, names)
                );
            }

            priors[place] = Parse(text, defaults[place], choice);
        }

        return priors;
    }

    /// <summary>Whether one of the choices is for this parameter.</summary>
    public static bool Name(IEnumerable<string>? choices, Parameter parameter) =>
        choices is not null && choices.Any(choice => Split(choice).Name == parameter.Name);

    public static string[] Without(IEnumerable<string>? choices, IReadOnlyList<Parameter> parameters)
    {
        bool IsForOneOfThem(string choice) => parameters.Any(parameter => parameter.Name == Split(choice).Name);

        return [.. (choices ?? []).Where(choice => !IsForOneOfThem(choice))];
    }

    public static (string Name, string Prior) Split(string choice)
    {
        int sign = choice.LastIndexOfAny(['=', '~']);
        if (sign <= 0)
        {
            throw new InputException(
                $"{AsOption(choice)} is not of the form NAME=PRIOR.",
                $"Write, for example, {AsOption("w1=normal(-0.5,0.5)")}."
            );
        }

        return (choice[..sign].Trim(), choice[(sign + 1)..]);
    }

    private static Prior Parse(string text, FreeParameter free, string choice)
    {
        Prior? prior = PriorText.Parse(text, free.Prior.Positive);
        if (prior is null)
        {
            string sign = free.Prior.Positive ? $" {Words.Printable(free.Name)} cannot be negative." : "";
            throw new InputException(
                $"{AsOption(choice)} is not a possible prior.",
                $"Write normal(MEAN,SD), half-normal(SD), lognormal(MEAN,SD) or uniform(LOW,HIGH), "
                    + $"with SD above 0 and LOW below HIGH.{sign}"
            );
        }

        // The means are whitened together with the states, which needs a Gaussian prior.
        bool isNormal = prior is { Family: Family.Normal, Positive: false };
        if (free.Parameter.Role == ParameterRole.Mean && !isNormal)
        {
            throw new InputException(
                $"{AsOption(choice)}: a mean log abundance takes only normal(MEAN,SD).",
                Phrase.None
            );
        }

        return prior;
    }

    private static OptionUse AsOption(string value) => Option.Prior.With(Words.Quote(value));
}
