using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Models.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Periodic;

/// <summary>
/// A periodic system as a state-space model of a panel: its parameters in order, their priors, and new runs of it.
/// With several sites, each has its own means, and each step has a noise that all of them share. Several species
/// take their steps in turn, so step k is census k / species of species k mod species.
/// </summary>
internal sealed class PeriodicModel : IStateSpaceModel
{
    private readonly ParameterSet set;

    private int shown;

    public PeriodicModel(PeriodicSystem system, IReadOnlyList<Panel> panels, Observation observation, double? centre = null, Options? options = null)
    {
        (System, Panels, Observation) = (system, panels, observation);
        Covariates = CovariateTerm.Of(panels[0], options?.Covariate);
        Layout = new(system, panels, Covariates, observation, centre);
        set = new(Layout.Free, Layout.Derived, options?.Prior);
        (Effects, Sigma, Shared, Spread, Scale, Mean) = (Layout.FirstEffect, Layout.FirstOwnNoise, Layout.SharedNoise(0), Layout.SiteSpread(0), Layout.FirstScale, Layout.FirstMean);
    }

    public PeriodicSystem System { get; }

    public IReadOnlyList<Panel> Panels { get; }

    public Panel Panel => Panels[shown];

    public IReadOnlyList<IFittedModel> BySpecies => [.. Panels.Select((_, species) => Showing(species))];

    public Observation Observation { get; }

    public PeriodicLayout Layout { get; }

    public IReadOnlyList<Parameter> Parameters => set.All;

    public IReadOnlyList<string> Names => set.Names;

    public IReadOnlyList<Prior> Priors => set.Priors;

    public IReadOnlyList<CovariateTerm> Covariates { get; }

    /// <summary>Where each kind of parameter starts. The means come last of those that have a prior.</summary>
    public int Effects { get; }

    public int Sigma { get; }

    public int Shared { get; }

    public int Spread { get; }

    public int Scale { get; }

    public int Mean { get; }

    public int Sites => Panel.Sites.Length;

    public int Steps => Panel.Censuses * Panels.Count;

    public bool ManySites => Sites > 1;

    public ITarget NewTarget() =>
        Sites == 1 ? NewTarget<OneLane>() : EightLanes.IsFast && Sites > NativeLanes.Count ? NewTarget<EightLanes>() : NewTarget<NativeLanes>();

    public ITarget NewTarget<T>()
        where T : unmanaged, ILanes<T> => (System.Order, System.Period) == (2, 2)
        ? new PeriodicDensity<T, SecondOrderTwoLevels>(this, default)
        : new PeriodicDensity<T, AnyBand>(this, new(System.Order, System.Period));

    public double ObservationScale(double[] parameters) => Observation.ScaleName is null ? 0 : parameters[Scale + shown];

    public double State(Snapshot draw, int cell) => draw.States[(cell * Panels.Count) + shown];

    /// <summary>
    /// The standard deviation of log10 abundance about its seasonal means that a century of noise brings. For a
    /// regulated population that is the stationary one, and for any other it is large but still finite.
    /// </summary>
    public double Amplitude(double[] parameters)
    {
        int period = System.Period, order = System.Order;
        double[] slopes = Slopes(parameters), response = new double[100 * period];
        double variance = 0;
        for (int phase = 0; phase < period; phase++)
        {
            double noise = Math.Pow(parameters[Sigma + phase], 2) + (ManySites ? Math.Pow(parameters[Shared + phase], 2) : 0)
                + Covariates.Select((term, j) => term.Applies[phase] ? Math.Pow(parameters[Effects + j], 2) : 0).Sum();
            for (int k = 0; k < response.Length; k++)
            {
                response[k] = k == 0 ? 1 : Math.Clamp(Expected(slopes, order, (phase + k) % period, response.AsSpan(0, k)), -1e6, 1e6);
            }

            variance += noise * Stats.Dot(response, response) / period;
        }

        return Math.Sqrt(variance) / Math.Log(10);
    }

    /// <summary>Appends the derived quantities to the parameters that have priors.</summary>
    public double[] Complete(ReadOnlySpan<double> parameters) => set.Complete(parameters);

