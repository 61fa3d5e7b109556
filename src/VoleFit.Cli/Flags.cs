using System.CommandLine;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;
using Option = System.CommandLine.Option;

namespace VoleFit.Cli;

/// <summary>A command-line option, and where its value goes.</summary>
internal sealed record Flag(Option Option, Func<ParseResult, Options, Options> Apply);

/// <summary>Every option of the command line, in the groups that commands share.</summary>
internal sealed class Flags
{
    public Option<string?> Out { get; } = new("--out") { Description = "The result folder. [default: reports/<file>-<model>]", HelpName = "DIR" };

    public Option<bool> Json { get; } = new("--json") { Description = "Print results.json on standard output, and nothing else." };

    public Option<bool> NoReport { get; } = new("--no-report") { Description = "Write no PDF, HTML or figures." };

    public Option<int?> Threads { get; } = new("--threads") { Description = "Threads to use. The numbers do not depend on it. [default: every core]", HelpName = "N" };

    public Flag Model { get; } = One<string?>("--model", "NAME", "The model to fit. [default: chosen from the census]", (o, v) => o with { Model = v });

    public Option<bool> Csv { get; } = new("--csv") { Description = "Print the tidy census, and nothing else." };

    /// <summary>The first two serve any table.</summary>
    public Flag[] Reading { get; } =
    [
        One<string?>("--sheet", "NAME", "The workbook's sheet, by name or number.", (o, v) => o with { Sheet = v }),
        One<string?>("--encoding", "NAME", "The text's encoding, such as windows-1252 or shift_jis. [default: found from the file]", (o, v) => o with { Encoding = v }),
        Many("--column", "ROLE=NAME", "Give a column its role, as in count=Mruf: site, group, species, year, season, date, count, effort, density, removed, night, trap or ignore.", (o, v) => o with { Column = v }),
        One<string?>("--date-format", "ORDER", "dmy, mdy or ymd. [default: found from the whole column]", (o, v) => o with { DateFormat = v }),
        One<string?>("--decimal", "MARK", "point or comma, for numbers such as 1.234. [default: found from the whole column]", (o, v) => o with { Decimal = v }),
        Many("--missing", "TEXT", "A value that means \"not trapped\", such as -999.", (o, v) => o with { Missing = v }),
        One<string?>("--season-months", "MONTHS", "The months of each season, as in spring=4-6,fall=8-10.", (o, v) => o with { SeasonMonths = v }),
        One<string?>("--effort", "FILE", "Where and when traps were set, for a file with one row a captured animal.", (o, v) => o with { Effort = v }),
    ];

    public Flag[] Choosing { get; } =
    [
        Many("--site", "NAME", "Use only this site. Repeat it, or list names with commas.", (o, v) => o with { Site = v }),
        Many("--species", "NAME", "Use only this species. [default: each on its own]", (o, v) => o with { Species = v }),
        One<string?>("--years", "FIRST-LAST", "Use only these years, as in 1953-1996.", (o, v) => o with { Years = v }),
        One<string?>("--group", "COLUMN", "Fit each group of this column on its own. A column named group is used unasked.", (o, v) => o with { Group = v }),
    ];

    public Flag Observation { get; } = One<string?>("--observation", "NAME",
        "poisson, negative-binomial, lognormal or exact. [default: poisson for counts, lognormal for densities]", (o, v) => o with { Observation = v });

    public Flag Offset { get; } = One<double?>("--offset", "X",
        "Added before taking logs, for least squares, exact and the checks. [default: 0 with no zeros; else 0.5, or half the smallest density]", (o, v) => o with { Offset = v });

    public Flag SummerLength { get; } = One<double?>("--summer-length", "SHARE", "The summer's share of the year. [default: 0.4]", (o, v) => o with { SummerLength = v });

    public Flag Method { get; } = One<string?>("--method", "NAME", "bayes, or least-squares for the papers' analysis alone. [default: bayes]", (o, v) => o with { Method = v });

    public Flag Seed { get; } = One<long?>("--seed", "N", "The random seed. [default: 1]", (o, v) => o with { Seed = v });

    public Flag[] Sampling { get; } =
    [
        One<int?>("--chains", "N", "Chains. Convergence takes four to judge. [default: 4]", (o, v) => o with { Chains = v }),
        One<int?>("--draws", "N", "Exactly this many draws a chain. [default: 1000, and more until converged]", (o, v) => o with { Draws = v }),
    ];

    public Flag[] Shaping { get; } =
    [
        One<string?>("--season", "NAME", "Take spring or fall alone, as a yearly series.", (o, v) => o with { Season = v }),
        One<int?>("--split", "YEAR", "Fit the years before this one and the rest apart, and say how they differ.", (o, v) => o with { Split = v }),
        One<int?>("--order", "N", "For annual-ar: how many past years act on this one. [default: 2]", (o, v) => o with { Order = v }),
        One<double?>("--step", "WEEKS", "For sine-logistic least squares: use censuses this far apart. [default: consecutive ones]", (o, v) => o with { Step = v }),
        Many("--exclude", "FROM..TO", "For sine-logistic: leave out a period, as in 1991-06-01..1991-09-30.", (o, v) => o with { Exclude = v }),
        Many("--covariate", "COLUMN", "Let a column act on growth. Write snow:winter or rain:summer for one season.", (o, v) => o with { Covariate = v }),
    ];

