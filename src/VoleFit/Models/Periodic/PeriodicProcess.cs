using VoleFit.Inference;
using VoleFit.Models.Covariates;

namespace VoleFit.Models.Periodic;

/// <summary>
/// Runs a periodic model's equations at one draw: afresh, onward from its last states, or along its own states for
/// residuals. Results have every step of every species, site after site. A deviation is log abundance less the site's
/// mean for that phase.
/// </summary>
internal sealed class PeriodicProcess(PeriodicModel model)
{
    // An explosive draw is held within these, so that it stays finite. A forecast must also have a finite exponential.
    private const double LargestDeviation = 1e6;
    private const double LargestForecastDeviation = 200;

    private const int YearsOfNoise = 100;

    private readonly PeriodicLayout layout = model.Layout;
    private readonly PeriodicStateLayout states = model.StateLayout;
    private readonly int sites = model.Sites;
    private readonly int steps = model.Steps;
    private readonly int period = model.System.Period;
    private readonly int initial = model.System.Initial;

    /// <summary>
    /// Draws each site's means and first states. The other states, and the covariates' inputs, are 0.
    /// </summary>
    public Snapshot NewStart(double[] parameters, RandomStream random, double initialSd)
    {
        var start = new float[states.Length];
        for (int site = 0; site < sites; site++)
        {
            for (int phase = 0; phase < period; phase++)
            {
                double offset = model.ManySites ? parameters[layout.SiteSpread(phase)] * random.Normal() : 0;
                start[states.SiteMean(site, phase)] = (float)(parameters[layout.Mean(phase)] + offset);
            }

            for (int step = 0; step < initial; step++)
            {
                double mean = start[states.SiteMean(site, step % period)];
                start[states.LogAbundance(site, step)] = (float)(mean + (initialSd * random.Normal()));
            }
        }

        return new(parameters, start);
    }

    /// <summary>Log abundance with new noise, from the draw's site means, first states and covariates.</summary>
    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        var slopes = new PeriodicSlopes(model.System, draw.Parameters);
        var run = new double[sites * steps];
        var sharedNormals = new double[steps];
        random.FillNormal(run);
        random.FillNormal(sharedNormals);
        for (int site = 0; site < sites; site++)
        {
            Span<double> series = run.AsSpan(site * steps, steps);
            TurnNormalsIntoDeviations(series, sharedNormals, draw, site, slopes);
            for (int step = 0; step < series.Length; step++)
            {
                series[step] += SiteMean(draw, site, step);
            }
        }

