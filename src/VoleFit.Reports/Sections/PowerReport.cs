using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>power</c>.</summary>
internal static class PowerReport
{
    private static readonly (string Key, ScottPlot.Color Colour)[] Outcomes = [("right", Palette.Blue), ("undecided", Palette.Grey), ("wrong", Palette.Red)];

    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        if (stored.Options.Shard is { } shard)
        {
            return [new Title("A part of a power analysis", "Simulated studies"), SweepReport.Part(shard), .. MethodsSection.Of(stored, "The studies were simulated.", [])];
        }

        ModelResult result = stored.Results[0];
        IReadOnlyList<DesignPower> designs = result.Power!;
        DesignPower largest = designs[^1];
        string trapping = result.Settings is { } settings ? $"Counts were Poisson, with a typical catch of {Say.Number(settings["catch"])} at a site in spring and 2.7 times that in fall."
            : "Each study had the census's own sites, gaps, effort and seasonal means.";
        return
        [
            new Title("Would the design be able to tell?", "Simulated studies" + (stored.Input is null ? "" : $" like {FitReport.Source(stored)}")),
            new Answer($"With {Design(largest)}?", $"The test is right in {Words.Percent(largest.Shares["right"].Value)} of studies, undecided in {Words.Percent(largest.Shares["undecided"].Value)} and wrong in {Words.Percent(largest.Shares["wrong"].Value)}.",
                $"The share that is wrong could be as high as {Words.Percent(largest.Shares["wrong"].Upper)}, from {largest.Studies} simulated studies. Undecided includes the verdicts self-regulation and neither, which name no scenario."),
            new Answer("How far can this be trusted?", "It is the best case: one of the two scenarios is true in every study.",
                "The shares are averages over all the systems that the scenarios' priors allow. A population with strong cycles is easier to judge than that, and one with weak effects harder. " + trapping),
            .. stored.Warnings.Select(warning => new Bullet(warning)),
            new Figure("power", "The verdicts of simulated studies, half from each scenario, with 95% intervals.", 1, 60 + (40 * designs.Count), () => [Draw(designs)],
                [.. Outcomes.Select(outcome => new Key(outcome.Key, outcome.Colour, Mark.Dot))]),
            Shares("The verdicts, in per cent of studies, with 95% intervals.", designs, ("right", "Right"), ("undecided", "Undecided"), ("wrong", "Wrong")) with { InTerminal = true },
            Shares("Other ways to judge the same studies. The sign rule chooses vegetation when least squares makes w2 significantly positive, and otherwise the predator.", designs,
                ("sign_rule_right", "Sign rule right"), ("larger_evidence_right", "Larger evidence right"), ("tenfold_right", "Tenfold and right"), ("tenfold_wrong", "Tenfold and wrong")),
            .. MethodsSection.Of(stored, $"For each design we simulated {largest.Studies} studies, drawing parameters in turn from the priors of the predator and vegetation scenarios (Svennungsen 2005). {trapping} "
                + "Each was judged by the evidence test of volefit test, with fewer particles (Del Moral et al. 2006). Intervals are Wilson's.", [Sources.Svennungsen, Sources.DelMoral]),
        ];
    }

    private static string Design(DesignPower design) => $"{Words.Count(design.Sites, "site")} and {design.Years} years";

    private static Table Shares(string caption, IEnumerable<DesignPower> designs, params (string Key, string Label)[] columns) => new(caption, ["Design", .. columns.Select(column => column.Label)],
        [.. designs.Select(design => (string[])[Design(design), .. columns.Select(column => Text(design.Shares[column.Key]))])]);

    private static string Text(Share share) => $"{Say.Fixed(100 * share.Value, 0)}% ({Say.Fixed(100 * share.Lower, 0)} to {Say.Fixed(100 * share.Upper, 0)})";

    private static Chart Draw(IReadOnlyList<DesignPower> designs)
    {
        Chart chart = new Chart("Share of simulated studies", "") { XTicks = [.. Enumerable.Range(0, 5).Select(i => (i / 4.0, $"{25 * i}%"))] }.Rows([.. designs.Select(Design)], 160).XRange(-0.02, 1.02);
        foreach ((int i, DesignPower design) in designs.Index())
        {
            chart.Box(0, 1, -i - 0.42, -i + 0.42, Palette.Pale.WithAlpha(0.4));
            foreach ((int j, (string key, ScottPlot.Color colour)) in Outcomes.Index())
            {
                chart.Interval(-i + (0.24 * (1 - j)), design.Shares[key].Lower, design.Shares[key].Value, design.Shares[key].Upper, colour);
            }
        }

        return chart;
    }
}
