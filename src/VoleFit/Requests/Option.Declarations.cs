namespace VoleFit.Requests;

// Every option, in the order of --help. A new one needs only its declaration here, and is then read with
// options.Get<T>(Option.Name). They stay in one file, since C# runs initialisers in order only within a file.
internal sealed partial class Option
{
    private static readonly List<Option> Declared = [];

    private static readonly Command[] CensusReadingCommands =
    [
        Command.Fit,
        Command.Test,
        Command.Compare,
        Command.Power,
        Command.Inspect,
        Command.Simulate,
    ];

    private static readonly Command[] RandomCommands =
    [
        Command.Fit,
        Command.Test,
        Command.Compare,
        Command.Criteria,
        Command.Power,
        Command.Simulate,
        Command.Sweep,
        Command.Replicate,
        Command.Example,
    ];

    private static readonly Command[] ResultCommands =
    [
        .. RandomCommands,
        Command.Inspect,
        Command.Report,
        Command.Merge,
    ];

    public static Option Csv { get; } =
        new("csv", OptionKind.Switch, OptionGroup.Running)
        {
            Label = "Print the tidy census",
            Help = "Print the tidy census, and nothing else.",
            IsTerminalOnly = true,
            Commands = [Command.Inspect],
        };

    /// <summary>A result records this file as its input, and not as an option.</summary>
    public static Option Like { get; } =
        new("like", OptionKind.File, OptionGroup.Design)
        {
            Label = "Census to imitate",
            Placeholder = "FILE",
            Help = "Take the design from this census. For simulate, check the parameters against it.",
            IsTerminalOnly = true,
            Commands = [Command.Power, Command.Simulate],
        };

