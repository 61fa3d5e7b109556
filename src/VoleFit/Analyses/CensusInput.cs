using VoleFit.Census;
using VoleFit.Census.Reading;
using VoleFit.Models.Covariates;
using VoleFit.Observations;
using VoleFit.Requests;

namespace VoleFit.Analyses;

/// <summary>Reads a census as the options say, and keeps the part of it that they choose.</summary>
internal static class CensusInput
{
    public static CensusTable Read(string path, Options options)
    {
        InputFile file = InputFile.Open(path);
        InputFile? effort = options.Effort is null or ReadingOptions.EqualEffortWord
            ? null
            : InputFile.Open(options.Effort);
        InputFile? sites = options.SiteTable is { } table ? InputFile.Open(table) : null;
        return Read(file, options, effort, sites);
    }

    public static CensusTable Read(InputFile file, Options options, InputFile? effort = null, InputFile? sites = null)
    {
        options.Validate();
        CensusTable whole = CensusReader.Read(file, Reading(options) with { Effort = effort, SiteTable = sites });
        return Chosen(whole, options);
    }

    public static CensusTable Chosen(CensusTable whole, Options options) =>
        whole.Select(options.Site ?? [], options.Species ?? [], options.YearRange);

    public static ReadingOptions Reading(Options options) =>
        new()
        {
            Column = options.Column ?? [],
            Missing = options.Missing ?? [],
            Covariates = CovariateChoice.Columns(options.Covariate),
            Group = options.Group,
            Catchability = options.Catchability,
            Gradient = GradientChoice.Parse(options.Gradient),
            Sheet = options.Sheet,
            Encoding = options.Encoding,
            DateFormat = options.DateFormat,
            Decimal = options.Decimal,
            SeasonMonths = options.SeasonMonths,
            Hemisphere = options.Hemisphere,
            Visits = options.Visits,
            Rows = RowKindNamed(options.Rows),
            EqualEffort = options.Effort == ReadingOptions.EqualEffortWord,
            AllowsForFullTraps = Observation.Find(options.Observation) == Observation.Binomial,
            Choice = new(new(options.Site ?? []), new(options.Species ?? []), options.YearRange),
        };

    private static RowKind? RowKindNamed(string? word) =>
        word switch
        {
            "animals" => RowKind.Animal,
            "trap-nights" => RowKind.TrapNight,
            "censuses" => RowKind.Census,
            _ => null,
        };
}
