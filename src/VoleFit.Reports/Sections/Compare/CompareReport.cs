using VoleFit.Findings;
using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>compare</c>.</summary>
internal static class CompareReport
{
    private const string Name = "Which model forecasts best?";

    private const string ScoresCaption =
        "The log predictive density of the forecast years; higher is better. The difference is from the best, with its "
        + "standard error over the years. MCSE is the Monte Carlo error.";

    private const string MissesCaption =
        "The features of the census that each model, fitted to all the years, fails to reproduce.";

    private const string NaiveForecasts =
        "The naive forecasts are the seasonal mean and last year's value. A model can beat them just by knowing that "
        + "fall follows spring.";

    private static string TieMargin => $"{Say.InWords(Thresholds.StandardErrors)} standard errors";

    public static IEnumerable<Block> Blocks(CompareResult result) =>
        [
            .. PopulationPages.Overview(
                Name,
                result.Run,
                result.Populations,
                one => Answers(one.Comparison),
                one => new(one.Name, one.Census)
            ),
            .. PopulationPages.Numbered(result.Populations, population => Pages(result, population)),
            .. Methods(result).Blocks(),
        ];

    public static Answer[] Answers(Comparison comparison)
    {
        var findings = ComparisonFindings.Of(comparison);
        return [WhichIsBest(findings, comparison), BeatsNaive(findings)];
    }

    private static Block[] Pages(CompareResult result, ComparedPopulation population) =>
        [
            new Title(Name, Titles.Subtitle(result.Run, population.Name, population.Census.Data)),
            .. PopulationPages.Alerts(population),
            AbundanceFigures.Overview(population.Census),
            .. AtAGlance.Of(Answers(population.Comparison)),
            .. PopulationPages.Cautions(result.Run, population, result.Populations.Count),
            Scores(population.Comparison.Ranking),
            .. CompareResults.Blocks(result.Run, population),
            .. AtAGlance.InFull(Answers(population.Comparison)),
            new Heading("The models"),
            .. population.Comparison.Ranking.SelectMany(one => PublishedMechanism.Opening(one.Model)),
            ComparisonFigures.Ranking(population.Comparison.Ranking),
            Misses(population.Comparison.Ranking),
            ComparisonFigures.ByYear(population.Comparison),
            .. SynchronySection.Blocks(population.Synchrony),
        ];

    private static Answer WhichIsBest(ComparisonFindings findings, Comparison comparison)
    {
        string best = findings.Best.Model;
        string tied = Words.List(findings.Tied.Select(score => score.Model));
        string verdict = findings.IsDecided ? $"{best}, by more than {TieMargin}." : $"{Say.CannotTell} {tied} apart.";
        double[] years = comparison.Years;
        ModelScore second = comparison.Ranking[1];
        string detail =
            $"Each model forecast {Words.Count(years.Length, "year")}, {years[0]} to {years[^1]}, from earlier years "
            + $"alone. {best} comes first, and {second.Model} is {Say.Fixed(-second.Difference, 1)} behind with a "
            + $"standard error of {Say.Fixed(second.DifferenceSe, 1)}. Forecasting well is no proof of a mechanism.";
        return new("Which forecasts best?", verdict, detail);
    }

    private static Answer BeatsNaive(ComparisonFindings findings)
    {
        string verdict = findings.BeatsNaive switch
        {
            Certainty.No => "No: a naive forecast comes first.",
            Certainty.Yes => "Yes, both of them.",
            _ => "Not clearly.",
        };
        return new("Does it beat a naive forecast?", verdict, NaiveForecasts);
    }

    private static Table Scores(IEnumerable<ModelScore> ranking)
    {
        static string[] Row(ModelScore score) =>
            [
                score.Model,
                Say.Fixed(score.Elpd, 1),
                Say.Fixed(score.Difference, 1),
                Say.Fixed(score.DifferenceSe, 1),
                score.Naive ? Say.Missing : Say.Fixed(score.Mcse, 1),
            ];

        string[] header = ["Model", "Log density", "Difference", "Standard error", "MCSE"];
        return new(ScoresCaption, header, [.. ranking.Select(Row)], InTerminal: true);
    }

    private static Table Misses(IEnumerable<ModelScore> ranking)
    {
        static string[] Row(ModelScore score) =>
            [score.Model, Words.List(score.FailedChecks().Select(check => check.Label).DefaultIfEmpty("none"))];

        string[] header = ["Model", "Outside the central 95% of its replicates"];
        string[][] rows = [.. ranking.Where(score => !score.Naive).Select(Row)];
        return new(MissesCaption, header, rows, TextColumns: 2, InTerminal: true);
    }

    private static MethodsPage Methods(CompareResult result)
    {
        ComparedPopulation first = result.Populations[0];
        string[] papers = PapersOfMechanisms(first.Comparison.Ranking);
        string scoring =
            "We ranked the models by leave-future-out log predictive density. Each year's censuses were scored "
            + $"together, by a fit to the earlier years alone, under {first.Observation.Name} observation and each "
            + "model's default priors. Linear models were refitted for every year by Hamiltonian Monte Carlo, and "
            + "mechanistic ones updated by SMC² (Chopin et al. 2013). The naive forecasts were Student's t on past log "
            + "abundance in the same season, each census on its own. "
            + $"A difference within {TieMargin} was called a tie.";
        string methods = Say.Sentences(
            scoring,
            papers.Length > 0 ? SharedSentences.MechanismNoise : "",
            SynchronySection.Methods(result.Populations.Select(population => population.Synchrony))
        );
        return new(Command.Compare, result.Run, methods)
        {
            Censuses = [.. result.Populations.Select(Account)],
            References = [Sources.Chopin, .. papers],
        };
    }

    /// <summary>Gaps are described as the best model sees them, and a naive forecast makes no use of dates.</summary>
    private static CensusAccount Account(ComparedPopulation population) =>
        new(population.Name, population.Census) { IsDated = population.Census.Abundance.IsDated };

    private static string[] PapersOfMechanisms(IEnumerable<ModelScore> ranking)
    {
        HashSet<string> compared = [.. ranking.Select(score => score.Model)];
        IEnumerable<MechanisticModel> all = Catalogue.All.OfType<MechanisticModel>();
        IEnumerable<MechanisticModel> ranked = all.Where(model => compared.Contains(model.Name));
        return [.. ranked.Select(model => model.Source)];
    }
}