    /// <summary>It also holds the model that simulate and sweep run, and the paper that replicate recomputes.</summary>
    public static Option Model { get; } =
        new("model", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Model",
            Placeholder = "NAME",
            Help = "The model to fit.",
            DefaultInWords = "chosen from the census",
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Fit],
        };

    public static Option Models { get; } =
        new("models", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Models to rank",
            Placeholder = "A,B",
            Help = "The models to rank.",
            DefaultInWords = "the census's own linear model and the published mechanisms",
            OnForm = new(Picker.SeveralValues)
            {
                IsEveryday = true,
                Hint = "With none ticked, the census's own linear model meets the published mechanisms.",
            },
            Commands = [Command.Compare],
        };

    public static Option S1 { get; } =
        new("s1", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Direct density dependence in summer",
            Placeholder = "X",
            Help = "Direct density dependence in summer.",
            Range = new(-100, 100),
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Criteria],
        };

    public static Option S2 { get; } =
        new("s2", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Delayed density dependence in summer",
            Placeholder = "X",
            Help = "Delayed density dependence in summer.",
            Range = new(-100, 100),
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Criteria],
        };

    public static Option W1 { get; } =
        new("w1", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Direct density dependence in winter",
            Placeholder = "X",
            Help = "Direct density dependence in winter.",
            Range = new(-100, 100),
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Criteria],
        };

    public static Option W2 { get; } =
        new("w2", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Delayed density dependence in winter",
            Placeholder = "X",
            Help = "Delayed density dependence in winter.",
            Range = new(-100, 100),
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Criteria],
        };

    public static Option S1Se { get; } =
        new("s1-se", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Standard error of s1",
            Placeholder = "X",
            Help = "The standard error of s1. With all four, criteria get probabilities.",
            Range = new(0, 100),
            OnForm = new() { IsEveryday = true },
            Commands = [Command.Criteria],
        };

    public static Option S2Se { get; } =
        new("s2-se", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Standard error of s2",
            Placeholder = "X",
            Help = "The standard error of s2.",
            Range = new(0, 100),
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Criteria],
        };

    public static Option W1Se { get; } =
        new("w1-se", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Standard error of w1",
            Placeholder = "X",
            Help = "The standard error of w1.",
            Range = new(0, 100),
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Criteria],
        };

    public static Option W2Se { get; } =
        new("w2-se", OptionKind.Number, OptionGroup.Coefficients)
        {
            Label = "Standard error of w2",
            Placeholder = "X",
            Help = "The standard error of w2.",
            Range = new(0, 100),
            OnForm = new() { IsEveryday = true, Hint = "" },
            Commands = [Command.Criteria],
        };

    public static Option Continuation { get; } =
        new("continuation", OptionKind.Switch, OptionGroup.Sweep)
        {
            Label = "Follow the bifurcation curves",
            Help = "Follow the bifurcation curves: true or false.",
            DefaultInWords = "true when a report is drawn of l and g",
            Commands = [Command.Sweep],
        };

    public static Option Vary { get; } =
        new("vary", OptionKind.Text, OptionGroup.Sweep)
        {
            Label = "Parameter to vary",
            Placeholder = "NAME=FROM:TO:POINTS",
            Help = "A parameter to vary, once or twice. A list with commas works too.",
            Repeats = true,
            Commands = [Command.Sweep],
        };

    public static Option Starts { get; } =
        new("starts", OptionKind.WholeNumber, OptionGroup.Sweep)
        {
            Label = "Random starts",
            Placeholder = "N",
            Help = "Run each cell from this many random starts, to find attractors that coexist.",
            Range = new(1, 1_000_000),
            Commands = [Command.Sweep],
        };

    public static Option SiteCounts { get; } =
        new("site-counts", OptionKind.WholeNumberList, OptionGroup.Design)
        {
            Label = "Number of sites",
            Placeholder = "LIST",
            Help = "Numbers of sites to try.",
            Default = "1,5,15",
            Range = new(1, 1000),
            OnForm = new() { IsEveryday = true },
            Commands = [Command.Power, Command.Simulate],
            OtherTerms =
            [
                new(Command.Simulate)
                {
                    Placeholder = "N",
                    Help = "The number of sites.",
                    DefaultInWords = "8, or 1 for a mechanistic model",
                    Range = new(1, 10_000),
                },
            ],
        };

    public static Option Durations { get; } =
        new("durations", OptionKind.WholeNumberList, OptionGroup.Design)
        {
            Label = "Number of years",
            Placeholder = "LIST",
            Help = "Numbers of years to try.",
            Default = "10,30",
            Range = new(10, 300),
            OnForm = new() { IsEveryday = true },
            Commands = [Command.Power, Command.Simulate],
            OtherTerms =
            [
                new(Command.Simulate)
                {
                    Placeholder = "YEARS",
                    Help = "The number of years.",
                    Default = "30",
                    Range = new(3, 1000),
                },
            ],
        };

    public static Option Catch { get; } =
        new("catch", OptionKind.Number, OptionGroup.Design)
        {
            Label = "Typical catch in spring",
            Placeholder = "N",
            Help = "A site's typical catch in spring.",
            Default = 20.0,
            Range = new(0.1, 1e6),
            OnForm = new() { IsEveryday = true, Hint = "At one site." },
            Commands = [Command.Power],
        };

    public static Option Studies { get; } =
        new("studies", OptionKind.WholeNumber, OptionGroup.Design)
        {
            Label = "Simulated studies",
            Placeholder = "N",
            Help = "Simulated studies of each design.",
            Default = 100,
            Range = new(10, 100_000),
            Commands = [Command.Power],
        };

    public static Option Site { get; } =
        new("site", OptionKind.Text, OptionGroup.Choosing)
        {
            Label = "Sites",
            Placeholder = "NAME",
            Help = "Use only this site. Repeat it, or list names with commas.",
            Repeats = true,
            OnForm = new(Picker.Sites) { IsEveryday = true, Hint = "With none ticked, all are used." },
            Commands = CensusReadingCommands,
        };

    public static Option Species { get; } =
        new("species", OptionKind.Text, OptionGroup.Choosing)
        {
            Label = "Species",
            Placeholder = "NAME",
            Help = "Use only this species.",
            DefaultInWords = "each on its own",
            Repeats = true,
            OnForm = new(Picker.Species) { IsEveryday = true, Hint = "With none ticked, each is analysed on its own." },
            Commands = CensusReadingCommands,
        };

    public static Option Years { get; } =
        new("years", OptionKind.Text, OptionGroup.Choosing)
        {
            Label = "Years",
            Placeholder = "FIRST-LAST",
            Help = "Use only these years, as in 1953-1996.",
            OnForm = new(Picker.Years) { IsEveryday = true, Hint = "" },
            Commands = CensusReadingCommands,
        };

    public static Option Group { get; } =
        new("group", OptionKind.Text, OptionGroup.Choosing)
        {
            Label = "Column of groups",
            Placeholder = "COLUMN",
            Help = "Fit each group of this column on its own. A column named group is used unasked.",
            OnForm = new(Picker.Column) { Hint = "Each group of this column is analysed on its own." },
            Commands = CensusReadingCommands,
        };

    public static Option SiteTable { get; } =
        new("site-table", OptionKind.File, OptionGroup.Choosing)
        {
            Label = "Table of sites",
            Placeholder = "FILE",
            Help = "A table with a row for each site: its coordinates, group and other attributes.",
            OnForm = new() { IsEveryday = true },
            Commands = CensusReadingCommands,
        };

    public static Option Sheet { get; } =
        new("sheet", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Sheet of the workbook",
            Placeholder = "NAME",
            Help = "The workbook's sheet, by name or number.",
            OnForm = new(Picker.Sheet) { IsEveryday = true, Hint = "" },
            Commands = [.. CensusReadingCommands, Command.Criteria],
        };

    public static Option Encoding { get; } =
        new("encoding", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Text encoding",
            Placeholder = "NAME",
            Help = "The text's encoding, such as windows-1252 or shift_jis.",
            DefaultInWords = "found from the file",
            Commands = [.. CensusReadingCommands, Command.Criteria],
        };

    public static Option Column { get; } =
        new("column", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Role of a column",
            Placeholder = "ROLE=NAME",
            Help =
                "Give a column its role, as in count=Mruf: site, group, species, year, season, date, count, "
                + "effort, density, log_density, removed, night, trap, animal, visit, sampled or ignore.",
            Repeats = true,
            OnForm = new(Picker.Roles),
            Commands = CensusReadingCommands,
        };

    public static Option DateFormat { get; } =
        new("date-format", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Order of day, month and year",
            Placeholder = "ORDER",
            Help = "dmy, mdy or ymd.",
            DefaultInWords = "found from the whole column",
            Suggestions = ["dmy", "mdy", "ymd"],
            OnForm = new()
            {
                Hint = "",
                Meanings = new Dictionary<string, string>
                {
                    ["dmy"] = "day first",
                    ["mdy"] = "month first",
                    ["ymd"] = "year first",
                },
            },
            Commands = CensusReadingCommands,
        };

    public static Option Decimal { get; } =
        new("decimal", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Decimal mark",
            Placeholder = "MARK",
            Help = "point or comma, for numbers such as 1.234.",
            DefaultInWords = "found from the whole column",
            Suggestions = ["point", "comma"],
            OnForm = new()
            {
                Hint = "For numbers such as 1.234.",
                Meanings = new Dictionary<string, string>
                {
                    ["point"] = "a decimal point",
                    ["comma"] = "a decimal comma",
                },
            },
            Commands = CensusReadingCommands,
        };

    public static Option Missing { get; } =
        new("missing", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Mark of a missed census",
            Placeholder = "TEXT",
            Help = "A value that means \"not trapped\", such as -999.",
            Repeats = true,
            Commands = CensusReadingCommands,
        };

    public static Option SeasonMonths { get; } =
        new("season-months", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Months of each season",
            Placeholder = "MONTHS",
            Help = "The months of each season, as in spring=4-6,fall=8-10.",
            Commands = CensusReadingCommands,
        };

    public static Option Hemisphere { get; } =
        new("hemisphere", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Hemisphere",
            Placeholder = "NAME",
            Help = "south puts each fall after the spring of the calendar year before it.",
            DefaultInWords = "north",
            Choices = ["north", "south"],
            OnForm = new()
            {
                Hint = "In the south, each fall follows the spring of the calendar year before.",
                Meanings = new Dictionary<string, string>
                {
                    ["north"] = "the northern hemisphere",
                    ["south"] = "the southern hemisphere",
                },
            },
            Commands = CensusReadingCommands,
        };

    public static Option Visits { get; } =
        new("visits", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "Visits to use",
            Placeholder = "LABELS",
            Help = "Which of a year's labelled visits to use, as in spring=P1,fall=P3, or P2 for a yearly series.",
            Commands = CensusReadingCommands,
        };

    public static Option Rows { get; } =
        new("rows", OptionKind.Text, OptionGroup.Reading)
        {
            Label = "What the rows are",
            Placeholder = "KIND",
            Help = "What the rows are, where that is not plain: animals, trap-nights or censuses.",
            Choices = ["animals", "trap-nights", "censuses"],
            OnForm = new()
            {
                Hint = "",
                Meanings = new Dictionary<string, string>
                {
                    ["animals"] = "one animal a row",
                    ["trap-nights"] = "one trap night a row",
                    ["censuses"] = "one census a row",
                },
            },
            Commands = CensusReadingCommands,
        };

    public static Option Effort { get; } =
        new("effort", OptionKind.File, OptionGroup.Reading)
        {
            Label = "File of trapping effort",
            Placeholder = "FILE",
            Help =
                "For a list of captures: a table of where and when traps were set, or equal if every "
                + "site was trapped alike.",
            OnForm = new()
            {
                IsEveryday = true,
                Hint = "For a list of captures: where and when traps were set.",
                Meanings = new Dictionary<string, string> { ["equal"] = "equal effort" },
            },
            Commands = CensusReadingCommands,
        };

    public static Option Resource { get; } =
        new("resource", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Species that is eaten",
            Placeholder = "SPECIES",
            Help = "For two-species: the species that is eaten.",
            OnForm = new(Picker.OneSpecies) { IsEveryday = true, Hint = "" },
            Commands = [Command.Fit],
        };

    public static Option Consumer { get; } =
        new("consumer", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Species that eats it",
            Placeholder = "SPECIES",
            Help = "For two-species: the species that eats it.",
            OnForm = new(Picker.OneSpecies) { IsEveryday = true, Hint = "" },
            Commands = [Command.Fit],
        };

    public static Option Season { get; } =
        new("season", OptionKind.Text, OptionGroup.Choosing)
        {
            Label = "One season alone",
            Placeholder = "NAME",
            Help = "Take spring or fall alone, as a yearly series.",
            Suggestions = ["spring", "fall"],
            OnForm = new() { Blank = "use every season" },
            Commands = [Command.Fit, Command.Compare],
        };

    public static Option Split { get; } =
        new("split", OptionKind.WholeNumber, OptionGroup.Choosing)
        {
            Label = "First year of the later period",
            Placeholder = "YEAR",
            Help = "Fit the years before this one and the rest apart, and say how they differ.",
            Commands = [Command.Fit],
        };

    public static Option Order { get; } =
        new("order", OptionKind.WholeNumber, OptionGroup.Model)
        {
            Label = "Lags",
            Placeholder = "N",
            Help = "How many past censuses act on this one. seasonal-ar takes 2 or 4.",
            DefaultInWords = "2 for annual-ar; seasonal-ar weighs 2 against 4",
            Range = new(1, 20),
            OnForm = new() { Blank = "chosen by the model" },
            Commands = [Command.Fit, Command.Compare],
        };

    public static Option Dynamics { get; } =
        new("dynamics", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Dynamics of the sites",
            Placeholder = "NAME",
            Help = "regional gives the region and the sites' departures coefficients of their own; common, one set.",
            DefaultInWords = "regional if the sites move together",
            Choices = [SiteDynamics.Regional.Name(), SiteDynamics.Common.Name()],
            OnForm = new()
            {
                Hint = "",
                Meanings = new Dictionary<string, string>
                {
                    ["regional"] = "the region and the sites each have their own",
                    ["common"] = "one set of coefficients for all",
                },
            },
            Commands = [Command.Fit, Command.Test, Command.Compare, Command.Simulate],
        };

    public static Option Step { get; } =
        new("step", OptionKind.Number, OptionGroup.Model)
        {
            Label = "Weeks between censuses",
            Placeholder = "WEEKS",
            Help = "For sine-logistic least squares: use censuses this far apart.",
            DefaultInWords = "consecutive ones",
            Range = new(0.1, 26),
            Commands = [Command.Fit],
        };

    public static Option Exclude { get; } =
        new("exclude", OptionKind.Text, OptionGroup.Choosing)
        {
            Label = "Period to leave out",
            Placeholder = "FROM..TO",
            Help = "For sine-logistic: leave out a period, as in 1991-06-01..1991-09-30.",
            Repeats = true,
            Commands = [Command.Fit],
        };

    public static Option Covariate { get; } =
        new("covariate", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Covariate",
            Placeholder = "COLUMN",
            Help = "Let a column act on growth. Write snow:winter for one season, or seeds:lag=1 for last year's.",
            Repeats = true,
            OnForm = new(Picker.Covariates)
            {
                IsEveryday = true,
                Hint = "A column that may act on growth, such as snow or seeds.",
            },
            Commands = [Command.Fit, Command.Inspect],
        };

    public static Option Catchability { get; } =
        new("catchability", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Column of trapping methods",
            Placeholder = "COLUMN",
            Help = "A column that names the trap or method. Each gets a factor on the catch, and not on growth.",
            OnForm = new(Picker.Column),
            Commands = [Command.Fit, Command.Inspect],
        };

    public static Option Gradient { get; } =
        new("gradient", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Gradient",
            Placeholder = "COLUMN",
            Help = "Say how five or more groups change along this attribute, such as season length.",
            OnForm = new(Picker.Gradient) { IsEveryday = true },
            Commands = [Command.Fit],
        };

    public static Option Set { get; } =
        new("set", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Value of a parameter",
            Placeholder = "NAME=VALUE",
            Help = "Set a parameter. Repeat it for more.",
            Repeats = true,
            OnForm = new(Picker.Settings) { Hint = "A blank one keeps its usual value, or is estimated." },
            Commands = [Command.Fit, Command.Simulate, Command.Sweep],
        };

    public static Option Prior { get; } =
        new("prior", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Prior",
            Placeholder = "NAME=PRIOR",
            Help = "Change a prior, as in \"w1=normal(-0.5,0.5)\". Also half-normal, lognormal and uniform.",
            Repeats = true,
            OnForm = new(Picker.Priors)
            {
                Hint = "Write normal(MEAN,SD), half-normal(SD), lognormal(MEAN,SD) or uniform(LOW,HIGH).",
            },
            Commands = [Command.Fit],
        };

    public static Option Forecast { get; } =
        new("forecast", OptionKind.WholeNumber, OptionGroup.Fitting)
        {
            Label = "Years to forecast",
            Placeholder = "YEARS",
            Help = "Forecast this many years ahead, and try such forecasts on the census's own past.",
            Range = new(1, 30),
            OnForm = new() { IsEveryday = true },
            Commands = [Command.Fit, Command.Example],
        };

    public static Option Mechanisms { get; } =
        new("mechanisms", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Mechanisms to rank",
            Placeholder = "A,B",
            Help = $"The mechanisms to rank, from {OptionTerms.ChoicesMark}.",
            DefaultInWords = "all but general",
            OnForm = new(Picker.SeveralValues)
            {
                IsEveryday = true,
                Hint = "With none ticked, the usual set is ranked.",
                Meanings = new Dictionary<string, string>
                {
                    ["default"] = "the usual set: all but the pair with every effect",
                    ["self-regulation"] = "voles alone, with no other species",
                    ["general"] = "a pair of species with every effect",
                },
            },
            Commands = [Command.Test, Command.Power],
        };

    public static Option Simulations { get; } =
        new("simulations", OptionKind.WholeNumber, OptionGroup.Model)
        {
            Label = "Simulations of each mechanism",
            Placeholder = "N",
            Help = "Simulated censuses of each mechanism. Fewer give rougher probabilities, and fewer verdicts.",
            Default = 14_000,
            Range = new(500, 100_000),
            Commands = [Command.Test, Command.Power],
        };

    public static Option Scenario { get; } =
        new("scenario", OptionKind.File, OptionGroup.Model)
        {
            Label = "Your own scenario",
            Placeholder = "FILE",
            Help =
                "Weigh your own scenario too: a file with lines such as \"vole: resource\" and \"absent: a_s1, "
                + "b_s2\".",
            Repeats = true,
            Commands = [Command.Test],
        };

    public static Option PriorScale { get; } =
        new("prior-scale", OptionKind.Number, OptionGroup.Model)
        {
            Label = "Scale of the priors",
            Placeholder = "X",
            Help = "The scale of the half-normal prior on each effect.",
            Default = 1.0,
            Range = new(0.05, 10),
            Commands = [Command.Test, Command.Power],
        };

    public static Option Observation { get; } =
        new("observation", OptionKind.Text, OptionGroup.Model)
        {
            Label = "Observation model",
            Placeholder = "NAME",
            Help = ChoicesMark + ".",
            DefaultInWords = "negative-binomial to fit counts, poisson to simulate them, lognormal for densities",
            OnForm = new()
            {
                IsEveryday = true,
                Hint = "How a catch scatters about the true abundance.",
                Blank = "suited to the census",
            },
            Commands = [Command.Fit, Command.Test, Command.Compare, Command.Simulate],
        };

    public static Option Offset { get; } =
        new("offset", OptionKind.Number, OptionGroup.Fitting)
        {
            Label = "Offset before taking logs",
            Placeholder = "X",
            Help = "Added before taking logs, for least squares, exact and the checks.",
            DefaultInWords = "0 with no zeros; else 0.5, or half the smallest density",
            Range = new(0, 1e12),
            Commands = [Command.Fit, Command.Test],
        };

    public static Option SummerLength { get; } =
        new("summer-length", OptionKind.Number, OptionGroup.Model)
        {
            Label = "Summer's share of the year",
            Placeholder = "SHARE",
            Help = "The summer's share of the year.",
            Default = 0.4,
            Range = new(0.01, 0.99),
            Commands = [Command.Fit, Command.Test, Command.Criteria],
        };

    public static Option Method { get; } =
        new("method", OptionKind.Text, OptionGroup.Fitting)
        {
            Label = "Method",
            Placeholder = "NAME",
            Help = "bayes, or least-squares for the papers' analysis alone.",
            Default = FitMethod.Bayes.Name(),
            Choices = [FitMethod.Bayes.Name(), FitMethod.LeastSquares.Name()],
            OnForm = new()
            {
                Hint = "",
                Meanings = new Dictionary<string, string>
                {
                    ["bayes"] = "Bayesian, allowing for trapping error",
                    ["least-squares"] = "least squares, the papers' analysis alone",
                },
            },
            Commands = [Command.Fit],
        };

    public static Option Seed { get; } =
        new("seed", OptionKind.LargeWholeNumber, OptionGroup.Fitting)
        {
            Label = "Random seed",
            Placeholder = "N",
            Help = "The random seed.",
            Default = 1L,
            Commands = RandomCommands,
        };

    public static Option Chains { get; } =
        new("chains", OptionKind.WholeNumber, OptionGroup.Fitting)
        {
            Label = "Chains",
            Placeholder = "N",
            Help = "Chains. Convergence takes four to judge.",
            Default = 4,
            Range = new(1, 64),
            Commands = [Command.Fit, Command.Test],
        };

    public static Option Draws { get; } =
        new("draws", OptionKind.WholeNumber, OptionGroup.Fitting)
        {
            Label = "Draws a chain",
            Placeholder = "N",
            Help = "Exactly this many draws a chain.",
            DefaultInWords = "1000, and more until converged",
            Range = new(20, 1_000_000),
            Commands = [Command.Fit, Command.Test],
        };

    public static Option Shard { get; } =
        new("shard", OptionKind.Text, OptionGroup.Running)
        {
            Label = "Part of the run",
            Placeholder = "PART/PARTS",
            Help = "Run only this part, as in 3/16. volefit merge joins the parts.",
            Commands = [Command.Power, Command.Sweep],
        };

    public static Option Port { get; } =
        new("port", OptionKind.WholeNumber, OptionGroup.Running)
        {
            Label = "Port",
            Placeholder = "N",
            Help = "The port on this computer.",
            Default = 0,
            DefaultInWords = "any free one",
            Range = new(0, 65535),
            IsTerminalOnly = true,
            Commands = [Command.Serve],
        };

    public static Option NoBrowser { get; } =
        new("no-browser", OptionKind.Switch, OptionGroup.Running)
        {
            Label = "Open no browser",
            Help = "Print the address, and open no browser.",
            IsTerminalOnly = true,
            Commands = [Command.Serve],
        };

    public static Option Threads { get; } =
        new("threads", OptionKind.WholeNumber, OptionGroup.Running)
        {
            Label = "Threads",
            Placeholder = "N",
            Help = "Threads to use. The numbers do not depend on it.",
            DefaultInWords = "every core",
            Range = new(1, 1024),
            IsTerminalOnly = true,
            Commands = [.. ResultCommands, Command.Serve],
        };

    public static Option Out { get; } =
        new("out", OptionKind.Folder, OptionGroup.Running)
        {
            Label = "Result folder",
            Placeholder = "DIR",
            Help = "The result folder.",
            DefaultInWords = "reports/<file>-<model>",
            IsTerminalOnly = true,
            Commands = [.. ResultCommands, Command.Serve],
            OtherTerms =
            [
                new(Command.Serve)
                {
                    Placeholder = "DIR",
                    Help = "Keep the results in this folder.",
                    DefaultInWords = "only until VoleFit stops",
                },
            ],
        };

    public static Option FigureWidth { get; } =
        new("figure-width", OptionKind.Number, OptionGroup.Running)
        {
            Label = "Width of the figures, in mm",
            Placeholder = "MM",
            Help = "The width of the figures' files, such as 85 for one column. Their text keeps its size.",
            Default = 174.0,
            Range = new(70, 300),
            IsTerminalOnly = true,
            Commands = ResultCommands,
        };

    public static Option Dpi { get; } =
        new("dpi", OptionKind.WholeNumber, OptionGroup.Running)
        {
            Label = "Dots per inch",
            Placeholder = "N",
            Help = "The resolution of the PNG figures, in dots per inch.",
            Default = 300,
            Range = new(50, 1200),
            IsTerminalOnly = true,
            Commands = ResultCommands,
        };

    public static Option Json { get; } =
        new("json", OptionKind.Switch, OptionGroup.Running)
        {
            Label = "Print results.json",
            Help = "Print results.json on standard output, and nothing else.",
            IsTerminalOnly = true,
            Commands = ResultCommands,
        };

    public static Option NoReport { get; } =
        new("no-report", OptionKind.Switch, OptionGroup.Running)
        {
            Label = "Write no report",
            Help = "Write the numbers alone, with no report or figures.",
            IsTerminalOnly = true,
            Commands = ResultCommands,
        };
}
