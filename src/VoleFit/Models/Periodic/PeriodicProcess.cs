using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// Runs a periodic model's equations at one draw: afresh, onward from its last states, or along its own states for
/// residuals. Results have every step of every species, site after site. Log abundance is the site's mean for the
/// phase, plus the regional series, plus the site's departure. A lone site has no regional series.
/// </summary>
internal sealed class PeriodicProcess(PeriodicModel model)
{
    /// <summary>
    /// Keeps an explosive draw finite. It is far out, or the region and a departure could cancel at opposite bounds.
    /// </summary>
    private const double LargestDeviation = 1e200;

    /// <summary>A forecast must also have a finite exponential.</summary>
    private const double LargestForecastDeviation = 200;

    private readonly PeriodicLayout layout = model.Layout;
    private readonly PeriodicStateLayout states = model.StateLayout;
    private readonly int sites = model.Sites;
    private readonly int steps = model.Steps;
    private readonly int period = model.System.Period;
    private readonly int initial = model.System.Initial;

    /// <summary>Draws each site's means, and puts its first states at them. All else is 0.</summary>
    public Snapshot StartAtMeans(double[] parameters, RandomStream random)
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
                start[states.LogAbundance(site, step)] = start[states.SiteMean(site, step % period)];
            }
        }

        return new(parameters, start);
    }

    /// <summary>Draws each site's means, and the first states from their priors.</summary>
    public Snapshot NewStart(double[] parameters, RandomStream random)
    {
        Snapshot start = StartAtMeans(parameters, random);
        for (int step = 0; step < initial; step++)
        {
            double regional = model.ManySites ? layout.Region.InitialSd * random.Normal() : 0;
            start.States[states.Regional(step)] = (float)regional;
            for (int site = 0; site < sites; site++)
            {
                double departure = layout.Sites.InitialSd * random.Normal();
                start.States[states.LogAbundance(site, step)] += (float)(regional + departure);
            }
        }

        return start;
    }

    /// <summary>Log abundance with new noise, from the draw's site means, first states and covariates.</summary>
    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        var run = new double[sites * steps];
        random.FillNormal(run);
        double[] regionalInputs = RegionalInputs(draw);
        double[] region = RerunRegion(draw, regionalInputs, random);
        PeriodicSlopes slopes = SlopesOf(layout.Sites, draw);
        for (int site = 0; site < sites; site++)
        {
            // In place: each normal becomes a departure, and then log abundance.
            Span<double> series = run.AsSpan(site * steps, steps);
            for (int step = 0; step < series.Length; step++)
            {
                int phase = step % period;
                double input = Input(draw, site, step) - regionalInputs[step];
                double noise = draw.Parameters[layout.OwnNoise(phase)] * series[step];
                double next = slopes.Expected(phase, series[..step]) + input + noise;
                series[step] = step < initial ? Departure(draw, site, step) : Bounded(next);
            }

            for (int step = 0; step < series.Length; step++)
            {
                series[step] += SiteMean(draw, site, step) + region[step];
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
        double[] region = RegionOnward(draw, ahead, random);
        PeriodicSlopes slopes = SlopesOf(layout.Sites, draw);
        var run = new double[sites * ahead];

        // The last fitted steps, as many as the longest lag, and then the future ones.
        int known = slopes.Order;
        var departures = new double[known + ahead];
        for (int site = 0; site < sites; site++)
        {
            for (int i = 0; i < known; i++)
            {
                departures[i] = Departure(draw, site, steps - known + i);
            }

            for (int step = 0; step < ahead; step++)
            {
                int phase = step % period;
                double siteMean = SiteMean(draw, site, steps + step);
                double expected = region[step] + slopes.Expected(phase, departures.AsSpan(0, known + step));
                double mean = siteMean + Math.Clamp(expected, -LargestForecastDeviation, LargestForecastDeviation);

                int index = (site * ahead) + step;
                run[index] = place(index, mean, draw.Parameters[layout.OwnNoise(phase)]);
                departures[known + step] = run[index] - siteMean - region[step];
            }
        }

        return run;
    }

    /// <summary>Each step's noise, own and shared together. A first state has none, and is NaN.</summary>
    public double[] Residuals(Snapshot draw)
    {
        double[] region = [.. Enumerable.Range(0, steps).Select(step => Regional(draw, step))];
        double[] ofRegion = Unexpected(SlopesOf(layout.Region, draw), region);
        PeriodicSlopes slopes = SlopesOf(layout.Sites, draw);
        var residuals = new double[sites * steps];
        var departures = new double[steps];
        for (int site = 0; site < sites; site++)
        {
            for (int step = 0; step < steps; step++)
            {
                departures[step] = Departure(draw, site, step);
            }

            double[] ofSite = Unexpected(slopes, departures);
            for (int step = 0; step < steps; step++)
            {
                double residual = ofRegion[step] + ofSite[step] - Input(draw, site, step);
                residuals[(site * steps) + step] = step < initial ? double.NaN : residual;
            }
        }

        return residuals;
    }

    /// <summary>Log abundance less the site's mean for that phase.</summary>
    public double Deviation(Snapshot draw, int site, int step) =>
        draw.States[states.LogAbundance(site, step)] - SiteMean(draw, site, step);

    /// <summary>The effects of the covariates that act in a phase.</summary>
    public IEnumerable<double> EffectsIn(int phase, double[] parameters)
    {
        for (int index = 0; index < model.Covariates.Count; index++)
        {
            if (model.Covariates[index].ActsIn(model.System.Phases[phase].Season))
            {
                yield return parameters[layout.Effect(index)];
            }
        }
    }

    private static double Bounded(double deviation) => Math.Clamp(deviation, -LargestDeviation, LargestDeviation);

    private double[] RerunRegion(Snapshot draw, double[] inputs, RandomStream random)
    {
        var region = new double[steps];
        if (!model.ManySites)
        {
            return region;
        }

        PeriodicSlopes slopes = SlopesOf(layout.Region, draw);
        for (int step = 0; step < steps; step++)
        {
            int phase = step % period;
            double noise = draw.Parameters[layout.SharedNoise(phase)] * random.Normal();
            double next = slopes.Expected(phase, region.AsSpan(0, step)) + inputs[step] + noise;
            region[step] = step < initial ? Regional(draw, step) : Bounded(next);
        }

        return region;
    }

    /// <summary>Future covariates are unknown, so each adds its usual variation to what all sites share.</summary>
    private double[] RegionOnward(Snapshot draw, int ahead, RandomStream random)
    {
        PeriodicSlopes slopes = SlopesOf(layout.Region, draw);
        int known = slopes.Order;
        var region = new double[known + ahead];
        for (int i = 0; i < known; i++)
        {
            region[i] = Regional(draw, steps - known + i);
        }

        for (int step = 0; step < ahead; step++)
        {
            int phase = step % period;
            double shock = model.ManySites ? draw.Parameters[layout.SharedNoise(phase)] * random.Normal() : 0;
            foreach (double effect in EffectsIn(phase, draw.Parameters))
            {
                shock += effect * random.Normal();
            }

            region[known + step] = Bounded(slopes.Expected(phase, region.AsSpan(0, known + step)) + shock);
        }

        return region[known..];
    }

    /// <summary>What the covariates add to the region at each step: their mean over the sites.</summary>
    private double[] RegionalInputs(Snapshot draw)
    {
        var inputs = new double[steps];
        if (!model.ManySites || !states.HasInputs)
        {
            return inputs;
        }

        for (int site = 0; site < sites; site++)
        {
            for (int step = 0; step < steps; step++)
            {
                inputs[step] += Input(draw, site, step) / sites;
            }
        }

        return inputs;
    }

    /// <summary>Each value of a series, less what the earlier ones led one to expect.</summary>
    private double[] Unexpected(PeriodicSlopes slopes, double[] series)
    {
        var rest = new double[series.Length];
        for (int step = 0; step < series.Length; step++)
        {
            rest[step] = series[step] - slopes.Expected(step % period, series.AsSpan(0, step));
        }

        return rest;
    }

    private PeriodicSlopes SlopesOf(SeriesLayout series, Snapshot draw) => new(series, period, draw.Parameters);

    private double Regional(Snapshot draw, int step) => draw.States[states.Regional(step)];

    private double Departure(Snapshot draw, int site, int step) => Deviation(draw, site, step) - Regional(draw, step);

    private double SiteMean(Snapshot draw, int site, int step) => draw.States[states.SiteMean(site, step % period)];

    private double Input(Snapshot draw, int site, int step) =>
        states.HasInputs ? draw.States[states.Input(site, step)] : 0;
}
