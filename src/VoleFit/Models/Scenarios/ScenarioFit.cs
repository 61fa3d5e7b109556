using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Observations;

namespace VoleFit.Models.Scenarios;

/// <summary>A fitted scenario: new runs of it, and the unseen species that it implies.</summary>
internal sealed class ScenarioFit(ScenarioPrior prior, Panel panel) : ISimulator
{
    private readonly double[] means = SiteMeans(panel);
    private readonly double[][] anomalies = PanelLikelihood.Series(panel);

    public Panel Panel => panel;

    /// <summary>The scenario models observed log abundance itself, so a run already holds the observation error.</summary>
    public Observation Observation => Observation.Exact;

    /// <summary>Each cell's mean observed log abundance for its site and season.</summary>
    public static double[] SiteMeans(Panel panel) => [.. panel.LogAbundance().Zip(PanelLikelihood.Series(panel).SelectMany(site => site), (log, anomaly) => log - anomaly)];

    public double ObservationScale(double[] parameters) => 0;

    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        double[] z = prior.System(draw.Parameters).RunSites(panel.Sites.Length, panel.Censuses, random);
        for (int cell = 0; cell < z.Length; cell++)
        {
            z[cell] += means[cell];
        }

        return z;
    }

    /// <summary>
    /// One draw of the unseen species' mean over sites, in its own standard deviations, given the mean of the trapped
    /// sites. It is a run of the process, moved by the kriging of its miss (Matheron's rule).
    /// </summary>
    public double[] Unseen(double[] parameters, RandomStream random)
    {
        const double flat = 1e4;
        VoleSystem system = prior.System(parameters);
        int n = panel.Censuses, sites = anomalies.Length;
        double share = system.Shared + ((1 - system.Shared) / sites);
        double[][] trapped = [.. Enumerable.Range(0, n).Select(k => anomalies.Select(site => site[k]).Where(double.IsFinite).ToArray())];
        int[] seen = [.. Enumerable.Range(0, n).Where(k => trapped[k].Length > 0)];
        Matrix2 spring = system.SpringCovariance, fall = (system.S * spring * system.S.Transposed) + system.SummerNoise;
        var lagged = new Matrix2[2, n];
        for (int season = 0; season < 2; season++)
        {
            for (int lag = 0; lag < n; lag++)
            {
                lagged[season, lag] = lag == 0 ? share * (season == 0 ? spring : fall) : system.Into(season + lag).Step * lagged[season, lag - 1];
            }
        }

        Matrix2 Covariance(int k, int j) => k >= j ? lagged[j % 2, k - j] : lagged[k % 2, j - k].Transposed;
        var run = system.Run(n, share, random);
        double[] matrix = new double[seen.Length * seen.Length], miss = new double[seen.Length];
        foreach ((int i, int k) in seen.Index())
        {
            // Sites that were not trapped add their own variation to the error of the mean.
            double error = (system.ErrorSd * system.ErrorSd / trapped[k].Length) + ((1 - system.Shared) * (k % 2 == 0 ? spring : fall).M11 * ((1.0 / trapped[k].Length) - (1.0 / sites)));
            miss[i] = trapped[k].Average() - run[k].Vole - (Math.Sqrt(error) * random.Normal());
            for (int j = 0; j <= i; j++)
            {
                matrix[(i * seen.Length) + j] = Covariance(k, seen[j]).M11 + (k % 2 == seen[j] % 2 ? flat : 0) + (i == j ? error + 1e-9 : 0);
            }
        }

        SmallMatrix.Cholesky(matrix, seen.Length);
        SmallMatrix.SolveLower(matrix, miss);
        SmallMatrix.SolveUpper(matrix, miss);
        double unit = Math.Sqrt(share * (spring.M22 + fall.M22) / 2);
        return [.. run.Select((state, k) => (state.Other + Enumerable.Range(0, seen.Length).Sum(i => Covariance(k, seen[i]).M21 * miss[i])) / unit)];
    }
}
