using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Observations;

namespace VoleFit.Checks;

/// <summary>
/// The log probability of one year of a series given the years before it. A zero index lies below their smallest
/// positive value. The year's censuses are scored together, by importance sampling that draws each state toward its
/// census.
/// </summary>
internal sealed class FutureScores
{
    private const int RunsPerDraw = 4;

    private readonly IFittedModel model;
    private readonly Panel future;
    private readonly double limit;
    private readonly CellDensity<OneLane> density;

    private FutureScores(IFittedModel model, Panel past, Panel future)
    {
        this.model = model;
        this.future = future;
        limit = past.Limit;
        density = model.Observation.NewCellDensity<OneLane>();
    }

    /// <summary>One score from each half of the draws, so that their gap shows the Monte Carlo error.</summary>
    public static double[] Of(PastFit fit, Panel past, Panel future, RandomStream random)
    {
        var scores = new FutureScores(fit.Model, past, future);
        List<double> logWeights = new(fit.Draws.Count * RunsPerDraw);
        foreach (Snapshot draw in fit.Draws)
        {
            double scale = fit.Model.ObservationScale(draw.Parameters);
            for (int run = 0; run < RunsPerDraw; run++)
            {
                logWeights.Add(scores.LogWeightOfRun(draw, scale, random));
            }
        }

        IEnumerable<double[]> halves = logWeights.Chunk((logWeights.Count + 1) / 2);
        return [.. halves.Select(half => Stats.LogSumExp(half) - Math.Log(half.Length))];
    }

    private double LogWeightOfRun(Snapshot draw, double scale, RandomStream random)
    {
        double logWeight = 0;
        model.Onward(draw, future, Place, random);
        return double.IsNaN(logWeight) ? double.NegativeInfinity : logWeight;

        double Place(int cell, double mean, double sd)
        {
            double normal = random.Normal();
            if (!future.IsTrapped(cell))
            {
                return mean + (sd * normal);
            }

            var seen = new Cell(future.Values[cell], future.Efforts[cell], limit);
            Span<OneLane> state = [new(mean)];
            Span<OneLane> weight = [default];
            density.DrawGuided(new GuidedCell(model.Observation, seen, scale, sd), [new(normal)], state, weight);
            logWeight += OneLane.Sum(weight[0]);
            return OneLane.Sum(state[0]);
        }
    }
}
