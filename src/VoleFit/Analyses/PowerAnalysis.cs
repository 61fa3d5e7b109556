using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Models.SeasonalAr;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit power</c>: tests studies that are simulated, half from each scenario's prior, in the user's design.</summary>
internal static class PowerAnalysis
{
    public const double UsualCatch = 20;

    public static Output Run(Options options, CensusTable? like, Work work)
    {
        options.Validate();
        OptionRules.Within("--catch", options.Catch, 0.1, 1e6);
        OptionRules.Within("--studies", options.Studies, 10, 100_000);
        (Panel Design, double[] Means)[] designs = like is null ? Grid(options) : [Like(like, options)];
        RandomStream random = options.Random();
        ScenarioPrior[] priors = EvidenceTest.Priors(Scenario.BuiltIn, options.PriorScale ?? 1, random.Branch(0), work);
        int each = options.Studies ?? 100;
        int[] jobs = Shard.Of(options.Shard).Jobs(designs.Length * each);
        Study[] studies = work.Map(jobs.Length, job =>
        {
            int i = jobs[job];
            (Panel design, double[] means) = designs[i / each];
            return Simulate(priors, design, means, i % each, random.Branch(design.Sites.Length).Branch(design.Years).Branch(i % each), work.Inner);
        }, "testing simulated studies");
        var result = new ModelResult { Model = "predator-vegetation", Settings = like is null ? new() { ["catch"] = options.Catch ?? UsualCatch } : null };
        return Finish(new() { Command = "power", Seed = options.SeedOrDefault(), Input = InputRecord.Of(like), Options = options, Warnings = like?.Warnings ?? [], Results = [result] }, studies);
    }

    /// <summary>A shard keeps its studies, for the merge.</summary>
    public static Output Finish(StoredResult stored, Study[] studies)
    {
        DesignPower[] power = [.. studies.GroupBy(study => (study.Sites, study.Years)).Select(design => Tally([.. design]))];
        return new(stored with { Results = [stored.Results[0] with { Power = power, Studies = stored.Options.Shard is null ? null : studies }] },
            [("summary.csv", () => SummaryTable(power)), ("studies.csv", () => StudyTable(studies))]);
    }

    /// <summary>Counts are Poisson about the scenario's own noisy log abundance; an index is that log abundance itself.</summary>
    public static Study Simulate(IReadOnlyList<ScenarioPrior> priors, Panel design, double[] means, int number, RandomStream random, Work work)
    {
        ScenarioPrior truth = priors[number % 2].For(design.Sites.Length);
        var point = new double[truth.Dimension];
        truth.Draw(point, 0, random);
        double[] z = truth.System(truth.Values(point)).RunSites(design.Sites.Length, design.Censuses, random);
        double limit = design.Zeros > 0 ? design.Limit : 0;
        Panel panel = design with
        {
            GivenOffset = null,
            Values = [.. z.Select((deviation, cell) => design.Efforts[cell] * Math.Exp(means[cell] + Math.Clamp(deviation, -200, 200)))
                .Select(expected => double.IsNaN(expected) ? expected : design.Measure == Measure.Count ? random.Count(expected) : expected < limit ? 0 : expected)],
        };
        string name = truth.Scenario.Name;

        // The thesis's rule: a significantly positive w2 contradicts the predator.
        string sign = SeasonalLeastSquares.Add(new() { Model = "" }, panel).LeastSquares?["w2"] is { } w2 && w2.Estimate > 1.96 * w2.Se ? Criteria.Vegetation : Criteria.Predator;
        if (!Cautions.Varies(panel))
        {
            return new(design.Sites.Length, design.Years, number + 1, name, Verdict.Undecided, 0, sign);
        }

        EvidenceTest test = EvidenceTest.Run(priors, panel, Effort.Light, random, work);
        return new(design.Sites.Length, design.Years, number + 1, name, test.Verdict.Name, test[name].At(0).LogEvidence - test.Scenarios[1 - (number % 2)].At(0).LogEvidence, sign);
    }

    public static DesignPower Tally(IReadOnlyList<Study> studies)
    {
        Share Of(Func<Study, bool> holds) => Share.Of(studies.Count(holds), studies.Count);
        static bool Names(Study study) => study.Verdict is Criteria.Predator or Criteria.Vegetation;
        return new(studies[0].Sites, studies[0].Years, studies.Count, new()
        {
            ["right"] = Of(study => study.Verdict == study.Truth),
            ["undecided"] = Of(study => !Names(study)),
            ["wrong"] = Of(study => Names(study) && study.Verdict != study.Truth),
            ["self_regulation_or_neither"] = Of(study => !Names(study) && study.Verdict != Verdict.Undecided),
            ["larger_evidence_right"] = Of(study => study.LogBayesFactor > 0),
            ["tenfold_right"] = Of(study => study.LogBayesFactor >= Math.Log(10)),
            ["tenfold_wrong"] = Of(study => study.LogBayesFactor <= -Math.Log(10)),
            ["sign_rule_right"] = Of(study => study.SignRule == study.Truth),
        });
    }

    /// <summary>Fall holds e times the spring's catch, as is usual for voles.</summary>
    public static (Panel Design, double[] Means) Design(int sites, int years, double typicalCatch, Measure measure = Measure.Count)
    {
        Panel design = Panel.Empty([.. Enumerable.Range(0, sites).Select(site => $"{site}")], 1, 2, 2 * years, measure);
        return (design, [.. design.Values.Select((_, cell) => Math.Log(typicalCatch) + (cell % 2))]);
    }

    private static (Panel, double[])[] Grid(Options options) =>
    [
        .. from sites in OptionRules.Integers("--site-counts", options.SiteCounts ?? "1,5,15", 1, 1000).Distinct().Order()
           from years in OptionRules.Integers("--durations", options.Durations ?? "10,30", TestAnalysis.LeastYears, 300).Distinct().Order()
           select Design(sites, years, options.Catch ?? UsualCatch),
    ];

    private static (Panel, double[]) Like(CensusTable census, Options options)
    {
        if (options.SiteCounts is not null || options.Durations is not null || options.Catch is not null)
        {
            throw new InputException("--like takes the sites, years and catch from its file. Leave out --site-counts, --durations and --catch, or leave out --like.");
        }

        Panel panel = Populations.Only(census, options);
        TestAnalysis.Require(panel);
        Cautions.RequireVariation(panel);
        return (panel, ScenarioFit.SiteMeans(panel));
    }

    private static string SummaryTable(IEnumerable<DesignPower> designs)
    {
        var csv = new CsvText("sites", "years", "studies", "outcome", "share", "se", "lower", "upper");
        foreach ((DesignPower design, (string outcome, Share share)) in designs.SelectMany(design => design.Shares.Select(share => (design, share))))
        {
            csv.Row(design.Sites, design.Years, design.Studies, outcome, share.Value, share.Se, share.Lower, share.Upper);
        }

        return csv.ToString();
    }

    private static string StudyTable(IEnumerable<Study> studies)
    {
        var csv = new CsvText("sites", "years", "simulated_study", "truth", "verdict", "log_bayes_factor_for_truth", "sign_rule");
        foreach (Study study in studies)
        {
            csv.Row(study.Sites, study.Years, study.Number, study.Truth, study.Verdict, study.LogBayesFactor, study.SignRule);
        }

        return csv.ToString();
    }
}
