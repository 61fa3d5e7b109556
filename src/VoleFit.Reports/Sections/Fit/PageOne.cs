using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>
/// Page one of a fit: plain questions, each with its answer and the numbers behind it. The answers were decided in
/// VoleFit.Findings, and are only worded here. Those that depend on the model come from its <see cref="ModelStory"/>.
/// </summary>
internal static class PageOne
{
    public static IEnumerable<Block> Blocks(FitResult result, FittedPopulation population, ModelStory story)
    {
        Fit fit = population.Fit;
        List<Block> blocks =
        [
            new Title(story.Title, Titles.Subtitle(result.Run, population.Name, fit.Data, fit.Model)),
        ];
        blocks.AddRange(PopulationPages.Alerts(population));
        blocks.AddRange(PublishedMechanism.Opening(fit.Model));
        blocks.Add(
            fit.Species is [var resource, var consumer]
                ? PairFigure.Of(resource, consumer)
                : AbundanceFigures.Overview(fit.Species[0].Census)
        );

        Answer[] answers = Answers(population, story);
        blocks.AddRange(AtAGlance.Of(answers));
        blocks.AddRange(PopulationPages.Cautions(result.Run, population, result.Populations.Count));
        blocks.AddRange(FitResults.Blocks(result.Run, population, story));
        blocks.AddRange(AtAGlance.InFull(answers));
        if (population.Choice is { } whyThisModel)
        {
            blocks.Add(new Paragraph(whyThisModel, InTerminal: true));
        }

        return blocks;
    }

    /// <summary>With several populations, a page of their answers side by side comes before their own.</summary>
    public static IEnumerable<Block> Overview(FitResult result, string title)
    {
        Answer[] AnswersOf(FittedPopulation population) =>
            Answers(population, ModelStory.Of(population.Fit, result.Run.Options));

        PopulationRow RowOf(FittedPopulation one) => new(one.Name, one.Fit.Species[0].Census, one.Fit);

        Answer[] comparisons =
        [
            .. result.Gradients.Select(GradientSection.Answer),
            .. DifferenceSection.Answers(result),
        ];
        string results = Say.Sentences([
            .. result.Gradients.Select(GradientSection.Result),
            DifferenceSection.Result(result),
        ]);
        Block[] ofComparisons =
            results.Length > 0
                ? [new Heading("Results of the comparisons, for a paper"), new Prose(ForPaper.Results, results)]
                : [];
        return
        [
            .. PopulationPages.Overview(title, result.Run, result.Populations, AnswersOf, RowOf, comparisons),
            .. ofComparisons,
            .. AtAGlance.InFull(comparisons),
        ];
    }

    private static Answer[] Answers(FittedPopulation population, ModelStory story) =>
        [
            .. story.Answers(),
            .. CatchabilitySection.Answers(population.Fit),
            .. CovariateSection.Answers(population, story),
            .. ForecastSection.Answers(population.Fit),
            TrustSection.Answer(population, story.Fitting),
        ];
}
