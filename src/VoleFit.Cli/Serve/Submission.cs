using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Requests;

namespace VoleFit.Cli.Serve;

/// <summary>A request with its options read and its uploads opened.</summary>
/// <param name="Sheet">Null for an analysis that needs none.</param>
/// <param name="Files">The other uploads, by the options that take them.</param>
/// <param name="Options">They name each upload as a terminal would, and are checked when the census is read.</param>
internal sealed record Submission(InputFile? Sheet, ILookup<Option, InputFile> Files, Options Options)
{
    public InputFile? Effort => Files[Option.Effort].LastOrDefault();

    public InputFile? SiteTable => Files[Option.SiteTable].LastOrDefault();

    public static Submission Of(Offer offer, PageRequest request, Uploads uploads)
    {
        Options options = OptionParser.Read(offer.Identify(request.NamesAndTexts()));
        RequireNoPaths(options);
        IEnumerable<OptionUse> uploaded = offer.Identify(request.NamesAndUploads()).Where(IsFile);
        ILookup<Option, InputFile> files = uploaded.ToLookup(use => use.Option, use => uploads.Open(use.Value));
        foreach (IGrouping<Option, InputFile> ofOption in files)
        {
            string[] names = [.. ofOption.Select(file => file.Name)];
            options = options.With(ofOption.Key, ofOption.Key.Repeats ? names : names[^1]);
        }

        bool hasSheet = request.Sheet is not null || offer.Census == CensusNeed.Required;
        return new(hasSheet ? uploads.Open(request.Sheet) : null, files, options);
    }

    public CensusTable ReadCensus() => CensusIfAny() ?? throw Uploads.Gone();

    public CensusTable? CensusIfAny() => Sheet is null ? null : CensusInput.Read(Sheet, Options, Effort, SiteTable);

    private static bool IsFile(OptionUse use) => use.Option.Kind == OptionKind.File;

    private static void RequireNoPaths(Options options)
    {
        bool hasEqualEffort = options.Effort == ReadingOptions.EqualEffortWord;
        Options withoutWords = hasEqualEffort ? options with { Effort = null } : options;
        if (Option.All.Any(option => option.Kind == OptionKind.File && withoutWords.Has(option)))
        {
            throw new InputException(
                "The page cannot name files on this computer.",
                "Upload the file, or use the command line."
            );
        }
    }
}
