using VoleFit.Census.Reading;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

/// <summary>Every form of the page, made from the declarations of the options.</summary>
internal sealed record FormsReply(
    string Version,
    IReadOnlyList<FieldReply> Reading,
    IReadOnlyList<AnalysisForm> Analyses,
    IReadOnlyList<ChoiceReply> Roles
)
{
    public static FormsReply Now()
    {
        IEnumerable<Role> roles = Census.Reading.Roles.All.Where(role => role != Role.Abundance);
        return new(
            RunRecord.CurrentVersion,
            [.. Offer.Fit.Options.Where(DescribesCensus).Select(option => FieldReply.Of(option, Offer.Fit))],
            [.. Offer.All.Select(FormOf)],
            [.. roles.Select(role => new ChoiceReply(role.Word(), Words.Capital(FormWords.Of(role))))]
        );
    }

    /// <summary>It says how to read the census or which part to take, whatever the analysis.</summary>
    private static bool DescribesCensus(Option option)
    {
        IEnumerable<Offer> withCensus = Offer.All.Where(offer => offer.Census != CensusNeed.None);
        bool isOfCensus = option.BelongsTo is OptionGroup.Reading or OptionGroup.Choosing;
        return isOfCensus && withCensus.All(offer => option.IsTakenBy(offer.Command));
    }

    private static AnalysisForm FormOf(Offer offer)
    {
        IEnumerable<Option> own = offer.Options.Where(option => !DescribesCensus(option));

        // A form's run is always whole.
        IEnumerable<FieldReply> fields = own.Except([Option.Shard]).Select(option => FieldReply.Of(option, offer));
        return new(offer.Command.Name(), offer.Title, offer.Question, offer.Census, offer.WithCensus, [.. fields]);
    }
}

internal sealed record AnalysisForm(
    string Command,
    string Title,
    string Question,
    CensusNeed Census,
    string? WithCensus,
    IReadOnlyList<FieldReply> Fields
);
