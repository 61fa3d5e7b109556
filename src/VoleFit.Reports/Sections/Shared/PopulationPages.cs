using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Reports.Sections;

/// <summary>What is the same in every report that gives each population pages of its own.</summary>
internal static class PopulationPages
{
    private const string InBrief =
        "The answers in brief. Each population's own pages follow in this order, with its numbers and cautions.";

    private static string NotConverged =>
        $"This fit has not converged. Do not publish its numbers. If you set {Option.Draws} or {Option.Chains}, "
        + "leave them out; otherwise the census may be too thin for this model.";

    /// <summary>Each one's pages in turn. Where there are several, their figures get files of their own.</summary>
    public static IEnumerable<Block> Numbered<T>(IReadOnlyList<T> populations, Func<T, IEnumerable<Block>> pages)
        where T : PopulationResult => Numbered(populations, pages, population => population.Name.Label);

    public static IEnumerable<Block> Numbered<T>(
        IReadOnlyList<T> populations,
        Func<T, IEnumerable<Block>> pages,
        Func<T, string> nameOf
    )
    {
        foreach ((int index, T population) in populations.Index())
        {
            foreach (Block block in pages(population))
            {
                yield return populations.Count > 1 ? Owned(block, nameOf(population), index + 1) : block;
            }
        }
    }

    /// <summary>With several populations, page one has each one's answers side by side.</summary>
    /// <param name="title">The report's.</param>
    /// <param name="run">What was run.</param>
    /// <param name="populations">With only one, there is no overview.</param>
    /// <param name="answersOf">The answers that the table has for a population.</param>
    /// <param name="rowOf">What the opening figure has for it.</param>
    /// <param name="comparisons">Answers on how the populations differ, which come first.</param>
    public static IEnumerable<Block> Overview<T>(
        string title,
        RunRecord run,
        IReadOnlyList<T> populations,
        Func<T, IReadOnlyList<Answer>> answersOf,
        Func<T, PopulationRow> rowOf,
        params IEnumerable<Answer> comparisons
    )
        where T : PopulationResult
    {
        if (populations.Count == 1)
        {
            return [];
        }

        return
        [
            new Title(title, $"{Titles.Source(run)} · {populations.Count} populations, each fitted on its own"),
            .. UnconvergedAmong(populations),
            PopulationsFigure.Of([.. populations.Select(rowOf)]),
            .. AtAGlance.Of(comparisons),
            AnswersInBrief(populations, [.. populations.Select(answersOf)]),
            .. Bullets(SharedWarnings(run, populations)),
        ];
    }

    public static IEnumerable<Alert> Alerts(PopulationResult population) =>
        population.Converged ? [] : [new Alert(NotConverged)];

    /// <summary>A population's cautions. The only one has all the run's, since no overview comes before it.</summary>
    public static IEnumerable<Bullet> Cautions(RunRecord run, PopulationResult population, int populations) =>
        Bullets(populations == 1 ? run.Warnings : population.Cautions.Sentences());

    public static IEnumerable<Bullet> Bullets(IEnumerable<string> texts) => texts.Select(text => new Bullet(text));

    private static Block Owned(Block block, string population, int number) =>
        block switch
        {
            Figure figure => figure.Of(population, $"{number}-{figure.Name}"),
            Title title => title with { Population = population },
            Heading heading when heading.Text != population => heading with { IsOfPopulation = true },
            _ => block,
        };

    private static IEnumerable<Alert> UnconvergedAmong(IEnumerable<PopulationResult> populations)
    {
        IEnumerable<PopulationResult> unconverged = populations.Where(population => !population.Converged);
        string[] labels = [.. unconverged.Select(population => population.Name.Label)];
        if (labels.Length > 0)
        {
            yield return new($"The fit has not converged for {Words.List(labels)}. Do not publish those numbers.");
        }
    }

    private static Table AnswersInBrief(IEnumerable<PopulationResult> populations, IReadOnlyList<Answer>[] answers)
    {
        IEnumerable<Answer> all = answers.SelectMany(own => own);
        string[] questions =
        [
            .. all.Where(answer => answer.InAWord.Length > 0).Select(answer => answer.Question).Distinct(),
        ];
        string[] Row(PopulationResult population, IReadOnlyList<Answer> own) =>
            [population.Name.Label, .. questions.Select(question => VerdictOn(question, own))];

        string[] header = ["Population", .. questions];
        return new(InBrief, header, [.. populations.Zip(answers, Row)], TextColumns: header.Length);
    }

    private static string VerdictOn(string question, IEnumerable<Answer> answers) =>
        answers.FirstOrDefault(answer => answer.Question == question)?.InAWord ?? Say.Missing;

    /// <summary>The run repeats each population's cautions after its name. These are the others.</summary>
    private static IEnumerable<string> SharedWarnings(RunRecord run, IEnumerable<PopulationResult> populations)
    {
        string[] own = [.. populations.SelectMany(population => population.Cautions.Sentences())];
        bool IsShared(string warning) => !own.Any(caution => warning.EndsWith(caution, StringComparison.Ordinal));
        return run.Warnings.Where(IsShared);
    }
}
