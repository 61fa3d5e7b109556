using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// Whitens what the sites share under common dynamics: each step's shock, and the means. Their weighted mean follows
/// their own equation with the noise variance shared² + own, where own = sigma²/(effective sites). That series is
/// whitened first. Given its noise ε, the shock is near N(κ ε, κ own) with κ = shared²/(shared² + own).
/// The map is triangular, so the posterior is exact however rough these steps are.
/// </summary>
internal sealed unsafe class SharedShocks<TBand> : Region
    where TBand : struct, IBand
{
    /// <summary>
    /// Jacobians are multiplied, to save logarithms, but only so many that the product stays in range.
    /// </summary>
    private const int StepsPerLog = 16;

    private readonly Arena arena = new();
    private readonly PeriodicLayout layout;
    private readonly TBand band;
    private readonly ParameterBlock parameters;
    private readonly Prior[] meanPriors;
    private readonly Autoregression<OneLane, TBand> prior;
    private readonly BandedGaussian<OneLane, TBand> map;
    private readonly int sites;
    private readonly int steps;
    private readonly int initial;
    private readonly int speciesCount;
    private readonly bool hasScale;
    private readonly bool hasCovariates;

    // These have a place for each step and then for each mean. A normal acts through the map, and directly too.
    private readonly double* normals;
    private readonly double* normalsBar;
    private readonly double* directBar;
    private readonly double* jacobian;

    // For each step: ε, κ, and the shock's standard deviation given ε, which is √(κ own).
    private readonly double* noise;
    private readonly double* kappa;
    private readonly double* blur;

    // The prior of the mean series' levels, as the map takes it.
    private readonly double* levelPrecision;
    private readonly double* levelShift;

    public SharedShocks(PeriodicModel model, TBand band, ParameterBlock parameters)
        : base(model)
    {
        this.band = band;
        this.parameters = parameters;
        layout = model.Layout;
        meanPriors = [.. model.Priors.Skip(layout.FirstMean)];
        sites = model.Sites;
        steps = model.Steps;
        initial = model.System.Initial;
        speciesCount = model.Panels.Count;
        hasScale = model.Observation.Scale is not null;
        hasCovariates = model.Covariates.Count > 0;
        prior = new(band, steps);
        map = new(band, steps);

        normals = arena.Take<double>(steps + band.Period);
        normalsBar = arena.Take<double>(steps + band.Period);
        directBar = arena.Take<double>(steps + band.Period);
        jacobian = arena.Take<double>(steps + band.Period);
        noise = arena.Take<double>(steps);
        kappa = arena.Take<double>(steps);
        blur = arena.Take<double>(steps);
        levelPrecision = arena.Take<double>(band.Period);
        levelShift = arena.Take<double>(band.Period);
        for (int phase = 0; phase < band.Period; phase++)
        {
            // The sites' mean level is the regional mean plus about N(0, 1/√sites).
            Prior mean = meanPriors[phase];
            levelPrecision[phase] = 1 / ((mean.Sd * mean.Sd) + (1.0 / sites));
            levelShift[phase] = levelPrecision[phase] * mean.Mean;
        }
    }

    /// <summary>The means, and then the shocks.</summary>
    public override int Dimension => band.Period + steps;

    /// <summary>
    /// The means, and each phase's summed shocks. They trade off, so the sampler learns their covariance.
    /// </summary>
    public override int DenseDimension => 2 * band.Period;

    /// <summary>A step's terms are its precision, then the slope of each lag.</summary>
    private int Width => band.Order + 1;

    protected override double* Input => (double*)prior.Input;

    protected override double* InputBar => (double*)prior.InputBar;

    /// <summary>The region and the sites follow the same equations, so a site's deviation needs no parting.</summary>
    public override void CopySeries(Span<float> byStep) => byStep.Clear();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Forward(ReadOnlySpan<double> position, ReadOnlySpan<double> siteTerms)
    {
        position[..band.Period].CopyTo(new(normals + steps, band.Period));
        Reflect(position[band.Period..], new(normals, steps));

        WriteMeanSeries(siteTerms);
        prior.Prepare();
        if (hasCovariates)
        {
            prior.WriteLinear(map.Linear);
        }

        map.Forward(prior.Band, levelPrecision, levelShift, (OneLane*)normals);
        Density ofShocks = WriteShocks();
        return WriteMeans(ofShocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Reverse(Span<double> gradient, ReadOnlySpan<double> siteTerms, Span<double> siteTermsBar)
    {
        ReverseShocks(siteTermsBar);
        ReverseMeans();
        map.Reverse((OneLane*)normalsBar, prior.BandBar);
        if (hasCovariates)
        {
            prior.ReverseLinear(map.LinearBar);
        }

        prior.Collect();
        if (hasScale)
        {
            ReverseStandIns();
        }

        if (StandIns.FollowCatchFactors)
        {
            ReverseCentres();
        }

        ReverseMeanSeries(siteTermsBar);

        for (int row = 0; row < steps + band.Period; row++)
        {
            normalsBar[row] += directBar[row];
        }

        new Span<double>(normalsBar + steps, band.Period).CopyTo(gradient);
        Reflect(new(normalsBar, steps), gradient[band.Period..]);
    }

    /// <summary>The equation of the sites' weighted mean, and its stand-ins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteMeanSeries(ReadOnlySpan<double> siteTerms)
    {
        double* value = parameters.Value;
        double* terms = prior.Terms;
        siteTerms.CopyTo(new(terms, siteTerms.Length));
        for (int k = 0; k < steps; k++)
        {
            ref readonly PooledStandIn standIn = ref StandIns[k];
            double shared = SharedSd(k);
            double sitePrecision = terms[k * Width];
            double own = standIn.PerSite / sitePrecision;
            double precision = 1 / ((shared * shared) + own);
            terms[k * Width] = precision;
            kappa[k] = shared * shared * precision;
            blur[k] = Math.Sqrt(kappa[k] * own);

            double scale = hasScale ? value[ScaleOf(k)] : 0;
            double lambda = 1 / (standIn.Floor + (standIn.Slope * scale * scale));
            map.Lambda[k] = new(lambda);
            map.H[k] = new(lambda * standIn.Centre);
        }
    }

    /// <summary>shock = κ ε + blur × normal, with the prior N(0, shared).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Density WriteShocks()
    {
        double* e = (double*)map.E;
        double log = 0;
        double factor = 1;
        double* input = Input;
        for (int k = 0; k < steps; k++)
        {
            double* terms = prior.Terms + (k * Width);
            double epsilon = e[k] - input[k];
            for (int lag = 1; lag <= band.Order; lag++)
            {
                epsilon -= terms[lag] * e[k - lag];
            }

            double shock = (kappa[k] * epsilon) + (blur[k] * normals[k]);
            noise[k] = epsilon;
            Shock[k] = shock;
            jacobian[k] = (kappa[k] * MapScale(k)) + blur[k];

            double perShared = 1 / SharedSd(k);
            log -= shock * shock * perShared * perShared / 2;
            factor *= jacobian[k] * perShared;
            if (k % StepsPerLog == StepsPerLog - 1)
            {
                log += Math.Log(factor);
                factor = 1;
            }
        }

        return new(log, factor);
    }

    /// <summary>
    /// mean = the mean series' level + normal × sd/√sites. Returns the log density of shocks and means.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WriteMeans(Density ofShocks)
    {
        (double log, double factor) = ofShocks;
        for (int phase = 0; phase < band.Period; phase++)
        {
            int row = steps + phase;
            double spread = parameters.Value[layout.SiteSpread(phase)] / Math.Sqrt(sites);
            double mean = OneLane.Sum(map.Level[phase]) + (spread * normals[row]);
            parameters.Value[layout.Mean(phase)] = mean;
            jacobian[row] = MapScale(row) + spread;
            log += meanPriors[phase].LogDensity(mean);
            factor *= jacobian[row];
        }

        return log + Math.Log(factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseShocks(Span<double> siteTermsBar)
    {
        double* value = parameters.Value;
        double* bar = parameters.Bar;
        double* e = (double*)map.E;
        double* eBar = (double*)map.EBar;
        Arena.Clear(eBar, steps);
        double* inputBar = InputBar;
        for (int k = 0; k < steps; k++)
        {
            double perShared = 1 / SharedSd(k);
            double standardShock = Shock[k] * perShared;
            double shockBar = ShockBar[k] - (standardShock * perShared);
            double mapScale = MapScale(k);
            double perJacobian = 1 / jacobian[k];

            // In ln shared, the derivative of κ is 2κ(1 − κ), and that of ln blur is 1 − κ.
            // In ln sigma they are −2κ(1 − κ) and κ.
            double throughKappa = ((shockBar * noise[k]) + (mapScale * perJacobian)) * 2 * kappa[k] * (1 - kappa[k]);
            double logBlurBar = ((shockBar * normals[k]) + perJacobian) * blur[k];
            double throughPrior = (standardShock * standardShock) - 1;
            if (k >= initial)
            {
                int shared = layout.SharedNoise(k % band.Period);
                int sigma = layout.OwnNoise(k % band.Period);
                bar[shared] += (throughPrior + throughKappa + (logBlurBar * (1 - kappa[k]))) * perShared;
                bar[sigma] += ((logBlurBar * kappa[k]) - throughKappa) / value[sigma];
            }

            map.LogScaleBar[k] = new(kappa[k] * mapScale * perJacobian);
            directBar[k] = shockBar * blur[k];

            // ε = e[k] − input − Σ slope × e[k − lag].
            double noiseBar = kappa[k] * shockBar;
            eBar[k] += noiseBar;
            inputBar[k] = -noiseBar;
            for (int lag = 1; lag <= band.Order; lag++)
            {
                eBar[k - lag] -= prior.Terms[(k * Width) + lag] * noiseBar;
                siteTermsBar[(k * Width) + lag] -= noiseBar * e[k - lag];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReverseMeans()
    {
        double rootOfSites = Math.Sqrt(sites);
        for (int phase = 0; phase < band.Period; phase++)
        {
            int row = steps + phase;
            int mean = layout.Mean(phase);
            int spread = layout.SiteSpread(phase);
            double meanBar = parameters.Bar[mean] + meanPriors[phase].Slope(parameters.Value[mean]);
            map.LevelBar[phase] = new(meanBar);
            map.LogScaleBar[row] = new(MapScale(row) / jacobian[row]);
            parameters.Bar[spread] += ((meanBar * normals[row]) + (1 / jacobian[row])) / rootOfSites;
            directBar[row] = meanBar * parameters.Value[spread] / rootOfSites;
        }
    }

    /// <summary>From λ = 1/(floor + slope × scale²) and h = λ × centre, back to the observation scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseStandIns()
    {
        for (int k = 0; k < steps; k++)
        {
            ref readonly PooledStandIn standIn = ref StandIns[k];
            int scale = ScaleOf(k);
            double lambda = OneLane.Sum(map.Lambda[k]);
            double lambdaBar = OneLane.Sum(map.LambdaBar[k] + (standIn.Centre * map.HBar[k]));
            parameters.Bar[scale] -= 2 * parameters.Value[scale] * standIn.Slope * lambda * lambda * lambdaBar;
        }
    }

    private void ReverseCentres()
    {
        for (int k = 0; k < steps; k++)
        {
            StandIns.ReverseMove(k, OneLane.Sum(map.Lambda[k] * map.HBar[k]), parameters.Bars);
        }
    }

    /// <summary>
    /// Of the mean series' noise variance, κ is shared and the rest is own. Its slopes are the sites'.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseMeanSeries(Span<double> siteTermsBar)
    {
        for (int k = initial; k < steps; k++)
        {
            int shared = layout.SharedNoise(k % band.Period);
            int sigma = layout.OwnNoise(k % band.Period);
            double logSdBar = -2 * prior.TermsBar[k * Width] * prior.Terms[k * Width];
            parameters.Bar[shared] += logSdBar * kappa[k] / parameters.Value[shared];
            parameters.Bar[sigma] += logSdBar * (1 - kappa[k]) / parameters.Value[sigma];
            for (int lag = 1; lag <= band.Order; lag++)
            {
                siteTermsBar[(k * Width) + lag] += prior.TermsBar[(k * Width) + lag];
            }
        }
    }

    /// <summary>
    /// A Householder reflection that swaps each phase's first coordinate with its normalised sum. It is its own
    /// transpose, so it serves the gradient too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reflect(ReadOnlySpan<double> from, Span<double> to)
    {
        int period = band.Period;
        for (int first = 0; first < period; first++)
        {
            int count = (from.Length - first + period - 1) / period;
            double weight = 1 / Math.Sqrt(count);
            double sum = 0;
            for (int k = first; k < from.Length; k += period)
            {
                sum += from[k];
            }

            double amount = (from[first] + (weight * sum)) / (1 + weight);
            to[first] = from[first] - (amount * (1 + weight));
            for (int k = first + period; k < from.Length; k += period)
            {
                to[k] = from[k] - (amount * weight);
            }
        }
    }

    /// <summary>The first shocks are where the region starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SharedSd(int step) =>
        step < initial ? PeriodicSystem.InitialSd : parameters.Value[layout.SharedNoise(step % band.Period)];

    /// <summary>The derivative of the mean series' state, or level, in its own normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MapScale(int row) => OneLane.Sum(map.Scale(row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ScaleOf(int step) => layout.Scale(step % speciesCount);

    /// <summary>exp(Log) × Factor.</summary>
    private readonly record struct Density(double Log, double Factor);
}