        return run;
    }

    /// <summary>Log abundance in the steps that follow the draw's last.</summary>
    /// <param name="draw">With its states.</param>
    /// <param name="ahead">How many steps.</param>
    /// <param name="place">Adds a site's own noise. It is given each step's place in the result.</param>
    /// <param name="random">For what the sites share.</param>
    public double[] Onward(Snapshot draw, int ahead, Placement place, RandomStream random)
    {
        var slopes = new PeriodicSlopes(model.System, draw.Parameters);
        double[] shocks = FutureShocks(draw.Parameters, ahead, random);
        var run = new double[sites * ahead];

        // The last fitted steps, as many as the longest lag, and then the future ones.
        int known = slopes.Order;
        var deviations = new double[known + ahead];
        for (int site = 0; site < sites; site++)
        {
            for (int i = 0; i < known; i++)
            {
                deviations[i] = Deviation(draw, site, steps - known + i);
            }

            for (int step = 0; step < ahead; step++)
            {
                int phase = step % period;
                double siteMean = SiteMean(draw, site, steps + step);
                double expected = slopes.Expected(phase, deviations.AsSpan(0, known + step)) + shocks[step];
                double mean = siteMean + Math.Clamp(expected, -LargestForecastDeviation, LargestForecastDeviation);

                int index = (site * ahead) + step;
                run[index] = place(index, mean, draw.Parameters[layout.OwnNoise(phase)]);
                deviations[known + step] = run[index] - siteMean;
            }
        }

        return run;
    }

    /// <summary>Each step's noise, own and shared together. A first state has none, and is NaN.</summary>
    public double[] Residuals(Snapshot draw)
    {
        var slopes = new PeriodicSlopes(model.System, draw.Parameters);
        var residuals = new double[sites * steps];
        var deviations = new double[steps];
        for (int site = 0; site < sites; site++)
        {
            for (int step = 0; step < steps; step++)
            {
                deviations[step] = Deviation(draw, site, step);
                double expected = slopes.Expected(step % period, deviations.AsSpan(0, step));
                double residual = deviations[step] - expected - Input(draw, site, step);
                residuals[(site * steps) + step] = step < initial ? double.NaN : residual;
            }
        }

        return residuals;
    }

    /// <summary>
    /// The standard deviation of log10 abundance about its seasonal means that a century of noise brings. For a
    /// regulated population that is the stationary one, and for any other it is large but still finite.
    /// </summary>
    public double Amplitude(double[] parameters)
    {
        var slopes = new PeriodicSlopes(model.System, parameters);
        var response = new double[YearsOfNoise * period];
        double variance = 0;
        for (int phase = 0; phase < period; phase++)
        {
            // What is left of a unit shock in this phase, at each later step.
            response[0] = 1;
            for (int later = 1; later < response.Length; later++)
            {
                response[later] = Bounded(slopes.Expected((phase + later) % period, response.AsSpan(0, later)));
            }

            variance += ShockVariance(parameters, phase) * Stats.Dot(response, response) / period;
        }

        return Math.Sqrt(variance) / Math.Log(10);
    }

    private static double Bounded(double deviation) => Math.Clamp(deviation, -LargestDeviation, LargestDeviation);

    /// <summary>In place: the series comes with a standard normal for each step's own noise.</summary>
    private void TurnNormalsIntoDeviations(
        Span<double> series,
        double[] sharedNormals,
        Snapshot draw,
        int site,
        PeriodicSlopes slopes
    )
    {
        for (int step = 0; step < series.Length; step++)
        {
            if (step < initial)
            {
                series[step] = Deviation(draw, site, step);
                continue;
            }

            int phase = step % period;
            double expected = slopes.Expected(phase, series[..step]) + Input(draw, site, step);
            double own = draw.Parameters[layout.OwnNoise(phase)] * series[step];
            double shared = model.ManySites ? draw.Parameters[layout.SharedNoise(phase)] * sharedNormals[step] : 0;
            series[step] = Bounded(expected + own + shared);
        }
    }

    /// <summary>
    /// What all sites share. Future covariates are unknown, so each adds its usual variation to that.
    /// </summary>
    private double[] FutureShocks(double[] parameters, int ahead, RandomStream random)
    {
        var shocks = new double[ahead];
        for (int step = 0; step < ahead; step++)
        {
            int phase = step % period;
            double shared = model.ManySites ? parameters[layout.SharedNoise(phase)] * random.Normal() : 0;
            double fromCovariates = 0;
            foreach (double effect in EffectsIn(phase, parameters))
            {
                fromCovariates += effect * random.Normal();
            }

            shocks[step] = shared + fromCovariates;
        }

        return shocks;
    }

    /// <summary>Of all that disturbs one step. A standardised covariate has a variance of 1.</summary>
    private double ShockVariance(double[] parameters, int phase)
    {
        double own = Math.Pow(parameters[layout.OwnNoise(phase)], 2);
        double shared = model.ManySites ? Math.Pow(parameters[layout.SharedNoise(phase)], 2) : 0;
        double fromCovariates = EffectsIn(phase, parameters).Sum(effect => Math.Pow(effect, 2));
        return own + shared + fromCovariates;
    }

    private IEnumerable<double> EffectsIn(int phase, double[] parameters)
    {
        for (int index = 0; index < model.Covariates.Count; index++)
        {
            CovariateTerm term = model.Covariates[index];
            if (term.ActsIn(model.System.Phases[phase].Season))
            {
                yield return parameters[layout.Effect(index)];
            }
        }
    }

    private double Deviation(Snapshot draw, int site, int step) =>
        draw.States[states.LogAbundance(site, step)] - SiteMean(draw, site, step);

    private double SiteMean(Snapshot draw, int site, int step) => draw.States[states.SiteMean(site, step % period)];

    private double Input(Snapshot draw, int site, int step) =>
        states.HasInputs ? draw.States[states.Input(site, step)] : 0;
}
