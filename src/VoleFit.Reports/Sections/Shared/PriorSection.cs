using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Prior against posterior.</summary>
internal static class PriorSection
{
    private const int PerFigure = 20;
    private const int MostListed = 60;

    private const string Caption =
        "Each parameter before and after the data. Where the posterior is much narrower than the prior, "
        + "the data decided.";

    public static IEnumerable<Block> Blocks(Estimation estimation)
    {
        if (estimation.Posterior?.PriorChecks is not { Count: > 0 } checks)
        {
            return [];
        }

        return
        [
            new Heading("How much is the priors' doing?"),
            new Paragraph(Say.Sentences(Unmoved(checks), Sensitive(checks))),
            .. checks.Chunk(PerFigure).Select(FigureOf),
        ];
    }

    private static string Unmoved(ByParameter<PriorCheck> checks)
    {
        IEnumerable<Parameter> unmoved = checks.Parameters.Where(parameter => checks[parameter].BarelyMoved);
        string[] names = [.. unmoved.Select(parameter => parameter.Name)];
        return names.Length > 0
            ? $"The data barely moved {Words.List(names, MostListed)} from the prior."
            : "The data moved every parameter from its prior.";
    }

    private static string Sensitive(ByParameter<PriorCheck> checks)
    {
        string WithSensitivity(Parameter parameter) => $"{parameter.Name} ({Say.Fixed(checks[parameter].Sensitivity)})";

        string limit = Say.Number(Thresholds.PriorSensitivity);
        string[] sensitive = [.. checks.Parameters.Where(one => checks[one].Sensitive).Select(WithSensitivity)];
        if (sensitive.Length == 0)
        {
            return $"None is sensitive to the priors: every power-scaling sensitivity is below {limit}.";
        }

        return $"These are sensitive to the priors, with a power-scaling sensitivity above {limit}: "
            + $"{Words.List(sensitive, MostListed)}. "
            + "Either the data say little of such a parameter, or they conflict with a prior.";
    }

    private static Figure FigureOf((Parameter Parameter, PriorCheck Check)[] checks, int index) =>
        new(
            index == 0 ? "priors" : $"priors-{index + 1}",
            Caption,
            Columns: 4,
            RowHeight: 118,
            () => checks.Select(Draw),
            new("prior", Palette.Ink, Mark.Line),
            new("posterior", Palette.Sky, Mark.Area)
        )
        {
            SharesX = true,
            SharesY = true,
        };

    private static Chart Draw((Parameter Parameter, PriorCheck Check) entry)
    {
        PriorCheck check = entry.Check;
        (double from, double to, double[] shares) = check.Posterior;
        double[] middles = [.. shares.Select((_, bin) => from + ((to - from) * (bin + 0.5) / shares.Length))];
        var chart = new Chart("Value of the parameter", "Density", entry.Parameter.Name) { HideY = true };
        chart.Bars(check.Posterior, Palette.Sky);
        chart.Line(middles, check.Prior, Palette.Ink, 1.4f);
        return chart.YRange(0, 1.05 * Math.Max(shares.Max(), check.Prior.Max()));
    }
}
