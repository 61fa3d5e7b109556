using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>simulate</c>.</summary>
internal static class SimulationReport
{
    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        ModelResult result = stored.Results[0];
        return result.Values is { } values && result.Model == "stage-growth" ? StageGrowth(stored, result, values) :
        [
            new Title(result.Source is null ? "A simulated census" : "What the mechanism does", FitReport.Subtitle(stored, result)),
            .. SkeletonSection.Answers(result),
            .. result.Data is null ? [] : new[] { new Answer("What census was simulated?", $"{Say.Design(result.Data)} from {result.Model}.", "No animals were counted. The census has noise and trapping error, and is in census.csv, which volefit fit reads.") },
            .. (result.Remarks ?? []).Select(remark => new Paragraph(remark, InTerminal: true)),
            .. stored.Warnings.Select(warning => new Bullet(warning)),
            .. SkeletonSection.Figures(result),
            .. result.Data is null ? [] : (Block[])[AbundanceFigures.Overview(result), .. AbundanceFigures.Sites(result)],
            Parameters(result),
            .. MethodsSection.Of(stored, $"The census was simulated from the model {result.Model}, under {result.Observation} observation." + SkeletonSection.Methods(result), result.Source is null ? [] : [result.Source]),
        ];
    }

    public static IEnumerable<Block> Checked(StoredResult stored) =>
    [
        .. FitReport.Numbered(stored, result =>
        [
            new Title("Fixed parameters against a census", FitReport.Subtitle(stored, result)),
            MechanisticStory.Describes(result, "Do these parameters reproduce the census?"),
            .. result.Remarks!.Concat(result.Warnings).Select(remark => new Bullet(remark)),
            .. TrustSection.Checks(result),
        ]),
        Parameters(stored.Results[0]),
        .. MethodsSection.Of(stored, $"We ran {stored.Results[0].Model} {stored.Results[0].Replicates!.Count} times with fixed parameters, and observed each run through the census's design under {stored.Results[0].Observation} observation. Nothing was fitted."
            + (stored.Results[0].Source is null ? "" : SkeletonSection.Noise), new[] { stored.Results[0].Source }.OfType<string>()),
    ];

    public static Table Parameters(ModelResult result) => new("The parameters.", ["Parameter", "Value"],
        [.. result.Settings!.Where(setting => result.Choices?.GetValueOrDefault("units") != "scaled" || !char.IsUpper(setting.Key[0]))
            .Select(setting => (string[])[setting.Key, Say.Number(setting.Value, 6)]), .. (result.Choices ?? []).Select(choice => (string[])[choice.Key, choice.Value])], 2);

    private static Block[] StageGrowth(StoredResult stored, ModelResult result, Dictionary<string, double> values) =>
    [
        new Title("The growth that breeding allows", "stage-growth"),
        new Answer("How fast can the population grow?", $"r = {Say.Fixed(values["r"], 3)} a year.",
            values["r"] > 0 ? $"That doubles numbers in {Say.Number(365.25 * Math.Log(2) / values["r"], 2)} days, with no crowding and no winter." : "Breeding does not replace the losses."),
        new Answer("And the fastest seen?", stored.Input is null ? "Field studies of Microtus have reported about 16 a year." : SineLogisticStory.Fastest(values),
            stored.Input is null ? "That is from Turchin and Ostfeld's (1997) survey. Add --like FILE for the fastest in your own dated census." : "A rate far above the model's points to immigration or trapping error."),
        Parameters(result),
        .. MethodsSection.Of(stored, "With litter size L, recruitment R, adult survival P and a step of T years, r = ln((P + √(P² + 2 L R))/2)/T (Turchin and Ostfeld 1997).", [Sources.Turchin]),
    ];
}
