namespace VoleFit.Requests;

// Options by name, as they were given: null where one was not.
// These let code write new Options { Years = "1953-1996" }.
internal sealed partial record Options
{
    public string? Model
    {
        get => Get<string?>(Option.Model);
        init => Put(Option.Model, value);
    }

    public IReadOnlyList<string>? Column
    {
        get => Get<IReadOnlyList<string>?>(Option.Column);
        init => Put(Option.Column, value);
    }

    public IReadOnlyList<string>? Missing
    {
        get => Get<IReadOnlyList<string>?>(Option.Missing);
        init => Put(Option.Missing, value);
    }

    public string? Sheet
    {
        get => Get<string?>(Option.Sheet);
        init => Put(Option.Sheet, value);
    }

    public string? Encoding
    {
        get => Get<string?>(Option.Encoding);
        init => Put(Option.Encoding, value);
    }

    public string? DateFormat
    {
        get => Get<string?>(Option.DateFormat);
        init => Put(Option.DateFormat, value);
    }

    public string? Decimal
    {
        get => Get<string?>(Option.Decimal);
        init => Put(Option.Decimal, value);
    }

    public string? SeasonMonths
    {
        get => Get<string?>(Option.SeasonMonths);
        init => Put(Option.SeasonMonths, value);
    }

    public string? Hemisphere
    {
        get => Get<string?>(Option.Hemisphere);
        init => Put(Option.Hemisphere, value);
    }

    public string? Visits
    {
        get => Get<string?>(Option.Visits);
        init => Put(Option.Visits, value);
    }

    public string? Rows
    {
        get => Get<string?>(Option.Rows);
        init => Put(Option.Rows, value);
    }

    public string? Effort
    {
        get => Get<string?>(Option.Effort);
        init => Put(Option.Effort, value);
    }

    public IReadOnlyList<string>? Site
    {
        get => Get<IReadOnlyList<string>?>(Option.Site);
        init => Put(Option.Site, value);
    }

    public IReadOnlyList<string>? Species
    {
        get => Get<IReadOnlyList<string>?>(Option.Species);
        init => Put(Option.Species, value);
    }

    public string? Years
    {
        get => Get<string?>(Option.Years);
        init => Put(Option.Years, value);
    }

    public string? Group
    {
        get => Get<string?>(Option.Group);
        init => Put(Option.Group, value);
    }

    public string? Season
    {
        get => Get<string?>(Option.Season);
        init => Put(Option.Season, value);
    }

    public int? Split
    {
        get => Get<int?>(Option.Split);
        init => Put(Option.Split, value);
    }

    public IReadOnlyList<string>? Exclude
    {
        get => Get<IReadOnlyList<string>?>(Option.Exclude);
        init => Put(Option.Exclude, value);
    }

    public double? Step
    {
        get => Get<double?>(Option.Step);
        init => Put(Option.Step, value);
    }

    public int? Order
    {
        get => Get<int?>(Option.Order);
        init => Put(Option.Order, value);
    }

    public string? Dynamics
    {
        get => Get<string?>(Option.Dynamics);
        init => Put(Option.Dynamics, value);
    }

    public IReadOnlyList<string>? Covariate
    {
        get => Get<IReadOnlyList<string>?>(Option.Covariate);
        init => Put(Option.Covariate, value);
    }

    public string? SiteTable
    {
        get => Get<string?>(Option.SiteTable);
        init => Put(Option.SiteTable, value);
    }

    public string? Catchability
    {
        get => Get<string?>(Option.Catchability);
        init => Put(Option.Catchability, value);
    }

    public string? Gradient
    {
        get => Get<string?>(Option.Gradient);
        init => Put(Option.Gradient, value);
    }

    public IReadOnlyList<string>? Prior
    {
        get => Get<IReadOnlyList<string>?>(Option.Prior);
        init => Put(Option.Prior, value);
    }

    public string? Resource
    {
        get => Get<string?>(Option.Resource);
        init => Put(Option.Resource, value);
    }

