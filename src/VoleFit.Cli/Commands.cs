using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Cli.Serve;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Reports;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;
using Command = System.CommandLine.Command;
using Option = System.CommandLine.Option;

namespace VoleFit.Cli;

/// <summary>The commands, and their exit codes.</summary>
internal sealed partial class Commands(Terminal terminal)
{
    public const int Done = 0, Failed = 1, BadInput = 2, NotConverged = 3, Cancelled = 130;

    private readonly Flags flags = new();

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            if (args is ["simulate" or "sweep", [not '-', ..] model, ..])
            {
                args = [args[0], (args[0] == "sweep" ? Catalogue.Find<IDynamic>(model, "swept") : Catalogue.Find<IRunnable>(model, "simulated")).Name, .. args[2..]];
            }

            // A name that starts with @ is a name, not a file of further arguments.
            ParseResult parsed = new Commands(terminal).Root().Parse(args.Length > 0 ? args : ["--help"], new() { ResponseFileTokenReplacer = null });
            return parsed.Errors.Count > 0 && parsed.Action is not { ClearsParseErrors: true }
                ? throw new InputException(string.Join('\n', parsed.Errors.Select(error => error.Message).Distinct())
                    + $"\nSee \"volefit {(parsed.CommandResult.Parent is null ? "" : parsed.CommandResult.Command.Name + " ")}--help\".")
                : parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (InputException refusal)
        {
            terminal.Complain("error", refusal.Message);
            return BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Cancelled. Nothing was written.");
            return Cancelled;
        }
        catch (Exception fault)
        {
            terminal.Complain("error", $"VoleFit met a fault of its own. Please report it with your command and these lines.\n{fault}");
            return Failed;
        }
    }

    private static string Stem(string file) => Path.GetFileNameWithoutExtension(file).TrimStart('.') is { Length: > 0 } stem ? stem : "census";

    private static Argument<string> CensusFile() => new("FILE") { Description = "The census: CSV, text, .xlsx or .xls, or - for standard input. See how it is read with volefit inspect." };

    private static string Part(Options options) => options.Shard is null ? "" : $"-part-{Shard.Of(options.Shard).Part}";

    private Command Root()
    {
        var root = new Command("volefit", "Fits population models to small-rodent censuses. Start with \"volefit example\", \"volefit serve\" or \"volefit fit census.csv\".") { Fit(), Test(), Compare(), Criteria(), Power(), Inspect(), Simulate(), Sweep(), Replicate(), Redraw(), Merge(), Example(), Serve() };
        root.Add(new System.CommandLine.Help.HelpOption());
        root.Add(new VersionOption());
        return root;
    }

    private Command Fit()
    {
        Argument<string> file = CensusFile();
        return Analysis(new("fit", "Fit a model to a census, check it, and write a report.") { file },
            [flags.Model, .. flags.Choosing, .. flags.Reading, .. flags.Pair, .. flags.Shaping, flags.Set, flags.Prior, flags.Forecast, flags.Observation, flags.Offset, flags.SummerLength, flags.Method, flags.Seed, .. flags.Sampling],
            (parsed, options) =>
            {
                CensusTable census = CensusInput.Read(parsed.GetRequiredValue(file), options);
                return Deliver(parsed, $"{Stem(census.File)}-{ModelChoice.Of(census, options).Model.Name}", work => FitAnalysis.Run(census, options, work));
            });
    }

    private Command Test()
    {
        Argument<string> file = CensusFile();
        return Analysis(new("test", "Predator or vegetation? Weigh the two scenarios on a spring and fall census.") { file },
            [.. flags.Choosing, .. flags.Reading, flags.Scenario, flags.PriorScale, flags.Observation, flags.Offset, flags.SummerLength, flags.Seed, .. flags.Sampling],
            (parsed, options) =>
            {
                CensusTable census = CensusInput.Read(parsed.GetRequiredValue(file), options);
                return Deliver(parsed, $"{Stem(census.File)}-test", work => TestAnalysis.Run(census, options, work));
            });
    }

    private Command Compare()
    {
        Argument<string> file = CensusFile();
        return Analysis(new("compare", "Rank models by how well they forecast years that they have not seen.") { file },
            [flags.Models, .. flags.Choosing, .. flags.Reading, flags.Shaping[0], flags.Shaping[2], flags.Observation, flags.Seed],
            (parsed, options) =>
            {
                CensusTable census = CensusInput.Read(parsed.GetRequiredValue(file), options);
                return Deliver(parsed, $"{Stem(census.File)}-compare", work => CompareAnalysis.Run(census, options, work));
            });
    }

    private Command Inspect()
    {
        Argument<string> file = CensusFile();
        return Analysis(new("inspect", "Say how a file is read, and what looks wrong in it. Writes nothing unless --out is given.") { file, flags.Csv }, [.. flags.Reading, .. flags.Choosing, flags.Shaping[^1]], (parsed, options) =>
        {
            CensusTable census = CensusInput.Read(parsed.GetRequiredValue(file), options);
            if (parsed.GetValue(flags.Csv))
            {
                terminal.Out.Write(TidyCensus.Write(census));
                census.Warnings.ToList().ForEach(warning => terminal.Complain("warning", warning));
                return Done;
            }

            return parsed.GetValue(flags.Out) is null ? Tell(parsed, InspectAnalysis.Run(census, options), null, []) : Deliver(parsed, "", _ => InspectAnalysis.Run(census, options));
        });
    }

    private Command Criteria()
    {
        var file = new Argument<string?>("FILE") { Description = "A table with the columns s1, s2, w1 and w2, in place of those options.", Arity = ArgumentArity.ZeroOrOne };
        return Analysis(new("criteria", "Map published seasonal coefficients onto the predator and vegetation mechanisms.") { file },
            [.. flags.Coefficients, .. flags.Reading[..2], flags.SummerLength, flags.Seed],
            (parsed, options) =>
            {
                CoefficientTable? table = parsed.GetValue(file) is { } path ? CoefficientTable.Read(InputFile.Open(path), CensusInput.Reading(options)) : null;
                return Deliver(parsed, table is null ? "criteria" : $"{Stem(table.File)}-criteria", _ => CriteriaAnalysis.Run(table, options));
            });
    }

    private Command Power() => Analysis(new("power", "Would my design have been able to tell predator from vegetation?") { flags.Like },
        [.. flags.Designs, .. flags.Choosing, .. flags.Reading, flags.PriorScale, flags.Seed, flags.Shard],
        (parsed, options) =>
        {
            CensusTable? like = Like(parsed, options);
            return Deliver(parsed, (like is null ? "power" : $"{Stem(like.File)}-power") + Part(options), work => PowerAnalysis.Run(options, like, work));
        });

    private CensusTable? Like(ParseResult parsed, Options options) => parsed.GetValue(flags.Like) is { } path ? CensusInput.Read(path, options)
        : options is { Site: null, Species: null, Years: null, Group: null } ? null
        : throw new InputException("--site, --species, --years and --group choose from a census. Name one with --like FILE. For a number of years, use --durations.");

    private Command Simulate()
    {
        var simulate = new Command("simulate", "Run a model forward: what it settles into, and a simulated census that fit reads.");
        simulate.SetAction(_ => Run(["simulate", "--help"], terminal));
        foreach (IRunnable model in Catalogue.All.OfType<IRunnable>())
        {
            var command = new Command(model.Name, Words.Capital(model.Description) + ".");
            command.Add(new System.CommandLine.Help.HelpOption { Action = new SettingsHelp(() => SimulateAnalysis.SettingsOf(model)) });
            command.Add(flags.Like);
            simulate.Add(Analysis(command, [flags.Set, .. model is ICensusSource ? [.. flags.Design, flags.Observation] : Array.Empty<Flag>(), .. flags.Choosing, .. flags.Reading, flags.Seed],
                (parsed, options) => Deliver(parsed, $"simulated-{model.Name}", work => SimulateAnalysis.Run(options with { Model = model.Name }, Like(parsed, options), work))));
        }

        return simulate;
    }

    private Command Sweep()
    {
        var sweep = new Command("sweep", "Map what a model settles into over one or two parameters.");
        sweep.SetAction(_ => Run(["sweep", "--help"], terminal));
        foreach (IDynamic model in Catalogue.All.OfType<IDynamic>())
        {
            var command = new Command(model.Name, Words.Capital(model.Description) + ".") { flags.Continuation };
            command.Add(new System.CommandLine.Help.HelpOption { Action = new SettingsHelp(() => SweepAnalysis.SettingsOf(model)) });
            sweep.Add(Analysis(command, [.. flags.Grid, flags.Set, flags.Seed, flags.Shard], (parsed, options) => Deliver(parsed, $"sweep-{model.Name}{Part(options)}", work => SweepAnalysis.Run(options with
            {
                Model = model.Name,
                Continuation = parsed.GetValue(flags.Continuation) ?? (SweepAnalysis.CanContinue(model, options) && !parsed.GetValue(flags.NoReport) ? true : null),
            }, work))));
        }

        return sweep;
    }

    private Command Replicate()
    {
        var paper = new Argument<string>("PAPER") { Description = $"One of {Words.List(ReplicateAnalysis.Papers, last: "or")}." };
        return Analysis(new("replicate", "Recompute a source paper's published values, and set them beside VoleFit's.") { paper }, [flags.Seed], (parsed, options) =>
        {
            string name = ReplicateAnalysis.Find(parsed.GetRequiredValue(paper));
            return Deliver(parsed, name, work => ReplicateAnalysis.Run(options with { Model = name }, work));
        });
    }

    private Command Merge()
    {
        var folders = new Argument<string[]>("DIR") { Description = "The folders that the parts were written to.", Arity = ArgumentArity.OneOrMore };
        return Analysis(new("merge", "Join the parts of a sweep or a power analysis that --shard split up.") { folders }, [], (parsed, _) =>
        {
            Output whole = MergeAnalysis.Run([.. parsed.GetRequiredValue(folders).Select(folder => (folder, ResultFolder.Read(folder).Result))]);
            return Deliver(parsed, whole.Result.Command == "sweep" ? $"sweep-{Stem(whole.Result.Results[0].Model)}" : "power", _ => whole);
        });
    }

    private Command Example()
    {
        var name = new Argument<string>("NAME") { Description = "voles, a simulated spring and fall census, or lynx.", DefaultValueFactory = _ => "voles" };
        return Analysis(new("example", "Fit a census that comes with VoleFit.") { name }, [flags.Forecast, flags.Seed], (parsed, options) =>
        {
            string asked = parsed.GetRequiredValue(name), file = Datasets.Examples.GetValueOrDefault(asked) ?? throw new InputException($"{Words.Quote(asked)} is not an example. {Words.Suggest(asked, Datasets.Examples.Keys)}");
            return Deliver(parsed, $"example-{asked}", work => FitAnalysis.Run(CensusInput.Read(Datasets.Open(file), options), options, work));
        });
    }

    private Command Serve()
    {
        var port = new Option<int>("--port") { Description = "The port on this computer. [default: any free one]", HelpName = "N" };
        var keep = new Option<string?>("--out") { Description = "Keep the results in this folder. [default: only until VoleFit stops]", HelpName = "DIR" };
        var quiet = new Option<bool>("--no-browser") { Description = "Print the address, and open no browser." };
        var serve = new Command("serve", "Do the same in a browser: drop a sheet on a page, and read the report there.") { port, keep, quiet, flags.Threads };
        serve.SetAction(parsed =>
        {
            OptionRules.Within("--port", parsed.GetValue(port), 0, 65535);
            Server.Run(parsed.GetValue(port), parsed.GetValue(keep), Threads(parsed), address => terminal.Invite(address, !parsed.GetValue(quiet)), terminal.Cancellation);
            return Done;
        });
        return serve;
    }

    private Command Redraw()
    {
        var folder = new Argument<string>("DIR") { Description = "A result folder that VoleFit wrote." };
        return Analysis(new("report", "Redraw a stored result, without sampling again. With --out, into a copy.") { folder }, [], (parsed, _) =>
        {
            string source = parsed.GetRequiredValue(folder);
            Output stored = ResultFolder.Read(source);
            bool inPlace = parsed.GetValue(flags.Out) is not { Length: > 0 } copy || Path.GetRelativePath(source, copy) is "." or "./";
            return Deliver(parsed, "", _ => stored, inPlace ? source : null);
        });
    }
}
