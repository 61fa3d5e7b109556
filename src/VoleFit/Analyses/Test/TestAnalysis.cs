using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models.Library;
using VoleFit.Models.Scenarios;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit test</c>: predator against vegetation, by a library of mechanisms and by the thesis's scenarios.</summary>
internal static class TestAnalysis
{
    public const int LeastYears = 10;

    /// <summary>The branches of the evidence's stream from here on describe each scenario. The lower ones weigh them.</summary>
    private const int FirstDescribingStream = 1000;

    public static Output Run(CensusTable census, Options options, Work work) =>
        Run(census, [.. options.TextsOf(Option.Scenario).Select(InputFile.Open)], options, work);

    /// <summary>With the user's own scenarios already opened.</summary>
    public static Output Run(CensusTable census, IReadOnlyList<InputFile> scenarios, Options options, Work work)
    {
        if (Observation.Find(options.Observation) == Observation.Binomial)
        {
            throw new InputException(
                $"the mechanisms of test are not simulated with traps that fill, as "
                    + $"{Option.Observation.With("binomial")} asks.",
                "Leave the option out. If many traps were full, distrust a verdict of predator: they "
                    + "blunt the peaks as one does."
            );
        }

        RandomStream random = options.Random().Branch(FitStreams.ScenarioPriors);
        ScenarioPrior[] priors = EvidenceTest.Priors(ScenariosOf(scenarios), options.PriorScaleOrDefault, random, work);
        Candidate[] library = MechanismLibrary.Choose(priors, options.MechanismNames);
        AnalysedCensus<TestedPopulation> tests = Populations.Analyse(census, options, work, (population, itsWork) =>
            TestOne(population, priors, library, options, itsWork)
        );
        var result = new TestResult(tests.Run, tests.Results);
        return Output.Of(result, FitFiles.Of(census, [.. tests.Populations.Select(SeasonalFitOf)]));
    }

    public static void Require(Panel panel)
    {
        int years = Math.Min(panel.YearsTrapped(Season.Spring), panel.YearsTrapped(Season.Fall));
        if (years >= LeastYears)
        {
            return;
        }

        Phrase needs =
            $"The test needs {LeastYears} springs and {LeastYears} falls, and about 30 years to have a good chance; "
            + $"volefit power shows how good.";
        if (panel.Schedule == Schedule.Dated)
        {
            throw new InputException(
                "the censuses are dated, and the test steps from spring to fall.",
                $"Say which months make each with {Option.SeasonMonths}. {needs}"
            );
        }

        string fault =
            years == 0
                ? "the census has only one season, and the scenarios differ in what happens between spring and fall."
                : $"the census is too short to test: {Words.Count(years, "year")} in one of the seasons.";
        throw new InputException(fault, needs);
    }

    private static Scenario[] ScenariosOf(IEnumerable<InputFile> files)
    {
        Scenario[] scenarios = [.. Scenario.BuiltIn, .. files.Select(ScenarioFile.Read)];
        IEnumerable<string> own = scenarios[Scenario.BuiltIn.Count..].Select(scenario => scenario.Name);
        foreach ((string name, int count) in MechanismLibrary.Names.Concat(own).CountBy(name => name))
        {
            if (count > 1)
            {
                throw new InputException(
                    $"Two scenarios are called {Words.Quote(name)}.",
                    "Give yours another name, with a line such as \"name: mine\"."
                );
            }
        }

        return scenarios;
    }

    private static Analysed<TestedPopulation> TestOne(
        CensusTable census,
        ScenarioPrior[] priors,
        Candidate[] library,
        Options options,
        Work work
    )
    {
        Panel panel = Panel.Of(census, options.Offset);
        Require(panel);
        Analysed<FittedPopulation> seasonal = PopulationFit.Run(new SeasonalModel(), census, options, work);

        RandomStream random = options.Random().Branch(FitStreams.Evidence);
        EvidenceTest test = EvidenceTest.Run(priors, panel, ParticleBudget.Full, random, work);
        Dictionary<string, ScenarioResult> scenarios = [];
        foreach ((int index, ScenarioEvidence evidence) in test.Scenarios.Index())
        {
            RandomStream describing = random.Branch(FirstDescribingStream + index);
            scenarios[evidence.Prior.Scenario.Name] = ScenarioSummary.Of(
                evidence,
                panel,
                options.SummerShare,
                describing,
                work
            );
        }

        bool builtInIsRough = TestedPopulation.RoughAmong(scenarios).Intersect(Verdict.BuiltInScenarios).Any();
        Verdict verdict = builtInIsRough ? Verdict.TooRough : test.Verdict;
        RandomStream forLibrary = options.Random().Branch(FitStreams.Library);
        var tested = new TestedPopulation(Unchecked(seasonal.Result.Fit), scenarios, verdict)
        {
            Library = LibraryTest.Run(library, panel, options.SimulationsOrDefault, forLibrary, work),
        };
        return new(tested with { Cautions = CautionsOf(tested, census, panel) }, panel, seasonal.Draws);
    }

    /// <summary>The test rests on the scenarios, so their checks stand in place of the seasonal model's.</summary>
    private static Fit Unchecked(Fit fit) =>
        fit with
        {
            Species = [fit.Species[0] with { Checks = null, Residuals = null }],
        };

    private static List<Caution> CautionsOf(TestedPopulation tested, CensusTable census, Panel panel)
    {
        List<Caution> cautions = [];
        if (tested.Rough.Length > 0)
        {
            cautions.Add(new EvidenceNotConverged(tested.Rough));
        }

        cautions.AddRange(SamplerCautions.OfChains(tested.Posterior));
        cautions.AddRange(CensusCautions.Of(census, panel, tested.Seasonal.Species[0].Trend, hasPriors: true));
        cautions.AddRange(CensusCautions.ForEvidence(panel));
        bool mayWander = RegulationFinding.Of(tested.Seasonal).Answer < Certainty.Probably;
        if (mayWander && tested.LibraryFinding?.Verdict.Kind == VerdictKind.SelfRegulation)
        {
            cautions.Add(new MayBeUnregulated());
        }

        if (ChangeFinding.Of(tested.Seasonal) is { IsAffirmed: true } changed)
        {
            cautions.Add(new ChangedUnderTest(changed.Change.Year.Likeliest));
        }

        string best = tested.Findings.Best;
        Check[] failed = [.. tested.Scenarios[best].Checks.Values.Where(check => check.Fails)];
        if (failed.Length > 0)
        {
            cautions.Add(new Misfit($"The best-supported linear scenario, {Words.Printable(best)},", failed));
        }

        return cautions;
    }

    /// <summary>The tables of a test's folder are those of its seasonal fit.</summary>
    private static Analysed<FittedPopulation> SeasonalFitOf(Analysed<TestedPopulation> test) =>
        new(new FittedPopulation(test.Result.Seasonal) { Name = test.Result.Name }, test.Panel, test.Draws);
}
