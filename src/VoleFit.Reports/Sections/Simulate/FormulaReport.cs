using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>simulate</c>, for a model that is a formula for the growth rate.</summary>
internal static class FormulaReport
{
    private const string Formula =
        "With litter size L, recruitment R, adult survival P and a step of T years, "
        + "r = ln((P + √(P² + 2 L R))/2)/T (Turchin and Ostfeld 1997).";

    public static IEnumerable<Block> Blocks(FormulaResult result)
    {
        var methods = new MethodsPage(Command.Simulate, result.Run, Formula) { References = [Sources.Turchin] };
        return
        [
            new Title("The growth that breeding allows", result.Model),
            HowFast(result),
            FastestSeen(result),
            SettingsTable.Of(result.Model, result.Settings),
            .. methods.Blocks(),
        ];
    }

    private static Answer HowFast(FormulaResult result)
    {
        string detail = result.DaysToDouble is { } days
            ? $"That doubles numbers in {Say.Number(days, 2)} days, with no crowding and no winter."
            : "Breeding does not replace the losses.";
        return new("How fast can the population grow?", $"r = {Say.Fixed(result.Growth.Rate, 3)} a year.", detail);
    }

    private static Answer FastestSeen(FormulaResult result)
    {
        const string Question = "And the fastest seen?";
        if (result.Run.Input is null)
        {
            string source =
                "That is from Turchin and Ostfeld's (1997) survey. "
                + $"Add {Option.Like} FILE for the fastest in your own dated census.";
            return new(Question, "Field studies of Microtus have reported about 16 a year.", source);
        }

        const string Caveat = "A rate far above the model's points to immigration or trapping error.";
        return new(Question, SharedSentences.Fastest(result.Growth.Fastest), Caveat);
    }
}