    public Flag Forecast { get; } = One<int?>("--forecast", "YEARS", "Forecast this many years ahead, and try such forecasts on the census's own past.", (o, v) => o with { Forecast = v });

    public Flag Models { get; } = One<string?>("--models", "A,B", "The models to rank. [default: every one that suits the census]", (o, v) => o with { Models = v });

    public Flag Prior { get; } = Many("--prior", "NAME=PRIOR", "Change a prior, as in \"w1=normal(-0.5,0.5)\". Also half-normal, lognormal and uniform.", (o, v) => o with { Prior = v });

    public Flag[] Pair { get; } =
    [
        One<string?>("--resource", "SPECIES", "For two-species: the species that is eaten.", (o, v) => o with { Resource = v }),
        One<string?>("--consumer", "SPECIES", "For two-species: the species that eats it.", (o, v) => o with { Consumer = v }),
    ];

    public Flag Scenario { get; } = Many("--scenario", "FILE", "Weigh your own scenario too: a file with lines such as \"vole: resource\" and \"absent: a_s1, b_s2\".", (o, v) => o with { Scenario = v });

    public Flag PriorScale { get; } = One<double?>("--prior-scale", "X", "The scale of the half-normal prior on each effect. [default: 1]", (o, v) => o with { PriorScale = v });

    public Flag[] Coefficients { get; } =
    [
        One<double?>("--s1", "X", "Direct density dependence in summer.", (o, v) => o with { S1 = v }),
        One<double?>("--s2", "X", "Delayed density dependence in summer.", (o, v) => o with { S2 = v }),
        One<double?>("--w1", "X", "Direct density dependence in winter.", (o, v) => o with { W1 = v }),
        One<double?>("--w2", "X", "Delayed density dependence in winter.", (o, v) => o with { W2 = v }),
        One<double?>("--s1-se", "X", "The standard error of s1. With all four, criteria get probabilities.", (o, v) => o with { S1Se = v }),
        One<double?>("--s2-se", "X", "The standard error of s2.", (o, v) => o with { S2Se = v }),
        One<double?>("--w1-se", "X", "The standard error of w1.", (o, v) => o with { W1Se = v }),
        One<double?>("--w2-se", "X", "The standard error of w2.", (o, v) => o with { W2Se = v }),
    ];

    public Option<string?> Like { get; } = new("--like") { Description = "Take the design from this census. For simulate, check the parameters against it.", HelpName = "FILE" };

    public Flag[] Designs { get; } =
    [
        One<string?>("--site-counts", "LIST", "Numbers of sites to try. [default: 1,5,15]", (o, v) => o with { SiteCounts = v }),
        One<string?>("--durations", "LIST", "Numbers of years to try. [default: 10,30]", (o, v) => o with { Durations = v }),
        One<double?>("--catch", "N", "A site's typical catch in spring. [default: 20]", (o, v) => o with { Catch = v }),
        One<int?>("--studies", "N", "Simulated studies of each design. [default: 100]", (o, v) => o with { Studies = v }),
    ];

    public Flag[] Grid { get; } =
    [
        Many("--vary", "NAME=FROM:TO:POINTS", "A parameter to vary, once or twice. A list with commas works too.", (o, v) => o with { Vary = v }),
        One<int?>("--starts", "N", "Run each cell from this many random starts, to find attractors that coexist.", (o, v) => o with { Starts = v }),
    ];

    public Option<bool?> Continuation { get; } = new("--continuation") { Description = "Follow the bifurcation curves: true or false. [default: true when a report is drawn of l and g]" };

    public Flag Shard { get; } = One<string?>("--shard", "PART/PARTS", "Run only this part, as in 3/16. volefit merge joins the parts.", (o, v) => o with { Shard = v });

    public Flag Set { get; } = Many("--set", "NAME=VALUE", "Set a parameter. Repeat it for more.", (o, v) => o with { Set = v });

    public Flag[] Design { get; } =
    [
        One<string?>("--site-counts", "N", "The number of sites. [default: 8, or 1 for a mechanistic model]", (o, v) => o with { SiteCounts = v }),
        One<string?>("--durations", "YEARS", "The number of years. [default: 30]", (o, v) => o with { Durations = v }),
    ];

    private static Flag One<T>(string name, string value, string description, Func<Options, T?, Options> apply)
    {
        var option = new Option<T>(name) { Description = description, HelpName = value, Arity = ArgumentArity.ExactlyOne };
        option.Validators.Add(result =>
        {
            string text = result.Tokens.Count > 0 ? result.Tokens[^1].Value : "0";
            bool whole = typeof(T) == typeof(int?) || typeof(T) == typeof(long?);
            if (whole ? !long.TryParse(text, out long number) || (typeof(T) == typeof(int?) && number != (int)number)
                : typeof(T) == typeof(double?) && (text.Contains(',', StringComparison.Ordinal) || !double.TryParse(text, out double real) || !double.IsFinite(real)))
            {
                result.AddError($"{name} {Words.Quote(text)} is not a {(whole ? "whole number that can be used" : "number. Write it with a decimal point")}.");
            }
        });
        return new(option, (parsed, options) => apply(options, parsed.GetValue(option)));
    }

    private static Flag Many(string name, string value, string description, Func<Options, string[], Options> apply)
    {
        var option = new Option<string[]>(name) { Description = description, HelpName = value };
        return new(option, (parsed, options) => parsed.GetValue(option) is { Length: > 0 } values ? apply(options, values) : options);
    }
}
