using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Prior against posterior.</summary>
internal static class PriorSection
{
    private const int PerFigure = 20;

    public static IEnumerable<Block> Blocks(ModelResult result)
    {
        if (result.PriorChecks is not { } checks)
        {
            return [];
        }

        string[] unmoved = [.. checks.Where(check => check.Value.BarelyMoved).Select(check => check.Key)];
        string[] sensitive = [.. checks.Where(check => check.Value.Sensitive).Select(check => $"{check.Key} ({Say.Fixed(check.Value.Sensitivity)})")];
        return
        [
            new Heading("How much is the priors' doing?"),
            new Paragraph((unmoved.Length > 0 ? $"The data barely moved {Words.List(unmoved, 60)} from the prior. " : "The data moved every parameter from its prior. ")
                + (sensitive.Length > 0 ? $"These are sensitive to the priors, with a power-scaling sensitivity above 0.05: {Words.List(sensitive, 60)}. Either the data say little of such a parameter, or they conflict with a prior."
                    : "None is sensitive to the priors: every power-scaling sensitivity is below 0.05.")),
            .. checks.Chunk(PerFigure).Select((some, i) => new Figure(i == 0 ? "priors" : $"priors-{i + 1}",
                "Each parameter before and after the data. Where the posterior is much narrower than the prior, the data decided.", 4, 105, () => some.Select(check => Draw(check.Key, check.Value)),
                new("prior", Palette.Orange, Mark.Line), new("posterior", Palette.Sky, Mark.Area))),
        ];
    }

    private static Chart Draw(string name, PriorCheck check)
    {
        (double from, double to, double[] shares) = check.Posterior;
        return new Chart("", "", name) { HideY = true, Left = 16 }.Bars(check.Posterior, Palette.Sky)
            .Line([.. shares.Select((_, bin) => from + ((to - from) * (bin + 0.5) / shares.Length))], check.Prior, Palette.Orange, 2).YRange(0, 1.05 * Math.Max(shares.Max(), check.Prior.Max()));
    }
}
