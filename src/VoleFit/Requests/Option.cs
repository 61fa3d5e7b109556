namespace VoleFit.Requests;

/// <summary>Something that a user can ask for.</summary>
internal sealed class Option(string name)
{
    public static Option Model { get; } = new("model");

    public static Option Column { get; } = new("column");

    public static Option Missing { get; } = new("missing");

    public static Option Sheet { get; } = new("sheet");

    public static Option Encoding { get; } = new("encoding");

    public static Option DateFormat { get; } = new("date-format");

    public static Option Decimal { get; } = new("decimal");

    public static Option SeasonMonths { get; } = new("season-months");

    public static Option Effort { get; } = new("effort");

    public static Option Site { get; } = new("site");

    public static Option Species { get; } = new("species");

    public static Option Years { get; } = new("years");

    public static Option Group { get; } = new("group");

    public static Option Season { get; } = new("season");

    public static Option Split { get; } = new("split");

    public static Option Exclude { get; } = new("exclude");

    public static Option Step { get; } = new("step");

    public static Option Order { get; } = new("order");

    public static Option Covariate { get; } = new("covariate");

    public static Option Prior { get; } = new("prior");

    public static Option Resource { get; } = new("resource");

    public static Option Consumer { get; } = new("consumer");

    public static Option Observation { get; } = new("observation");

    public static Option Offset { get; } = new("offset");

    public static Option SummerLength { get; } = new("summer-length");

    public static Option Set { get; } = new("set");

    public static Option Vary { get; } = new("vary");

    public static Option Starts { get; } = new("starts");

    public static Option Continuation { get; } = new("continuation");

    public static Option Shard { get; } = new("shard");

    public static Option Models { get; } = new("models");

    public static Option Forecast { get; } = new("forecast");

    public static Option SiteCounts { get; } = new("site-counts");

    public static Option Durations { get; } = new("durations");

    public static Option Catch { get; } = new("catch");

    public static Option Studies { get; } = new("studies");

    public static Option Scenario { get; } = new("scenario");

    public static Option PriorScale { get; } = new("prior-scale");

    public static Option S1 { get; } = new("s1");

    public static Option S2 { get; } = new("s2");

    public static Option W1 { get; } = new("w1");

    public static Option W2 { get; } = new("w2");

    public static Option S1Se { get; } = new("s1-se");

    public static Option S2Se { get; } = new("s2-se");

    public static Option W1Se { get; } = new("w1-se");

    public static Option W2Se { get; } = new("w2-se");

    public static Option Method { get; } = new("method");

    public static Option Chains { get; } = new("chains");

    public static Option Draws { get; } = new("draws");

    public static Option Seed { get; } = new("seed");

    public static Option Out { get; } = new("out");

    public static Option Like { get; } = new("like");

    public static Option Threads { get; } = new("threads");

    public string Name => name;

    /// <summary>For a message that suggests a value.</summary>
    public OptionUse With(string value) => new(this, value);

    public override string ToString() => new OptionUse(this).ToString();
}
