using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Reports;
using VoleFit.Results;

namespace VoleFit.Cli;

/// <summary>The commands, and their exit codes.</summary>
internal sealed class Commands(Terminal terminal)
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
        var root = new Command("volefit", "Fits population models to small-rodent censuses. Start with: volefit fit census.csv") { Fit(), Test(), Compare(), Criteria(), Power(), Inspect(), Simulate(), Sweep(), Replicate(), Redraw() };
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
                CensusTable census = Populations.Read(parsed.GetRequiredValue(file), options);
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
                CensusTable census = Populations.Read(parsed.GetRequiredValue(file), options);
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
                CensusTable census = Populations.Read(parsed.GetRequiredValue(file), options);
                return Deliver(parsed, $"{Stem(census.File)}-compare", work => CompareAnalysis.Run(census, options, work));
            });
    }

    private Command Inspect()
    {
        Argument<string> file = CensusFile();
        return Analysis(new("inspect", "Say how a file is read, and what looks wrong in it. Writes nothing unless --out is given.") { file, flags.Csv }, [.. flags.Reading, .. flags.Choosing, flags.Shaping[^1]], (parsed, options) =>
        {
            CensusTable census = Populations.Read(parsed.GetRequiredValue(file), options);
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
                CoefficientTable? table = parsed.GetValue(file) is { } path ? CoefficientTable.Read(InputFile.Open(path), Populations.Reading(options)) : null;
                return Deliver(parsed, table is null ? "criteria" : $"{Stem(table.File)}-criteria", _ => CriteriaAnalysis.Run(table, options));
            });
    }

    private Command Power() => Analysis(new("power", "Would my design have been able to tell predator from vegetation?") { flags.Like },
        [.. flags.Designs, .. flags.Choosing, .. flags.Reading, flags.PriorScale, flags.Seed],
        (parsed, options) =>
        {
            CensusTable? like = Like(parsed, options);
            return Deliver(parsed, like is null ? "power" : $"{Stem(like.File)}-power", work => PowerAnalysis.Run(options, like, work));
        });

    private CensusTable? Like(ParseResult parsed, Options options) => parsed.GetValue(flags.Like) is { } path ? Populations.Read(path, options)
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

    private Command Analysis(Command command, Flag[] own, Func<ParseResult, Options, int> run)
    {
        foreach (Option option in (Option[])[.. own.Select(flag => flag.Option), flags.Threads, flags.Out, flags.Json, flags.NoReport])
        {
            command.Add(option);
        }

        command.SetAction(parsed => run(parsed, own.Aggregate(new Options(), (options, flag) => flag.Apply(parsed, options))));
        return command;
    }

    /// <summary>Runs an analysis, writes its folder, and tells the user. With <c>redrawIn</c> only that folder's report is written.</summary>
    private int Deliver(ParseResult parsed, string name, Func<Work, Output> analyse, string? redrawIn = null)
    {
        string folder = redrawIn ?? parsed.GetValue(flags.Out) ?? Path.Combine("reports", name);
        bool draws = !parsed.GetValue(flags.NoReport);
        OptionRules.Within("--threads", parsed.GetValue(flags.Threads), 1, 1024);
        if (redrawIn is null)
        {
            ResultFolder.Check(folder);
        }

        List<string> drawingWarnings = [];
        Output output = terminal.WithProgress(parsed.GetValue(flags.Threads) ?? Environment.ProcessorCount, work =>
        {
            Output made = analyse(work);
            void Draw(string place) => drawingWarnings.AddRange(draws ? ReportWriter.Write(made.Result, place, work) : []);
            if (redrawIn is null)
            {
                ResultFolder.Write(folder, made, Draw, work.Cancellation);
            }
            else
            {
                ResultFolder.Redraw(folder, Draw, work.Cancellation);
            }

            return made;
        });
        return Tell(parsed, output, output.Result is { Command: "simulate", Input: null, Results: [{ Data: not null }] } ? $"Census: {Path.Combine(folder, "census.csv")}"
            : draws ? $"Report: {Path.Combine(folder, ReportWriter.PdfName)}" : $"Results: {folder}", drawingWarnings);
    }

    private int Tell(ParseResult parsed, Output output, string? where, List<string> drawingWarnings)
    {
        if (parsed.GetValue(flags.Json))
        {
            terminal.Out.Write(ResultJson.Write(output.Result));
        }
        else
        {
            terminal.Say(ReportWriter.Digest(output.Result) + (where is null ? "" : "\n" + where));
        }

        foreach (string warning in output.Result.Warnings.Concat(drawingWarnings))
        {
            terminal.Complain("warning", warning);
        }

        return output.Converged ? Done : NotConverged;
    }
}
