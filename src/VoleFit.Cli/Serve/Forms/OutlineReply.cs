using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

/// <summary>What a form needs to know of the model that it would run, before it runs.</summary>
internal sealed record OutlineReply
{
    private static readonly Option[] OfDesign = [Option.SiteCounts, Option.Durations, Option.Catch];

    /// <summary>What the model is, or why it was chosen.</summary>
    public string About { get; init; } = "";

    /// <summary>The names of options that do not apply. The page hides them, and does not send them.</summary>
    public IReadOnlyList<string> Idle { get; init; } = [];

    public IReadOnlyList<ParameterReply> Priors { get; init; } = [];

    public IReadOnlyList<ParameterReply> Settings { get; init; } = [];

    /// <summary>The line that would do the same in a terminal.</summary>
    public string Command { get; init; } = "";

    public static OutlineReply Of(Offer offer, Submission given, Readings readings)
    {
        OutlineReply outline = offer.Command switch
        {
            Requests.Command.Fit => OfFit(given, readings),
            Requests.Command.Simulate => OfSimulation(given),
            _ => new() { Idle = given.Sheet is null ? [] : NamesOf(OfDesign) },
        };
        Options inUse = Without(given.Options, Option.All.Where(option => outline.Idle.Contains(option.Name)));
        return outline with { Command = CommandLine.Of(offer.Command, inUse, given.Sheet?.Name) };
    }

    private static string[] NamesOf(IEnumerable<Option> options) => [.. options.Select(option => option.Name)];

    private static Options Without(Options options, IEnumerable<Option> unwanted) =>
        unwanted.Aggregate(options, (rest, option) => rest.With(option, null));

    private static OutlineReply OfFit(Submission given, Readings readings)
    {
        Options general = Without(given.Options, ModelChoice.OfSomeModels);
        Options ofReading = Without(general, Option.All.Where(option => !option.IsTakenBy(Requests.Command.Inspect)));
        SheetReading reading = readings.Of(given with { Options = ofReading });
        if (reading.Chosen is not { } census)
        {
            return new();
        }

        ModelChoice choice = ModelChoice.Of(census, general);
        Option[] idle = [.. ModelChoice.OfSomeModels.Except(choice.Model.Takes)];
        bool hasSettings = choice.Model.Takes.Contains(Option.Set);
        return new()
        {
            About = choice.Reason is { } reason ? FormWords.Sentence(reason) : choice.Model.Assumes ?? "",
            Idle = NamesOf(idle),
            Priors = PriorsOf(given with { Options = Without(given.Options, [.. idle, Option.Prior]) }),
            Settings =
                hasSettings && choice.Model is IRunnable model ? [.. model.Settings.Select(ParameterReply.Of)] : [],
        };
    }

    /// <summary>Those of the first population. None if it cannot be fitted yet, which the run will explain.</summary>
    private static ParameterReply[] PriorsOf(Submission given)
    {
        try
        {
            ModelChoice choice = ModelChoice.Of(given.ReadCensus(), given.Options);
            CensusTable first = choice.Census.Populations(bySpecies: !choice.Model.FitsPair).First();
            IFittedModel model = PopulationFit.Unsampled(choice.Model, first, choice.Options);
            return [.. model.Parameters.Zip(model.Priors, ParameterReply.Of)];
        }
        catch (InputException)
        {
            return [];
        }
    }

    private static OutlineReply OfSimulation(Submission given)
    {
        IRunnable model = Catalogue.Find<IRunnable>(given.Options.Model ?? "", "simulated");
        List<Option> idle = given.Sheet is null && model is ICensusSource ? [] : [.. OfDesign];
        if (model is not ICensusSource)
        {
            idle.Add(Option.Observation);
        }

        if (!model.Settings.Contains(DynamicsSetting.Choice))
        {
            idle.Add(Option.Dynamics);
        }

        return new()
        {
            About = model.Assumes ?? "",
            Idle = NamesOf(idle),
            Settings = [.. SimulateAnalysis.SettingsOf(model).Select(ParameterReply.Of)],
        };
    }
}

/// <summary>A parameter whose prior or value can be changed.</summary>
internal sealed record ParameterReply(string Name, string Meaning, string Default, IReadOnlyList<string>? Choices)
{
    public static ParameterReply Of(Setting setting) =>
        new(setting.Name, FormWords.Sentence(setting.Meaning), setting.Text(setting.Default), setting.Choices);

    public static ParameterReply Of(Parameter parameter, Prior prior) =>
        new(parameter.Name, parameter.Meaning, prior.Text(), Choices: null);
}
