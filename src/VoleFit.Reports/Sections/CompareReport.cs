using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>compare</c>.</summary>
internal static class CompareReport
{
    private const string Name = "Which model forecasts best?";

    public static IEnumerable<Block> Blocks(StoredResult stored) =>
    [
        .. FitReport.Overview(stored, Name, Answers),
        .. FitReport.Numbered(stored, result =>
        [
            new Title(Name, FitReport.Subtitle(stored, result with { Model = "" })),
            .. TrustSection.Alerts(result),
            .. Answers(result),
            .. (stored.Results.Count == 1 ? stored.Warnings : result.Warnings).Select(warning => new Bullet(warning)),
            new Table("The log predictive density of the forecast years; higher is better. The difference is from the best, with its standard error over the years. MCSE is the Monte Carlo error.",
                ["Model", "Log density", "Difference", "Standard error", "MCSE"],
                [.. result.Comparison!.Ranking.Select(score => (string[])[score.Model, Say.Fixed(score.Elpd, 1), Say.Fixed(score.Difference, 1), Say.Fixed(score.DifferenceSe, 1), score.Naive ? "–" : Say.Fixed(score.Mcse, 1)])], InTerminal: true),
            Ranking(result.Comparison),
            new Table("The features of the census that each model, fitted to all the years, fails to reproduce.", ["Model", "Outside the central 95% of its replicates"],
                [.. result.Comparison.Ranking.Where(score => !score.Naive).Select(score => (string[])[score.Model, Words.List(score.Checks!.Values.Where(check => check.Fails).Select(check => check.Label).DefaultIfEmpty("none"))])], 2, InTerminal: true),
            Running(result.Comparison),
            AbundanceFigures.Overview(result, 200),
        ]),
        .. MethodsSection.Of(stored, "We ranked the models by leave-future-out log predictive density. Each year's censuses were scored together, by a fit to the earlier years alone, "
            + $"under {stored.Results[0].Observation} observation and each model's default priors. Linear models were refitted for every year by Hamiltonian Monte Carlo, and mechanistic ones updated by SMC² (Chopin et al. 2013). "
            + "The naive forecasts were Student's t on past log abundance in the same season, each census on its own. A difference within two standard errors was called a tie."
            + (Papers(stored).Any() ? SkeletonSection.Noise : ""), [Sources.Chopin, .. Papers(stored)]),
    ];

    private static IEnumerable<string> Papers(StoredResult stored) =>
        Catalogue.All.OfType<MechanisticModel>().Where(model => stored.Results[0].Comparison!.Ranking.Any(score => score.Model == model.Name)).Select(model => model.Source);

    private static Answer[] Answers(ModelResult result)
    {
        (double[] years, IReadOnlyList<ModelScore> ranking) = result.Comparison!;
        string[] tied = [.. ranking.Where(score => -score.Difference <= 2 * score.DifferenceSe).Select(score => score.Model)], naive = [.. ranking.Where(score => score.Naive && tied.Contains(score.Model)).Select(score => score.Model)];
        return
        [
            new("Which forecasts best?", tied.Length > 1 ? $"{Say.CannotTell} {Words.List(tied)} apart." : $"{ranking[0].Model}, by more than two standard errors.",
                $"Each model forecast {Words.Count(years.Length, "year")}, {years[0]} to {years[^1]}, from earlier years alone. {ranking[0].Model} comes first, and {ranking[1].Model} is "
                + $"{Say.Fixed(-ranking[1].Difference, 1)} behind with a standard error of {Say.Fixed(ranking[1].DifferenceSe, 1)}. Forecasting well is no proof of a mechanism."),
            new("Does it beat a naive forecast?", ranking[0].Naive ? "No: a naive forecast comes first." : naive.Length > 0 ? "Not clearly." : "Yes, both of them.",
                "The naive forecasts are the seasonal mean and last year's value. A model can beat them just by knowing that fall follows spring."),
        ];
    }

    private static Figure Ranking(Comparison comparison) => new("ranking", "Each model against the best, with two standard errors either side. A line that reaches 0 is a tie.", 1, 60 + (26 * comparison.Ranking.Count), () =>
    [
        comparison.Ranking.Index().Aggregate(new Chart("Log predictive density, less the best", "").Rows([.. comparison.Ranking.Select(score => score.Model)], 140).Upright(0, Palette.Grey), (chart, one) =>
            chart.Interval(-one.Index, one.Item.Difference - (2 * one.Item.DifferenceSe), one.Item.Difference, one.Item.Difference + (2 * one.Item.DifferenceSe), one.Item.Naive ? Palette.Grey : Palette.Blue)),
    ]);

    private static Figure Running(Comparison comparison) => new("by-year", $"How each model fell behind {comparison.Ranking[0].Model}, year by year. A sudden drop is one year that it found surprising.", 1, 220, () =>
    [
        comparison.Ranking.Skip(1).Index().Aggregate(new Chart("Year", "Difference so far") { WholeX = true }.Across(0, Palette.Grey), (chart, one) => chart.Line(comparison.Years,
            [.. comparison.Years.Select((_, end) => one.Item.ByYear.Zip(comparison.Ranking[0].ByYear, (own, best) => own - best).Take(end + 1).Sum())], Palette.Series(one.Index))),
    ], [.. comparison.Ranking.Skip(1).Select((score, i) => new Key(score.Model, Palette.Series(i), Mark.Line))]);
}
