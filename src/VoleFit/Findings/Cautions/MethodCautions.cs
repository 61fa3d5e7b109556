using VoleFit.Census;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Cautions on factors of the catch that the design cannot measure without an assumption.</summary>
internal static class MethodCautions
{
    /// <summary>A group, a period or a choice of sites may be left with one method.</summary>
    public static IEnumerable<Caution> OfOneMethod(Panel panel) =>
        panel.Methods is { Names: [var only] } ? [new OnlyOneMethod(only)] : [];

    public static IEnumerable<Caution> Of(MethodSummary methods, Schedule schedule) =>
        methods
            .Later.Where(one => !one.WasCompared)
            .Select(one => new MethodsNotCompared(methods.First, one, schedule));
}

internal sealed record OnlyOneMethod(string Method) : Caution("one_method")
{
    public override Phrase Text =>
        $"Only {Words.Quote(Method)} was used here, so {Option.Catchability} had no factor to estimate, and "
        + $"abundance is in that method's units.";
}

internal sealed record MethodsNotCompared(string First, LaterMethod Method, Schedule Schedule)
    : Caution("methods_not_compared")
{
    public override Phrase Text =>
        Method switch
        {
            { SharesSite: true } => $"{NoCensus}, so the factor rests on the assumption that the population's mean "
                + "did not change at the switch. A real rise or fall then would be taken for the method's, and no "
                + "trend or step would show.",
            { SharesCensus: true } => $"{NoSite}, so the factor rests on the assumption that their sites are equally "
                + "rich. Richer sites would be taken for a better method.",
            _ => $"{NoSite}, and no census compares them, so the factor cannot be told from a difference between "
                + "sites, seasons or years. Do not quote it.",
        };

    private string Both => $"both {Words.Quote(First)} and {Words.Quote(Method.Name)}";

    private string NoCensus =>
        Schedule == Schedule.Dated
            ? $"This model takes each site on its own and no census of a site used {Both}"
            : $"No census used {Both}";

    private string NoSite => $"No site used {Both}{(Schedule == Schedule.Seasonal ? " in the same season" : "")}";
}
