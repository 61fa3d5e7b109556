using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Models.Covariates;

namespace VoleFit.Models.Periodic;

/// <summary>
/// The posterior of a <see cref="PeriodicModel"/> in whitened coordinates. These are the parameters, then standard
/// normals for the region, for the covariates' missing values, and for each block of sites. Given the parameters, each
/// set of normals is mapped to states that are near their posterior, and the true density is taken there. The gradient
/// is the same steps in reverse; a name that ends in Bar is the log density's derivative in that quantity.
/// </summary>
internal sealed class PeriodicDensity<T, TBand> : ITarget
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    /// <summary>The sites' coordinates start at a multiple of the widest vector. Spare normals fill the gap.</summary>
    private const int Alignment = 8;

    private const double StartingSpread = 0.3;

    // For every noise, spread of sites and observation scale: where chains start, and the first pooling's guess.
    private const double StartingSd = 0.55;
    private const double FirstTypicalSd = 0.5;

    private readonly PeriodicModel model;
    private readonly PeriodicLayout layout;
    private readonly ParameterBlock parameters;
    private readonly StepEquations<T, TBand> equations;
    private readonly SiteSeries<T, TBand> sites;
    private readonly Region? region;
    private readonly CovariateInputs? covariates;

    // The parts of the position that follow the parameters.
    private readonly Range regionalNormals;
    private readonly Range latents;
    private readonly Range siteNormals;

    // The covariates' effects, among the parameters.
    private readonly Range effects;

    // Sums over the points of warm-up since the last renewal.
    private readonly double[] parameterSums;
    private readonly double[] siteMeanSums;
    private int pointsLearnt;

    public PeriodicDensity(PeriodicModel model, TBand band)
    {
        this.model = model;
        layout = model.Layout;
        effects = layout.FirstEffect..layout.FirstOwnNoise;

        // The means are no coordinates, but have places after those that are.
        parameters = new(model.Priors.Take(layout.FirstMean), spare: band.Period);
        region = model.ManySites ? NewRegion(band) : null;
        covariates = model.Covariates.Count > 0 ? new(model.Covariates, CellsOfSteps(model)) : null;
        int lanes = SiteSeries<T, TBand>.BlocksFor(model.Sites) * T.Count;
        equations = new(model, layout.Sites, band, parameters, lanes);
        sites = new(model, band, parameters, equations.Prior, region, covariates);

        int firstLatent = parameters.Count + (region?.Dimension ?? 0);
        int endOfLatents = firstLatent + (covariates?.Latents ?? 0);
        int firstSite = (endOfLatents + Alignment - 1) / Alignment * Alignment;
        Dimension = firstSite + sites.Dimension;
        DenseDimension = parameters.Count + (region?.DenseDimension ?? 0);
        regionalNormals = parameters.Count..firstLatent;
        latents = firstLatent..firstSite;
        siteNormals = firstSite..Dimension;

        parameterSums = new double[parameters.Count];
        siteMeanSums = new double[model.Sites * band.Period];
        region?.StandIns.Pool(sites.StandIn, [.. Enumerable.Repeat(FirstTypicalSd, parameters.Count)]);
    }

    public int Dimension { get; }

    public int DenseDimension { get; }

    public void Start(Span<double> position, Span<double> scale, RandomStream random)
    {
        random.FillNormal(position);
        scale.Fill(1);
        for (int place = 0; place < parameters.Count; place++)
        {
            parameters.Start(place, new(StartingValue(place), StartingSpread), position, scale, random);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
    {
        // Forward: from the parameters to each step's equation, and to what the covariates and the region add to it.
        double total = parameters.Forward(position);
        total += equations.Forward();
        StandardNormals.AddLogPrior(position[latents], gradient[latents], ref total);
        if (covariates is not null)
        {
            covariates.Forward(parameters.Values[effects], position[latents]);
            region?.TakeInputs(covariates);
        }

        if (region is not null)
        {
            region.StandIns.Move(parameters.Values);
            total += region.Forward(position[regionalNormals], equations.Terms);
        }

        // Given all that the sites are independent, so each block goes forward and back at once.
        sites.Evaluate(position[siteNormals], gradient[siteNormals], ref total);

        // Back: through the region and the covariates to the parameters.
        equations.ReverseNoises();
        region?.Reverse(gradient[regionalNormals], equations.Terms, equations.TermsBar);
        if (covariates is not null)
        {
            region?.ReverseInputs(covariates);
            Span<double> effectsBar = parameters.Bars[effects];
            covariates.Reverse(parameters.Values[effects], position[latents], effectsBar, gradient[latents]);
        }

        equations.ReverseCoefficients();
        parameters.Reverse(gradient);
        return total;
    }

    public void Learn()
    {
        pointsLearnt++;
        sites.Learn();
        for (int place = 0; place < parameterSums.Length; place++)
        {
            parameterSums[place] += parameters.Values[place];
        }

        int period = model.System.Period;
        for (int i = 0; i < siteMeanSums.Length; i++)
        {
            (int site, int phase) = Math.DivRem(i, period);
            siteMeanSums[i] += sites.Mean(site, phase);
        }
    }

    public void Renew()
    {
        sites.Renew();
        region?.StandIns.Pool(sites.StandIn, MeansOf(parameterSums), MeansOf(siteMeanSums));
        Array.Clear(parameterSums);
        Array.Clear(siteMeanSums);
        pointsLearnt = 0;
    }

    public double[] Parameters()
    {
        // The region sets the means. Without one, they are the only site's.
        if (region is null)
        {
            for (int phase = 0; phase < model.System.Period; phase++)
            {
                parameters.Values[layout.Mean(phase)] = sites.Mean(site: 0, phase);
            }
        }

        return model.Complete(parameters.Values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] States()
    {
        PeriodicStateLayout places = model.StateLayout;
        int steps = model.Steps;
        int period = model.System.Period;
        var states = new float[places.Length];
        region?.CopySeries(states.AsSpan(places.Regional(step: 0), steps));
        for (int site = 0; site < model.Sites; site++)
        {
            sites.CopyLogAbundance(site, states.AsSpan(places.LogAbundance(site, step: 0), steps));
            if (covariates is not null)
            {
                for (int step = 0; step < steps; step++)
                {
                    states[places.Input(site, step)] = (float)covariates.Value[(site * steps) + step];
                }
            }

            for (int phase = 0; phase < period; phase++)
            {
                states[places.SiteMean(site, phase)] = (float)sites.Mean(site, phase);
            }
        }

        return states;
    }

    /// <summary>A step takes the covariates of its own cell. A first state has no equation, and takes none.</summary>
    private static int?[] CellsOfSteps(PeriodicModel model)
    {
        var cells = new int?[model.Sites * model.Steps];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            bool isFirstState = cell % model.Steps < model.System.Initial;
            cells[cell] = isFirstState ? null : cell;
        }

        return cells;
    }

    private Region NewRegion(TBand siteBand) =>
        model.System switch
        {
            { HasLocalDynamics: false } => new SharedShocks<TBand>(model, siteBand, parameters),
            { Order: 2, Period: 2 } => new RegionalSeries<SecondOrderTwoLevels>(model, default, parameters),
            { Order: 4, Period: 2 } => new RegionalSeries<FourthOrderTwoLevels>(model, default, parameters),
            var system => new RegionalSeries<AnyBand>(model, new(system.Order, system.Period), parameters),
        };

    private double StartingValue(int place)
    {
        if (place < layout.FirstEffect)
        {
            Coefficient coefficient = model.System.AllCoefficients[place];
            return coefficient.StartingSlope - coefficient.Base;
        }

        bool isEffect = place < layout.FirstOwnNoise;
        bool isCatchFactor = place >= layout.FirstCatchFactor;
        return isEffect || isCatchFactor ? 0 : StartingSd;
    }

    private double[] MeansOf(double[] sums) => Array.ConvertAll(sums, sum => sum / pointsLearnt);
}
