using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Models.SeasonalAr;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit test</c>: predator against vegetation, by the thesis's criteria and by the evidence.</summary>
internal static class TestAnalysis
{
    public const int LeastYears = 10;
    private const double MostError = 0.5;

    public static Output Run(CensusTable census, Options options, Work work)
    {
        Scenario[] scenarios = [.. Scenario.BuiltIn, .. options.Scenario?.Select(Scenario.Read) ?? []];
        if (scenarios.GroupBy(scenario => scenario.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException($"Two scenarios are called {Words.Quote(twice.Key)}. Give yours another name, with a line such as \"name: mine\".");
        }

        ScenarioPrior[] priors = EvidenceTest.Priors(scenarios, options.PriorScale ?? 1, options.Random().Branch(2), work);
        return Populations.Analyse("test", census, options, work, (part, partWork) => One(part, priors, options, partWork));
    }

    public static void Require(Panel panel)
    {
        int years = Math.Min(panel.YearsTrapped(Season.Spring), panel.YearsTrapped(Season.Fall));
        if (years < LeastYears)
        {
            throw new InputException((panel.Dates is not null ? "the censuses are dated, and the test steps from spring to fall. Say which months make each with --season-months."
                : years == 0 ? "the census has only one season, and the scenarios differ in what happens between spring and fall."
                : $"the census is too short to test: {Words.Count(years, "year")} in one of the seasons.")
                + $" The test needs {LeastYears} springs and {LeastYears} falls, and about 30 years to have a good chance; volefit power shows how good.");
        }
    }

    private static Analysed One(CensusTable census, ScenarioPrior[] priors, Options options, Work work)
    {
        Panel panel = Panel.Of(census, options.Offset);
        Require(panel);
        Analysed seasonal = FitAnalysis.One(new SeasonalModel(), census, options, work);
        RandomStream random = options.Random().Branch(3);
        EvidenceTest test = EvidenceTest.Run(priors, panel, Effort.Full, random, work);
        Dictionary<string, ScenarioResult> scenarios = test.Scenarios.Index()
            .ToDictionary(one => one.Item.Prior.Scenario.Name, one => Describe(one.Item, panel, random.Branch(1000 + one.Index), work));
        string[] rough = [.. scenarios.Where(one => !(one.Value.Mcse <= MostError)).Select(one => Words.Quote(one.Key))];
        bool trusted = Scenario.BuiltIn.All(one => scenarios[one.Name].Mcse <= MostError);
        ModelResult result = seasonal.Result with { Checks = null, Replicates = null, Residuals = null, Scenarios = scenarios };
        List<string> warnings = [.. Cautions.Of(result with { PriorChecks = null }, census, panel)];
        if (rough.Length > 0)
        {
            warnings.Insert(0, $"The evidence has not converged for {Words.List(rough)}: its Monte Carlo error is still above {MostError} after every added run. Do not publish it.");
        }

        if (panel.Zeros > panel.Trapped / 5.0)
        {
            warnings.Add($"{Words.Percent(panel.Zeros / (double)panel.Trapped)} of the censuses are zero. Logs of low counts are far from Gaussian, which weakens the test and makes a wrong verdict more likely.");
        }

        (string best, ScenarioResult leader) = scenarios.MaxBy(one => one.Value.LogEvidence);
        if (Cautions.Misfit(leader.Checks, $"The best-supported scenario, {Words.Printable(best)},") is { } misfit)
        {
            warnings.Add(misfit);
        }

        return seasonal with
        {
            Result = result with
            {
                Converged = result.Converged && rough.Length == 0,
                Warnings = warnings,
                Verdict = trusted ? test.Verdict.Name : Verdict.Undecided,
                VerdictReason = trusted ? test.Verdict.Reason : "the Monte Carlo error of the evidence is too large",
                LogBayesFactor = scenarios[Criteria.Predator].LogEvidence - scenarios[Criteria.Vegetation].LogEvidence,
            },
        };
    }

    private static ScenarioResult Describe(ScenarioEvidence evidence, Panel panel, RandomStream random, Work work)
    {
        ScenarioPrior prior = evidence.Prior;
        var fit = new ScenarioFit(prior, panel);
        double[][] draws = evidence.Draws(4000), some = Stats.Thin(draws, StateSpaceFit.Replicates);
        (Dictionary<string, Check> checks, Replicates replicates) = PredictiveCheck.Run(fit, [.. some.Select(draw => new Snapshot(draw, []))], random.Branch(0), work);
        double[][]? unseen = prior.Scenario.Vole == Role.Alone ? null : work.Map(some.Length, i => fit.Unseen(some[i], random.Branch(1).Branch(i)));
        Evidence chosen = evidence.At(0);
        return new(chosen.LogEvidence, chosen.Mcse, prior.Scenario.Vole.ToString().ToLowerInvariant(), prior.Scenario.Absent, prior.KeptShares[0], evidence.Runs, evidence.Particles,
            prior.Scales.Index().OrderBy(scale => scale.Item).ToDictionary(scale => Words.Exact(scale.Item), scale => evidence.At(scale.Index)),
            prior.Names.Index().ToDictionary(name => name.Item, name => Summary.Of(draws.Select(draw => draw[name.Index]))),
            checks, replicates, unseen is null ? null : Bands.Of(panel.Censuses, k => Array.ConvertAll(unseen, draw => draw[k])));
    }
}
