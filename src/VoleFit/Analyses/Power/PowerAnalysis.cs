using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Library;
using VoleFit.Models.Scenarios;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit power</c>: tests studies that are simulated, half from each scenario's prior, in the user's design.</summary>
internal static class PowerAnalysis
{
    /// <summary>Every other branch of the seed's stream is named by a design's number of sites.</summary>
    private const int PriorsStream = 0;

    /// <summary>Every other branch of a design's stream is named by a study's number.</summary>
    private const int LibraryStream = -2;

    public static Output Run(Options options, CensusTable? like, Work work)
    {
        options.Validate();
        StudyDesign[] designs = like is null ? StudyDesign.Grid(options) : [StudyDesign.Like(like, options)];
        RandomStream random = options.Random();
        double scale = options.PriorScaleOrDefault;
        ScenarioPrior[] priors = EvidenceTest.Priors(Scenario.BuiltIn, scale, random.Branch(PriorsStream), work);
        Candidate[] library = MechanismLibrary.Choose(priors, options.MechanismNames);
        int studiesEach = options.StudiesOrDefault;
        int[] jobs = options.Part.Jobs(designs.Length * studiesEach);

        Study RunJob(int job)
        {
            (int place, int number) = Math.DivRem(jobs[job], studiesEach);
            Panel panel = designs[place].Panel;
            RandomStream own = random.Branch(panel.Sites.Length).Branch(panel.Years).Branch(number);
            return SimulatedStudy.Run(priors, designs[place], number, own, work.Inner);
        }

        Study[] studies = work.Map(jobs.Length, RunJob, "testing simulated studies");
        var run = new RunRecord(options, InputRecord.Of(like), like?.Warnings ?? []);
        Dictionary<(int Sites, int Years), LibraryPerformance> ofLibrary = [];
        int[] firstOfEach = Array.FindAll(jobs, job => job % studiesEach == 0);
        foreach ((int index, int job) in firstOfEach.Index())
        {
            StudyDesign design = designs[job / studiesEach];
            (int sites, int years) = (design.Panel.Sites.Length, design.Panel.Years);
            RandomStream own = random.Branch(sites).Branch(years).Branch(LibraryStream);
            Work itsWork = work.Part(index, firstOfEach.Length)
                .Labelled($"{Words.Count(sites, "site")}, {years} years");
            var trained = new TrainedLibrary(
                library,
                design.Pooled(),
                LibraryBudget.Light(options.SimulationsOrDefault),
                own,
                itsWork
            );
            ofLibrary[(sites, years)] = LibraryScores.Of(trained, work);
        }

        return Finish(run, like is null ? options.CatchOrDefault : null, studies, ofLibrary);
    }

    public static Output Finish(
        RunRecord run,
        double? typicalCatch,
        Study[] studies,
        IReadOnlyDictionary<(int Sites, int Years), LibraryPerformance> ofLibrary
    )
    {
        IEnumerable<DesignPower> designs = studies
            .GroupBy(study => (study.Sites, study.Years))
            .Select(design => Tally([.. design]) with { Library = ofLibrary.GetValueOrDefault(design.Key) });
        var result = new PowerResult(run, [.. designs], typicalCatch, studies);
        return Output.Of(result, PowerTables.Of(result));
    }

    public static DesignPower Tally(IReadOnlyList<Study> studies)
    {
        Share Of(Func<Study, bool> holds) => Share.Of(studies.Count(holds), studies.Count);

        static bool NamesScenario(Study study) => study.Verdict is Criteria.Predator or Criteria.Vegetation;

        double tenfold = Math.Log(Thresholds.StrongBayesFactor);
        Dictionary<string, Share> shares = new()
        {
            [PowerShares.Right] = Of(study => study.Verdict == study.Truth),
            [PowerShares.Undecided] = Of(study => !NamesScenario(study)),
            [PowerShares.Wrong] = Of(study => NamesScenario(study) && study.Verdict != study.Truth),
            [PowerShares.SelfRegulationOrNeither] = Of(study =>
                !NamesScenario(study) && study.Verdict != Verdict.Undecided
            ),
            [PowerShares.LargerEvidenceRight] = Of(study => study.LogBayesFactor > 0),
            [PowerShares.TenfoldRight] = Of(study => study.LogBayesFactor >= tenfold),
            [PowerShares.TenfoldWrong] = Of(study => study.LogBayesFactor <= -tenfold),
            [PowerShares.SignRuleRight] = Of(study => study.SignRule == study.Truth),
        };
        return new(studies[0].Sites, studies[0].Years, studies.Count, shares);
    }
}
