using VoleFit.Inference;

namespace VoleFit.Models;

/// <summary>The priors that <c>--prior NAME=FAMILY(…)</c> puts in place of the defaults.</summary>
internal static class PriorChoices
{
    public static Prior[] Apply(IReadOnlyList<(string Name, Prior Prior)> defaults, IEnumerable<string>? choices, Func<string, bool>? mustBeNormal = null)
    {
        Prior[] priors = [.. defaults.Select(one => one.Prior)];
        string[] names = [.. defaults.Select(one => one.Name)];
        foreach (string choice in choices ?? [])
        {
            (string name, string text) = Split(choice);
            int j = Array.IndexOf(names, name);
            if (j < 0)
            {
                throw new InputException($"--prior {Words.Quote(name)} is not a parameter that has a prior here. {Words.Suggest(name, names)}");
            }

            priors[j] = Prior.Parse(text, defaults[j].Prior.Positive) ?? throw new InputException($"--prior {Words.Quote(choice)} is not a possible prior. "
                + "Write normal(MEAN,SD), half-normal(SD), lognormal(MEAN,SD) or uniform(LOW,HIGH), with SD above 0 and LOW below HIGH."
                + (defaults[j].Prior.Positive ? $" {Words.Printable(name)} cannot be negative." : ""));
            if (mustBeNormal?.Invoke(name) == true && priors[j] is not { Family: Family.Normal, Positive: false })
            {
                throw new InputException($"--prior {Words.Quote(choice)}: a mean log abundance takes only normal(MEAN,SD).");
            }
        }

        return priors;
    }

    public static (string Name, string Prior) Split(string choice) => choice.LastIndexOfAny(['=', '~']) is > 0 and int at ? (choice[..at].Trim(), choice[(at + 1)..])
        : throw new InputException($"--prior {Words.Quote(choice)} is not of the form NAME=PRIOR. Write, for example, --prior \"w1=normal(-0.5,0.5)\".");
}
