using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>test</c>: <see cref="TestAnswers"/>, then each scenario's evidence and checks.</summary>
internal static class TestReport
{
    private const string Name = "Predator or vegetation?";
    private const string CoefficientsCaption =
        "The four coefficients of the seasonal model, on which the criteria rest.";

    public static IEnumerable<Block> Blocks(TestResult result) =>
        [
            .. PopulationPages.Overview(Name, result.Run, result.Populations, TestAnswers.InBrief, one =>
                new(one.Name, one.Census, one.Seasonal)
            ),
            .. PopulationPages.Numbered(result.Populations, population => Pages(result, population)),
            .. Methods(result).Blocks(),
        ];

    private static Block[] Pages(TestResult result, TestedPopulation population)
    {
        Estimation seasonal = population.Seasonal.Estimation;
        Block[] answers = TestAnswers.All(population);
        return
        [
            new Title(Name, Titles.Subtitle(result.Run, population.Name, population.Census.Data)),
            .. PopulationPages.Alerts(population),
            AbundanceFigures.Overview(population.Census),
            .. AtAGlance.Of(answers),
            .. PopulationPages.Cautions(result.Run, population, result.Populations.Count),
            .. LibrarySection.Ranking(population.LibraryFinding),
            .. TestResults.Blocks(result.Run, population),
            .. AtAGlance.InFull(answers),
            .. LibrarySection.Blocks(population.Library),
            new Heading("The linear test"),
            .. TestAnswers.OfScenarios(population),
            ScenarioFigures.Evidence(population),
            ScenarioTables.Evidence(population),
            new Heading("What each scenario needs"),
            ScenarioFigures.Effects(population),
            ScenarioFigures.Unseen(population),
            ScenarioTables.Parameters(population),
            new Heading("Do the scenarios behave like the census?"),
            ScenarioTables.Checks(population),
            ReplicatesOfBest(population),
            .. SummerSection.Blocks(population),
            new Heading("The criteria of Svennungsen (2005)"),
            .. CriteriaSection.Blocks(population.Criteria, population.Consistency),
            ParameterFigures.Coefficients(seasonal, SeasonalStory.Coefficients, CoefficientsCaption),
            .. SynchronySection.Blocks(population.Seasonal.Species[0].Synchrony),
            .. PriorSection.Blocks(seasonal),
        ];
    }

    private static Figure ReplicatesOfBest(TestedPopulation population)
    {
        string best = population.Findings.Best;
        Figure figure = CheckFigures.Replicates(population.Scenarios[best].Replicates, population.Census);
        return figure with { Caption = $"Under {best}, the best-supported scenario. {figure.Caption}" };
    }

    private static MethodsPage Methods(TestResult result)
    {
        Fit[] seasonalFits = [.. result.Populations.Select(population => population.Seasonal)];
        Replicates replicates = result.Populations[0].Scenarios.Values.First().Replicates;
        string methods = Say.Sentences(
            LibrarySection.Methods(result.Populations[0].Library),
            ModelAndEvidence(result.Run.Options.PriorScaleOrDefault),
            RuleOfVerdict(),
            "The criteria were applied to the draws of a second model.",
            SeasonalStory.Equations,
            FittingMethods.Of(seasonalFits, FittingStyle.Hamiltonian, replicates),
            SynchronySection.Methods(seasonalFits.Select(fit => fit.Species[0].Synchrony))
        );
        return new(Command.Test, result.Run, methods)
        {
            Censuses = [.. result.Populations.Select(one => new CensusAccount(one.Name, one.Census))],
            Priors = PriorsTable.Of(result.Populations, population => population.Seasonal),
            References = [Sources.DelMoral, Sources.Kallioinen, Sources.Vehtari, .. SeasonalStory.Papers],
        };
    }

    private static string ModelAndEvidence(double priorScale) =>
        "For the linear test we modelled log abundance of the vole and one unseen species as a linear "
        + "system with a summer and a winter "
        + "step (Svennungsen 2005), started in its stationary distribution. Each effect had a half-normal prior of "
        + $"scale {Say.Number(priorScale)}, cut to that study's sign, isocline and stationarity criteria and "
        + "renormalised. Each species and season had its own noise (half-normal, 1), of which a uniform share was "
        + "common to all sites, and observed log abundance had a normal error (half-normal, 0.5). Sites' seasonal "
        + "means had flat priors and were integrated out. The likelihood came from an exact Kalman filter, and each "
        + "scenario's evidence from independent runs of tempered sequential Monte Carlo (Del Moral et al. 2006), "
        + "whose spread gave its error.";

    private static string RuleOfVerdict() =>
        "Its verdict was self-regulation if no other scenario had more evidence; neither if the general model "
        + $"beat both scenarios {Say.InWords(Thresholds.StrongBayesFactor)}fold; a scenario if its Bayes factor was at "
        + $"least {Say.Number(Thresholds.ModerateBayesFactor)} after allowing {Say.InWords(Thresholds.StandardErrors)} "
        + "Monte Carlo errors and kept its direction at half and twice the prior scale; and otherwise undecided.";
}