    public string? Consumer
    {
        get => Get<string?>(Option.Consumer);
        init => Put(Option.Consumer, value);
    }

    public string? Observation
    {
        get => Get<string?>(Option.Observation);
        init => Put(Option.Observation, value);
    }

    public double? Offset
    {
        get => Get<double?>(Option.Offset);
        init => Put(Option.Offset, value);
    }

    public double? SummerLength
    {
        get => Get<double?>(Option.SummerLength);
        init => Put(Option.SummerLength, value);
    }

    public IReadOnlyList<string>? Set
    {
        get => Get<IReadOnlyList<string>?>(Option.Set);
        init => Put(Option.Set, value);
    }

    public IReadOnlyList<string>? Vary
    {
        get => Get<IReadOnlyList<string>?>(Option.Vary);
        init => Put(Option.Vary, value);
    }

    public int? Starts
    {
        get => Get<int?>(Option.Starts);
        init => Put(Option.Starts, value);
    }

    public bool? Continuation
    {
        get => Get<bool?>(Option.Continuation);
        init => Put(Option.Continuation, value);
    }

    public string? Shard
    {
        get => Get<string?>(Option.Shard);
        init => Put(Option.Shard, value);
    }

    public string? Models
    {
        get => Get<string?>(Option.Models);
        init => Put(Option.Models, value);
    }

    public int? Forecast
    {
        get => Get<int?>(Option.Forecast);
        init => Put(Option.Forecast, value);
    }

    public string? SiteCounts
    {
        get => Get<string?>(Option.SiteCounts);
        init => Put(Option.SiteCounts, value);
    }

    public string? Durations
    {
        get => Get<string?>(Option.Durations);
        init => Put(Option.Durations, value);
    }

    public double? Catch
    {
        get => Get<double?>(Option.Catch);
        init => Put(Option.Catch, value);
    }

    public string? Mechanisms
    {
        get => Get<string?>(Option.Mechanisms);
        init => Put(Option.Mechanisms, value);
    }

    public int? Simulations
    {
        get => Get<int?>(Option.Simulations);
        init => Put(Option.Simulations, value);
    }

    public int? Studies
    {
        get => Get<int?>(Option.Studies);
        init => Put(Option.Studies, value);
    }

    public IReadOnlyList<string>? Scenario
    {
        get => Get<IReadOnlyList<string>?>(Option.Scenario);
        init => Put(Option.Scenario, value);
    }

    public double? PriorScale
    {
        get => Get<double?>(Option.PriorScale);
        init => Put(Option.PriorScale, value);
    }

    public double? S1
    {
        get => Get<double?>(Option.S1);
        init => Put(Option.S1, value);
    }

    public double? S2
    {
        get => Get<double?>(Option.S2);
        init => Put(Option.S2, value);
    }

    public double? W1
    {
        get => Get<double?>(Option.W1);
        init => Put(Option.W1, value);
    }

    public double? W2
    {
        get => Get<double?>(Option.W2);
        init => Put(Option.W2, value);
    }

    public double? S1Se
    {
        get => Get<double?>(Option.S1Se);
        init => Put(Option.S1Se, value);
    }

    public double? S2Se
    {
        get => Get<double?>(Option.S2Se);
        init => Put(Option.S2Se, value);
    }

    public double? W1Se
    {
        get => Get<double?>(Option.W1Se);
        init => Put(Option.W1Se, value);
    }

    public double? W2Se
    {
        get => Get<double?>(Option.W2Se);
        init => Put(Option.W2Se, value);
    }

    public string? Method
    {
        get => Get<string?>(Option.Method);
        init => Put(Option.Method, value);
    }

    public int? Chains
    {
        get => Get<int?>(Option.Chains);
        init => Put(Option.Chains, value);
    }

    public int? Draws
    {
        get => Get<int?>(Option.Draws);
        init => Put(Option.Draws, value);
    }

    public long? Seed
    {
        get => Get<long?>(Option.Seed);
        init => Put(Option.Seed, value);
    }
}
