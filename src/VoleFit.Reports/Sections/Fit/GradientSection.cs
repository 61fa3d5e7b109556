using VoleFit.Analyses;
using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>How the groups change along <c>--gradient</c>.</summary>
internal static class GradientSection
{
    private const string NoCause =
        "Whatever else changes along the gradient could be the cause, and neighbouring groups that share their "
        + "weather make a slope look surer than it is.";

    public static Answer Answer(Gradient gradient)
    {
        var finding = GradientFinding.Of(gradient);
        string question = $"Do the dynamics{OfWhom(gradient)} change with {gradient.Column}?";
        if (!finding.AllConverged)
        {
            return new(question, $"{Say.CannotTell}.", "The fit has not converged for every group.");
        }

        if (finding.Clear.Count == 0)
        {
            string nearest = finding.Nearest is { } name ? $"The nearest to clear: {Change(gradient, name)}." : "";
            string detail = Say.Sentences("That does not show that there is no gradient.", nearest);
            return new(question, $"{Say.CannotTell}: no slope is clear.", detail);
        }

        string Direction(string quantity) =>
            $"{quantity} {(GradientFinding.Rises(gradient.Slopes[quantity]) ? "rises" : "falls")}";
        string changes = string.Join("; ", finding.Clear.Select(quantity => Change(gradient, quantity)));
        return new(
            question,
            $"Yes: as it increases, {Words.List(finding.Clear.Select(Direction))}.",
            $"Over the {gradient.Groups.Count} groups, {changes}. {NoCause}"
        )
        {
            Brief = $"The surest: {Change(gradient, finding.Nearest ?? finding.Clear[0])}. A slope shows no cause.",
        };
    }

    public static IEnumerable<Block> Blocks(IReadOnlyList<Gradient> gradients)
    {
        foreach ((int index, Gradient gradient) in gradients.Where(one => one.Slopes.Count > 0).Index())
        {
            string whose = new PopulationName(gradient.Species, Years: gradient.Years).Label;
            yield return new Heading($"Along the gradient{OfWhom(gradient)}");
            foreach (Figure figure in GradientFigures.Of(gradient))
            {
                yield return gradients.Count > 1 ? figure.Of(whose, $"{figure.Name}-{index + 1}") : figure;
            }

            yield return Slopes(gradient);
        }
    }

    /// <summary>For a paper.</summary>
    public static string Result(Gradient gradient)
    {
        var finding = GradientFinding.Of(gradient);
        if (!finding.AllConverged || finding.Nearest is not { } nearest)
        {
            return $"The fits{OfWhom(gradient)} gave no gradient that can be published.";
        }

        string Slope(string quantity) => $"{Symbols.Of(quantity)} changed by {PerUnit(gradient.Slopes[quantity])}";
        string start = $"Across {gradient.Groups.Count} groups{OfWhom(gradient)}";
        return finding.Clear.Count == 0
            ? $"{start}, no quantity changed clearly with {gradient.Column}. The nearest was {Symbols.Of(nearest)}, with a slope of "
                + $"{PerUnit(gradient.Slopes[nearest])} a unit."
            : $"{start}, {Words.List(finding.Clear.Select(Slope))} for each unit of {gradient.Column}.";
    }

    public static string Methods(IReadOnlyList<Gradient> gradients)
    {
        if (gradients is not [var first, ..])
        {
            return "";
        }

        return $"We regressed the groups' posterior medians on {first.Column} in a Bayesian random-effects "
            + "meta-regression, with each group's posterior spread as its error, flat priors on the line, and period "
            + "and amplitude on the log scale. Groups were taken as independent. A slope was called clear if its "
            + $"two-sided tail probability was below {Say.Number(Thresholds.FalseDifferences)} divided by the number "
            + "of slopes.";
    }

    private static string OfWhom(Gradient gradient)
    {
        string species = gradient.Species is null ? "" : $" of {gradient.Species}";
        return gradient.Years is null ? species : $"{species} {gradient.Years}";
    }

    /// <summary>The line at the two ends of the gradient, and its slope.</summary>
    private static string Change(Gradient gradient, string quantity)
    {
        GradientSlope slope = gradient.Slopes[quantity];
        string unit = quantity == CommonParameters.Period.Name ? " years" : "";
        string At(Index end) => $"{Say.Fixed(slope.Line.Median[end])}{unit} at {Say.Number(slope.Values[end], 4)}";
        return $"{quantity} goes from {At(0)} to {At(^1)}, by {PerUnit(slope)} a unit";
    }

    private static string PerUnit(GradientSlope slope)
    {
        double AsShown(double value) => slope.IsLog ? 100 * (Math.Exp(value) - 1) : value;
        (double low, double high) = (AsShown(slope.Slope.Q025), AsShown(slope.Slope.Q975));
        string Shown(double value) => Say.Beside(value, spread: (high - low) / 4);
        return $"{Shown(AsShown(slope.Slope.Median))}{(slope.IsLog ? "%" : "")} ({Shown(low)} to {Shown(high)})";
    }

    private static Table Slopes(Gradient gradient)
    {
        IReadOnlyList<string> clear = GradientFinding.Of(gradient).Clear;
        string[] Row(string quantity)
        {
            GradientSlope slope = gradient.Slopes[quantity];
            int groups = gradient.Groups.Count(group => group.Quantities.ContainsKey(quantity));
            string isClear = clear.Contains(quantity) ? "yes" : "no";
            return
            [
                quantity,
                slope.Meaning,
                $"{groups}",
                PerUnit(slope),
                Words.Chance(slope.ProbabilityRising),
                isClear,
            ];
        }

        string caption =
            $"The change for each unit of {gradient.Column}, with 95% intervals. A slope is clear only if it stands "
            + "out after allowing for the number of slopes. The period is followed only through groups that more "
            + $"likely cycle than not, and needs {Say.InWords(Gradients.LeastGroups)} of them. Amplitude is the "
            + "standard deviation of log10 abundance about its seasonal means.";
        string[] header = ["Quantity", "Meaning", "Groups", "Change a unit", "Rises", "Clear"];
        return new(caption, header, [.. gradient.Slopes.Keys.Select(Row)], TextColumns: 2);
    }
}
