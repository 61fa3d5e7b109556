using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>fit</c>: answers on page one, then the evidence, the checks, the numbers and the methods.</summary>
internal static class FitReport
{
    public static IModelStory Story(ModelResult result) => result.Model switch
    {
        _ when result.Runs is not null => new MechanisticStory(result),
        "seasonal-ar" => new SeasonalStory(),
        "annual-ar" => new AnnualStory(),
        "sine-logistic" => new SineLogisticStory(),
        "two-species" => new TwoSpeciesStory(),
        _ => throw new InputException($"This VoleFit has no report for the model {Words.Quote(result.Model)}. Install the version that wrote the result, or a later one."),
    };

    public static string Source(StoredResult stored) => stored.Input is { } input ? input.File + (input.Simulated ? " (simulated data)" : "") : stored.Command switch { "criteria" => "Given coefficients", "replicate" => "Replication", _ => "Simulated data" };

    public static string Subtitle(StoredResult stored, ModelResult result) =>
        string.Join(" · ", new[] { Source(stored), result.Label, result.Data is null ? "" : Say.Design(result.Data), result.Model }.Where(part => part.Length > 0));

    /// <summary>Gives each fit's figures files of their own.</summary>
    public static IEnumerable<Block> Numbered(StoredResult stored, Func<ModelResult, IEnumerable<Block>> pages) => stored.Results.SelectMany((result, i) =>
        pages(result).Select(block => block is Figure figure && stored.Results.Count > 1 ? figure with { Name = $"{i + 1}-{figure.Name}" } : block));

    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        IModelStory story = Story(stored.Results[0]);
        Answer[] Answers(ModelResult result) => [.. story.Answers(result, stored.Options), .. CovariateSection.Answers(result), .. result.Parts.SelectMany(part => ForecastSection.Answers(part, result.BySpecies is not null)), TrustSection.Answer(result)];
        return
        [
            .. Overview(stored, story.Title, Answers),
            .. Numbered(stored, result =>
            [
                new Title(story.Title, Subtitle(stored, result)),
                .. TrustSection.Alerts(result),
                .. result.Choice is { } choice ? [new Paragraph(choice, Small: true, InTerminal: true)] : Array.Empty<Block>(),
                .. Answers(result),
                .. (stored.Results.Count == 1 ? stored.Warnings : result.Warnings).Select(warning => new Bullet(warning)),
                .. EachSpecies(result, part => [AbundanceFigures.Overview(part, 215), .. AbundanceFigures.Sites(part)]),
                .. story.Evidence(result, stored.Options),
                .. CovariateSection.Blocks(result),
                .. EachSpecies(result, ForecastSection.Blocks),
                .. EachSpecies(result, TrustSection.Checks),
                .. PriorSection.Blocks(result),
                new Heading("The numbers"),
                .. ParameterTables.Of(result, story.Meaning),
                .. result.Sampler is null ? [] : new[] { ParameterFigures.Ranks(result) },
            ]),
            .. Signs(stored),
            .. DifferenceSection.Blocks(stored),
            .. MethodsSection.Of(stored, story.Methods(stored.Results[0], stored.Options) + CovariateSection.Methods(stored.Results[0]) + MethodsSection.Fitting(stored.Results) + DifferenceSection.Methods(stored),
                [.. story.References, .. stored.Results[0].Sampler is null ? [] : new[] { Sources.Vehtari, Sources.Kallioinen }]),
        ];
    }

    /// <summary>With several populations, page one has each one's answers side by side.</summary>
    public static IEnumerable<Block> Overview(StoredResult stored, string title, Func<ModelResult, Answer[]> answers)
    {
        if (stored.Results.Count == 1)
        {
            return [];
        }

        string[] unconverged = [.. stored.Results.Where(result => !result.Converged).Select(result => result.Label)];
        string[] questions = [.. stored.Results.SelectMany(answers).Select(answer => answer.Question).Distinct()];
        return
        [
            new Title(title, $"{Source(stored)} · {stored.Results.Count} populations, each fitted on its own"),
            .. unconverged.Length > 0 ? new[] { new Alert($"The fit has not converged for {Words.List(unconverged)}. Do not publish those numbers.") } : [],
            .. DifferenceSection.Answers(stored),
            new Table("The answers in brief. Each population's own pages follow in this order, with its numbers and cautions.", ["Population", .. questions],
                [.. stored.Results.Select(result => (string[])[result.Label, .. questions.Select(q => answers(result).FirstOrDefault(a => a.Question == q)?.Verdict ?? "–")])], questions.Length + 1),
            .. stored.Warnings.Where(warning => !stored.Results.Any(result => result.Warnings.Any(own => warning.EndsWith(own, StringComparison.Ordinal)))).Select(warning => new Bullet(warning)),
        ];
    }

    private static IEnumerable<Block> EachSpecies(ModelResult result, Func<ModelResult, IEnumerable<Block>> blocks) => result.BySpecies is null ? blocks(result)
        : result.BySpecies.SelectMany((part, i) => blocks(part).Select(block => block switch
        {
            Figure figure => figure with { Name = $"{figure.Name}-{i + 1}", Caption = $"{part.Species}. {figure.Caption}" },
            Heading heading => heading with { Text = $"{heading.Text} ({part.Species})" },
            _ => block,
        }));

    private static IEnumerable<Block> Signs(StoredResult stored) => (stored.Signs ?? []).SelectMany(signs =>
    {
        string[] names = [.. signs.Coefficients.Keys];
        string[] Row(ModelResult result) => [result.Group ?? "", .. names.Select(name => result.Parameters?.GetValueOrDefault(name) is { } s ? Say.Estimate(s)
            : result.LeastSquares?.GetValueOrDefault(name) is { } fit ? Say.Estimate(fit) : "–")];
        return (Block[])
        [
            new Heading("Across the groups" + (signs.Species is null ? "" : $": {signs.Species}") + (signs.Years is null ? "" : $", {signs.Years}")),
            new Table("Each group's coefficients with their 95% intervals. The last row gives the sign among the intervals that exclude 0.", ["Group", .. names],
                [.. stored.Results.Where(result => (result.Species, result.Years) == (signs.Species, signs.Years)).Select(Row), ["Sign", .. signs.Coefficients.Values.Select(sign => sign.Replace('-', '−'))]]),
        ];
    });
}
