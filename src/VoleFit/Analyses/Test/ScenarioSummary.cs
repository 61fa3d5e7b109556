using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>What a result keeps of one weighed scenario: its evidence, and what follows from its draws.</summary>
internal static class ScenarioSummary
{
    private const int Draws = 4000;

    private const int ChecksStream = 0;
    private const int UnseenStream = 1;

    public static ScenarioResult Of(
        ScenarioEvidence evidence,
        Panel panel,
        double summerLength,
        RandomStream random,
        Work work
    )
    {
        ScenarioPrior prior = evidence.Prior;
        Scenario scenario = prior.Scenario;
        var fit = new ScenarioFit(prior, panel);
        double[][] draws = evidence.Draws(Draws);
        double[][] some = Stats.Thin(draws, FitChecks.Replicates);
        Snapshot[] snapshots = Array.ConvertAll(some, draw => new Snapshot(draw, []));
        PredictiveChecks checks = PredictiveCheck.Run(fit, snapshots, random.Branch(ChecksStream), work);
        Evidence chosen = evidence.At(PriorScale.Chosen);
        SeasonalMechanism[] mechanisms = Array.ConvertAll(draws, draw => prior.Mechanism(draw));
        return new(
            chosen.LogEvidence,
            chosen.Mcse,
            scenario.Vole.Name(),
            scenario.Absent,
            prior.Effects.KeptShare(PriorScale.Chosen),
            evidence.Runs,
            evidence.Particles,
            ByPriorScale(evidence),
            Summaries(prior.Parameters, draws),
            checks.Features,
            checks.Replicates,
            scenario.HasUnseenSpecies ? Unseen(fit, some, random.Branch(UnseenStream), work) : null
        )
        {
            SummerPath = SummerPaths.Of(scenario, mechanisms, summerLength),
        };
    }

    /// <summary>From the narrowest prior to the widest.</summary>
    private static Dictionary<string, Evidence> ByPriorScale(ScenarioEvidence evidence)
    {
        PriorScale[] scales = [PriorScale.Half, PriorScale.Chosen, PriorScale.Double];
        return scales.ToDictionary(scale => Words.Exact(evidence.Prior.Effects.Sd(scale)), evidence.At);
    }

    private static Dictionary<string, Summary> Summaries(IReadOnlyList<Parameter> parameters, double[][] draws)
    {
        Dictionary<string, Summary> summaries = [];
        foreach ((int place, Parameter parameter) in parameters.Index())
        {
            summaries[parameter.Name] = Summary.Of(draws.Select(draw => draw[place]));
        }

        return summaries;
    }

    private static Bands Unseen(ScenarioFit fit, double[][] draws, RandomStream random, Work work)
    {
        double[][] series = work.Map(draws.Length, draw => fit.Unseen(draws[draw], random.Branch(draw)));
        double[] At(int census) => Array.ConvertAll(series, one => one[census]);

        return Bands.Of(fit.Panel.Censuses, At);
    }
}
