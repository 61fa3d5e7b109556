using VoleFit.Census;
using VoleFit.Models.SineLogistic;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;
using static VoleFit.Parameters.SineAnalyses;

namespace VoleFit.Reports.Sections;

/// <summary>Turchin and Ostfeld's (1997) own analyses of a dated census, all by least squares.</summary>
internal static class SineAnalysesSection
{
    private const string Caption =
        "The paper's analyses, each weighted by the interval's length. They take the catches as exact. A negative "
        + "correlation of residuals is the mark of trapping error.";

    public static IEnumerable<Block> Blocks(SineDetails details, LeastSquaresFit? fit, string unit)
    {
        string intervals = Intervals(details.Counts, fit);
        yield return new Heading("Turchin and Ostfeld's analyses");
        yield return new Paragraph(Say.Sentences(intervals, SharedSentences.Fastest(details.Fastest), StageModel()));
        if (fit is not null && details.Intervals is { } used)
        {
            yield return GrowthFigures.Density(fit, used, unit);
            yield return new Table(Caption, ["Analysis", "Result"], new Rows(fit.Estimates).All(), TextColumns: 2);
        }
    }

    private static string Intervals(IntervalCounts counts, LeastSquaresFit? fit)
    {
        string outcome = fit is null ? "had too little to fit:" : "used";
        return $"Least squares {outcome} {Words.Count(counts.Used, "interval")}. "
            + $"It left out {counts.WithZero} with a zero, {counts.TooLong} longer than three times the median, "
            + $"{counts.Excluded} in excluded periods and {counts.MissingCovariate} with a missing covariate.";
    }

    private static string StageModel()
    {
        double ordinary = StageGrowth.Rate(litter: 6, recruitment: 0.5, survival: 0.75, step: 1 / 12.0);
        double best = StageGrowth.Rate(litter: 6, recruitment: 1, survival: 0.875, step: 1 / 18.0);
        return $"Their stage model allows {Say.Fixed(ordinary, 1)} a year for meadow voles with ordinary breeding and "
            + $"{Say.Fixed(best, 1)} at their best; volefit simulate stage-growth takes your own species' figures.";
    }

    /// <summary>An analysis that the census was too thin for has no figures, and gets no row.</summary>
    private sealed class Rows(ByParameter<LeastSquaresEstimate> estimates)
    {
        private readonly List<string[]> rows = [];

        public List<string[]> All()
        {
            Add("The sine-logistic model", [RSquared], () => $"R² = {Text(RSquared)}");
            Add("Density alone", DensityAlone);
            Add("Density, in the best quarter", BestQuarter);
            Add("Density, in the worst quarter", WorstQuarter);
            Add("Four-week classes, after density", SeasonAfterDensity);
            Add("Density, after four-week classes", DensityAfterSeason);
            Add("Density dependence that changes with the season", Interaction);
            Add("Best Box–Cox power of density (1 is linear)", [BoxCoxPower, BoxCoxRSquared], BoxCox);
            Add("Two seasons in place of the sine", [StepStart, StepEnd, StepRSquared, StepAiccLessSine], TwoSeasons);
            Add("Correlation of consecutive residuals", [ResidualAutocorrelation], () => Text(ResidualAutocorrelation));
            return rows;
        }

        private void Add(string label, DensityLine line) =>
            Add(label, line.Figures, () => $"slope {Say.Estimate(estimates[line.Slope])}, R² = {Text(line.RSquared)}");

        private void Add(string label, FTest test) =>
            Add(label, test.Figures, () => $"F = {Text(test.F)}, {Say.PValue(Value(test.PValue))}");

        private void Add(string label, Parameter[] figures, Func<string> text)
        {
            if (figures.All(estimates.Has))
            {
                rows.Add([label, text()]);
            }
        }

        private string BoxCox() => $"{Text(BoxCoxPower)}, R² = {Text(BoxCoxRSquared)}";

        private string TwoSeasons() =>
            $"high from {Calendar.Day(Value(StepStart))} to {Calendar.Day(Value(StepEnd))}; "
            + $"R² = {Text(StepRSquared)}, AICc less the sine's {Say.Fixed(Value(StepAiccLessSine), 1)}";

        private string Text(Parameter figure) => Say.Fixed(Value(figure));

        private double Value(Parameter figure) => estimates[figure].Estimate;
    }
}
