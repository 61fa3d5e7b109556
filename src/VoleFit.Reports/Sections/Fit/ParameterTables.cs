using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Every estimate of a fit, with the chains' diagnostics.</summary>
internal static class ParameterTables
{
    private static string PosteriorCaption =>
        $"The posterior. R-hat should be under {Say.Number(Convergence.RhatLimit)}, and the effective draws in the "
        + $"bulk and in the tails {Say.Number(Convergence.LeastEss)} or more. "
        + "MCSE is the Monte Carlo error of the mean.";

    public static IEnumerable<Block> Blocks(Fit fit)
    {
        PosteriorSummary? posterior = fit.Estimation.Posterior;
        yield return new Heading("The numbers");
        if (posterior is not null)
        {
            yield return PosteriorTable(posterior);
        }

        if (fit.Estimation.LeastSquares is { } leastSquares)
        {
            yield return LeastSquaresTable(leastSquares, fit.Offset, CatchabilitySection.InLeastSquares(fit));
        }

        if (posterior is not null)
        {
            yield return ParameterFigures.Ranks(posterior);
        }
    }

    private static Table PosteriorTable(PosteriorSummary posterior) =>
        new(
            PosteriorCaption,
            ["Parameter", "Meaning", "Median", "95% interval", "Mean", "SD", "MCSE", "R-hat", "Bulk", "Tail"],
            [.. posterior.Parameters.Concat(posterior.Derived).Select(entry => Row(entry.Parameter, entry.Value))],
            TextColumns: 2
        );

    private static string[] Row(Parameter parameter, Summary draws)
    {
        string interval =
            parameter.Shape == PosteriorShape.Circular ? Say.Arc(draws.Q025, draws.Q975) : Say.Range(draws);
        string[] moments = parameter.HasUsefulMean(draws) ? Moments(draws) : [Say.Missing, Say.Missing, Say.Missing];
        string[] diagnostics = [Say.Fixed(draws.Rhat, 3), Say.Fixed(draws.EssBulk, 0), Say.Fixed(draws.EssTail, 0)];
        return [parameter.Name, parameter.Meaning, Say.Middle(draws), interval, .. moments, .. diagnostics];
    }

    private static string[] Moments(Summary draws) =>
        [Say.Beside(draws.Mean, draws.Sd), Say.Beside(draws.Sd, draws.Sd), Say.Number(draws.McseMean ?? double.NaN, 1)];

    private static Table LeastSquaresTable(LeastSquaresFit fit, double offset, string onMethods)
    {
        string cases = Words.List(fit.Cases.Select(regression => Cases(regression.Key, regression.Value)));
        string source = fit.Cases.Count > 0 ? $"Least squares, from {cases}." : "Least squares.";

        // A story shows its side analyses in a table of their own.
        var shown = fit.Estimates.Where(entry => entry.Parameter.Role != ParameterRole.SideAnalysis);
        return new(
            Say.Sentences(source, SharedSentences.Offset(offset), onMethods),
            ["Parameter", "Meaning", "Estimate (95% interval)", "Standard error"],
            [.. shown.Select(entry => Row(entry.Parameter, entry.Value))],
            TextColumns: 2
        );
    }

    private static string Cases(string regression, int count) =>
        regression == LeastSquaresFit.OneRegression ? $"{count} cases" : $"{count} {regression.Replace('_', ' ')}";

    private static string[] Row(Parameter parameter, LeastSquaresEstimate estimate)
    {
        // Least squares cannot part a site's own noise from the shared noise and the trapping error.
        string meaning = parameter.Role == ParameterRole.OwnNoise ? "residual standard deviation" : parameter.Meaning;
        return [parameter.Name, meaning, Say.Estimate(estimate), Say.Number(estimate.Se ?? double.NaN, 2)];
    }
}
