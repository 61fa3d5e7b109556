using VoleFit.Analyses;
using VoleFit.Models;
using VoleFit.Observations;
using VoleFit.Requests;

namespace VoleFit.Cli.Serve;

/// <summary>One option as a field of a form.</summary>
internal sealed record FieldReply(string Name, string Label, string Hint, OptionKind Kind, Picker Picker)
{
    public required string Group { get; init; }

    public required bool IsEveryday { get; init; }

    public required bool IsRequired { get; init; }

    public required bool Repeats { get; init; }

    /// <summary>What a blank field means, in words.</summary>
    public required string? Default { get; init; }

    public required NumberRange? Range { get; init; }

    public required IReadOnlyList<ChoiceReply> Choices { get; init; }

    public static FieldReply Of(Option option, Offer offer)
    {
        OptionTerms terms = option.TermsFor(offer.Command);
        FormTerms form = option.OnForm;
        bool isModelToRun = offer.NeedsModel && option == Option.Model;
        IEnumerable<string> values = isModelToRun
            ? Catalogue.All.OfType<IRunnable>().Select(model => model.Name)
            : OptionRules.ValuesToOffer(option);
        if (option.Kind == OptionKind.File)
        {
            // The words that it takes in place of a file.
            values = form.Meanings.Keys;
        }

        return new(option.Name, option.Label, form.Hint ?? terms.Help, option.Kind, form.Picker)
        {
            Group = option.BelongsTo.Heading(),
            IsEveryday = form.IsEveryday || (offer.NeedsModel && option == Option.Set),
            IsRequired = isModelToRun,
            Repeats = option.Repeats,
            Default = DefaultOf(option, terms),
            Range = terms.Range,
            Choices = [.. values.Select(value => ChoiceReply.Of(option, value))],
        };
    }

    private static string? DefaultOf(Option option, OptionTerms terms)
    {
        string? inWords = option.OnForm.Blank ?? terms.DefaultInWords;
        string? text = inWords ?? (terms.Default is { } value ? OptionText.Write(value) : null);
        return text is null ? null : option.OnForm.Meanings.GetValueOrDefault(text, text);
    }
}

/// <summary>A value that a field offers. Its name is the word by which reports and the manual know it.</summary>
internal sealed record ChoiceReply(string Value, string Label, string? Name = null)
{
    public static ChoiceReply Of(Option option, string value)
    {
        if (option.OnForm.Meanings.TryGetValue(value, out string? meaning))
        {
            return new(value, Words.Capital(meaning));
        }

        string? description = option == Option.Observation ? Observation.Find(value)?.Description : OfModel(value);
        return description is null ? new(value, Words.Capital(value)) : new(value, Words.Capital(description), value);
    }

    private static string? OfModel(string name) =>
        Catalogue.All.FirstOrDefault(model => model.Name == name)?.Description;
}