    /// <summary>Site means and first states drawn afresh, laid out as a fit's states are: every cell, each site's means, then any covariates' inputs.</summary>
    public Snapshot NewStart(double[] parameters, RandomStream random, double initialSd = PeriodicSystem.InitialSd)
    {
        int period = System.Period;
        var states = new float[Sites * (Steps + period + (Covariates.Count > 0 ? Steps : 0))];
        for (int site = 0; site < Sites; site++)
        {
            Span<float> means = states.AsSpan((Sites * Steps) + (site * period), period);
            for (int i = 0; i < period; i++)
            {
                means[i] = (float)(parameters[Mean + i] + (ManySites ? parameters[Spread + i] * random.Normal() : 0));
            }

            for (int k = 0; k < System.Initial; k++)
            {
                states[(site * Steps) + k] = (float)(means[k % period] + (initialSd * random.Normal()));
            }
        }

        return new(parameters, states);
    }

    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        double[] z = new double[Sites * Steps], shared = new double[Steps], slopes = Slopes(draw.Parameters);
        random.FillNormal(z);
        random.FillNormal(shared);
        int period = System.Period, order = System.Order;
        for (int site = 0; site < Sites; site++)
        {
            Span<double> d = z.AsSpan(site * Steps, Steps);
            for (int k = 0; k < d.Length; k++)
            {
                int phase = k % period;
                d[k] = k < System.Initial ? draw.States[(site * Steps) + k] - SiteMean(draw, site, k)
                    : Math.Clamp(Expected(slopes, order, phase, d[..k]) + Input(draw, site, k) + (draw.Parameters[Sigma + phase] * d[k])
                        + (ManySites ? draw.Parameters[Shared + phase] * shared[k] : 0), -1e6, 1e6);
            }

            for (int k = 0; k < d.Length; k++)
            {
                d[k] += SiteMean(draw, site, k);
            }
        }

        return Shown(z);
    }

    /// <summary>Future covariates are unknown, so each adds its usual variation, shared by all sites.</summary>
    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random)
    {
        int period = System.Period, order = System.Order, ahead = future.Censuses * Panels.Count;
        double[] p = draw.Parameters, slopes = Slopes(p), z = new double[Sites * ahead], d = new double[order + ahead];
        double[] shared = [.. Enumerable.Range(0, ahead).Select(k => (ManySites ? p[Shared + (k % period)] * random.Normal() : 0)
            + Covariates.Select((term, j) => term.Applies[k % period] ? p[Effects + j] * random.Normal() : 0).Sum())];
        for (int site = 0; site < Sites; site++)
        {
            for (int k = -order; k < ahead; k++)
            {
                double level = SiteMean(draw, site, Steps + k), mean = k < 0 ? 0 : level + Math.Clamp(Expected(slopes, order, k % period, d.AsSpan(0, order + k)) + shared[k], -200, 200);
                d[order + k] = (k < 0 ? draw.States[((site + 1) * Steps) + k] : z[(site * ahead) + k] = k % Panels.Count == shown
                    ? place(((site * ahead) + k) / Panels.Count, mean, p[Sigma + (k % period)]) : mean + (p[Sigma + (k % period)] * random.Normal())) - level;
            }
        }

        return Shown(z);
    }

    public double[] Residuals(Snapshot draw)
    {
        double[] residuals = new double[Sites * Steps], d = new double[Steps], slopes = Slopes(draw.Parameters);
        int period = System.Period, order = System.Order;
        for (int site = 0; site < Sites; site++)
        {
            for (int k = 0; k < d.Length; k++)
            {
                d[k] = draw.States[(site * d.Length) + k] - SiteMean(draw, site, k);
                residuals[(site * d.Length) + k] = k < System.Initial ? double.NaN : d[k] - Expected(slopes, order, k % period, d.AsSpan(0, k)) - Input(draw, site, k);
            }
        }

        return Shown(residuals);
    }

    private static double Expected(double[] slopes, int order, int phase, ReadOnlySpan<double> past)
    {
        double sum = 0;
        for (int lag = 1; lag <= order && lag <= past.Length; lag++)
        {
            sum += slopes[(phase * order) + lag - 1] * past[^lag];
        }

        return sum;
    }

    private PeriodicModel Showing(int species)
    {
        var view = (PeriodicModel)MemberwiseClone();
        view.shown = species;
        return view;
    }

    private double[] Shown(double[] steps) => Panels.Count == 1 ? steps : [.. steps.Where((_, k) => k % Panels.Count == shown)];

    private double Input(Snapshot draw, int site, int k) => Covariates.Count == 0 ? 0 : draw.States[(Sites * (Steps + System.Period)) + (site * Steps) + k];

    private double SiteMean(Snapshot draw, int site, int k) => draw.States[(Sites * Steps) + (site * System.Period) + (k % System.Period)];

    private double[] Slopes(double[] parameters)
    {
        int order = System.Order;
        var slopes = new double[System.Period * order];
        foreach ((int j, Coefficient c) in System.Coefficients.Index())
        {
            slopes[(c.Phase * order) + c.Lag - 1] = c.Base + parameters[j];
        }

        return slopes;
    }
}
