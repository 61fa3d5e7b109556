using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Library;
using VoleFit.Observations;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Analyses;

/// <summary>What the declarations of the options cannot know, because it belongs to a higher layer.</summary>
internal static class OptionRules
{
    /// <summary>The parser's checks, that the cost can be borne, and that the observation model exists.</summary>
    public static void Validate(this Options options)
    {
        OptionParser.Check(options);
        SamplingCost.RequireBearable(options);
        if (options.Observation is not null)
        {
            Observation.Named(options.Observation);
        }
    }

    /// <summary>The values to offer for an option, with the models that are in the catalogues now.</summary>
    public static IReadOnlyList<string> ValuesToOffer(Option option)
    {
        if (option == Option.Observation)
        {
            return [.. Observation.All.Select(observation => observation.Name)];
        }

        if (option == Option.Model || option == Option.Models)
        {
            return [.. Catalogue.All.OfType<IFittable>().Select(model => model.Name)];
        }

        if (option == Option.Mechanisms)
        {
            return [.. MechanismLibrary.Names];
        }

        return [.. option.Choices, .. option.Suggestions];
    }

    /// <summary>An option's whole line of help, with its choices and its default.</summary>
    public static string HelpFor(Option option, Command command)
    {
        string help = option.TermsFor(command).HelpWithDefault;
        if (!help.Contains(OptionTerms.ChoicesMark, StringComparison.Ordinal))
        {
            return help;
        }

        string choices = $"{Phrase.Either(ValuesToOffer(option).Select(Phrase (value) => value))}";
        return help.Replace(OptionTerms.ChoicesMark, choices, StringComparison.Ordinal);
    }

    public static RandomStream Random(this Options options) => new(options.SeedOrDefault);
}
