using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// Runs the sine-logistic equation at one draw: afresh, onward from its last states, or along its own states for
/// residuals. Over a step, log abundance gains years × growth rate, and noise with the variance years × sigma².
/// </summary>
internal sealed class SineProcess(SineStateSpace model)
{
    // Log abundance is held within these, so that it and its exponential stay finite.
    private const double LargestLog = 200;
    private const double SmallestRerunLog = -1e6;

    private readonly Node[] nodes = model.Nodes;
    private readonly SineLayout layout = model.Layout;
    private readonly SineStateLayout states = model.StateLayout;

    /// <summary>Any other parameter and state is 0.</summary>
    public Snapshot NewStart(SineGrowth growth, double noise, double[] logAbundance)
    {
        var parameters = new double[layout.Free.Count];
        parameters[SineLayout.Rmax] = growth.Rmax;
        parameters[SineLayout.SeasonSin] = growth.Sin;
        parameters[SineLayout.SeasonCos] = growth.Cos;
        parameters[SineLayout.G] = growth.G;
        parameters[layout.Noise] = noise;

        var start = new float[states.Length];
        for (int node = 0; node < nodes.Length; node++)
        {
            if (nodes[node] is { Step: null, CensusCell: int cell })
            {
                start[SineStateLayout.LogAbundance(node)] = (float)logAbundance[cell];
            }
        }

        return new(parameters, start);
    }

    /// <summary>
    /// Log abundance with new noise. It loses the same share of its animals to removal as the draw did, since it may
    /// not have the same number.
    /// </summary>
    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        double sigma = draw.Parameters[layout.Noise];
        var run = new double[nodes.Length];
        for (int node = 0; node < nodes.Length; node++)
        {
            if (nodes[node].Step is not { } step)
            {
                run[node] = LogAbundance(draw, node);
                continue;
            }

            double expected = Expected(draw, node, step, run[node - 1]);
            double noise = sigma * Math.Sqrt(step.Years) * random.Normal();
            double lostToRemoval = BeforeRemoval(draw, node, step) - LogAbundance(draw, node);
            run[node] = Math.Clamp(expected + noise - lostToRemoval, SmallestRerunLog, LargestLog);
        }

        return model.Row.ByCell(run);
    }

    /// <summary>The noise of the step to each census. One that starts a series has none, and is NaN.</summary>
    public double[] Residuals(Snapshot draw)
    {
        var residuals = new double[nodes.Length];
        Array.Fill(residuals, double.NaN);
        for (int node = 0; node < nodes.Length; node++)
        {
            if (nodes[node].Step is { } step)
            {
                double expected = Expected(draw, node, step, LogAbundance(draw, node - 1));
                residuals[node] = BeforeRemoval(draw, node, step) - expected;
            }
        }

        return model.Row.ByCell(residuals);
    }

    /// <summary>
    /// Each site runs on from its last census to those of the future panel. Nothing is removed there.
    /// </summary>
    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random)
    {
        DateOnly[] futureDates = DatedSeries.DatesOf(future);
        var run = new double[future.Values.Length];
        Array.Fill(run, double.NaN);
        foreach ((int site, int lastNode, DateOnly lastDay) in LastCensuses())
        {
            DateOnly day = lastDay;
            double z = LogAbundance(draw, lastNode);
            for (int census = 0; census < future.Censuses; census++)
            {
                int cell = (site * future.Censuses) + census;
                if (future.Values[cell] >= 0)
                {
                    (double mean, double sd) = Approach(draw.Parameters, z, day, futureDates[census], random);
                    z = place(cell, mean, sd);
                    run[cell] = z;
                    day = futureDates[census];
                }
            }
        }

        return run;
    }

    private static double LogAbundance(Snapshot draw, int node) => draw.States[SineStateLayout.LogAbundance(node)];

    /// <summary>ln(N + removed).</summary>
    private static double BeforeRemoval(Snapshot draw, int node, NodeStep step)
    {
        double z = LogAbundance(draw, node);
        return step.Removed > 0 ? Math.Log(Math.Exp(z) + step.Removed) : z;
    }

    /// <summary>Where the step to this node leads from log abundance z, without noise.</summary>
    private double Expected(Snapshot draw, int node, NodeStep step, double z)
    {
        double input = states.HasInputs ? draw.States[states.Input(node)] : 0;
        double rate = SineLayout.Growth(draw.Parameters).Rate(step.Place, Math.Exp(z)) + input;
        return z + (step.Years * rate);
    }

    /// <summary>Of each site that has a part in the fit.</summary>
    private IEnumerable<(int Site, int Node, DateOnly Day)> LastCensuses()
    {
        Panel panel = model.Panel;
        DateOnly[] dates = DatedSeries.DatesOf(panel);
        for (int site = 0; site < panel.Sites.Length; site++)
        {
            int last = Array.FindLastIndex(nodes, node => node.CensusCell / panel.Censuses == site);
            if (last >= 0 && nodes[last].CensusCell is int cell)
            {
                yield return (site, last, dates[cell % panel.Censuses]);
            }
        }
    }

    /// <summary>
    /// Draws every step of a future interval but the last, and gives the distribution of that one's end.
    /// </summary>
    private (double Mean, double Sd) Approach(
        double[] parameters,
        double z,
        DateOnly from,
        DateOnly to,
        RandomStream random
    )
    {
        double years = Calendar.YearsBetween(from, to);
        int steps = model.Row.StepsIn(years);
        double stepYears = years / steps;
        double sd = parameters[layout.Noise] * Math.Sqrt(stepYears);

        double ExpectedAfter(int step, double start)
        {
            double place = Calendar.PlaceInYear(from) + (step * years / steps);
            double rate = SineLayout.Growth(parameters).Rate(place, Math.Exp(start)) + FutureInput(parameters, random);
            return Math.Clamp(start + (stepYears * rate), -LargestLog, LargestLog);
        }

        double mean = ExpectedAfter(0, z);
        for (int step = 1; step < steps; step++)
        {
            double reached = mean + (sd * random.Normal());
            mean = ExpectedAfter(step, reached);
        }

        return (mean, sd);
    }

    /// <summary>Future covariates are unknown, so each adds its usual variation.</summary>
    private double FutureInput(double[] parameters, RandomStream random)
    {
        double input = 0;
        for (int covariate = 0; covariate < model.Covariates.Count; covariate++)
        {
            input += parameters[SineLayout.Effect(covariate)] * random.Normal();
        }

        return input;
    }
}
