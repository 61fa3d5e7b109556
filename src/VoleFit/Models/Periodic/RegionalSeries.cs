using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// Whitens a regional series R that has dynamics of its own. Its stand-ins are the sites' pooled ones, with the sites'
/// mean departure taken as further white noise. A site's deviation is e = R + L, and L follows the sites' equation. So
/// e follows it too, with the shock R[k] − Σ local slope × R[k − lag].
/// </summary>
internal sealed unsafe class RegionalSeries<TBand> : Region
    where TBand : struct, IBand
{
    private readonly Arena arena = new();
    private readonly PeriodicLayout layout;
    private readonly TBand band;
    private readonly ParameterBlock parameters;
    private readonly StepEquations<OneLane, TBand> equations;
    private readonly BandedGaussian<OneLane, TBand> map;
    private readonly RegionalMean[] means;
    private readonly double rootOfSites;
    private readonly int steps;
    private readonly int initial;
    private readonly int localOrder;
    private readonly bool hasScale;
    private readonly bool hasCovariates;

    // As the map takes them: a normal for each step and then each level, and each level's prior.
    private readonly double* normals;
    private readonly double* normalsBar;
    private readonly double* levelPrecision;
    private readonly double* levelShift;

    public RegionalSeries(PeriodicModel model, TBand band, ParameterBlock parameters)
        : base(model)
    {
        this.band = band;
        this.parameters = parameters;
        layout = model.Layout;
        rootOfSites = Math.Sqrt(model.Sites);
        steps = model.Steps;
        initial = model.System.Initial;
        localOrder = layout.Sites.Order;
        hasScale = model.Observation.Scale is not null;
        hasCovariates = model.Covariates.Count > 0;
        equations = new(model, layout.Region, band, parameters, lanes: 1);
        map = new(band, steps);
        means = [.. model.Priors.Skip(layout.FirstMean).Select(prior => new RegionalMean(prior))];

        normals = arena.Take<double>(steps + band.Period);
        normalsBar = arena.Take<double>(steps + band.Period);
        levelPrecision = arena.Take<double>(band.Period);
        levelShift = arena.Take<double>(band.Period);
    }

    /// <summary>The levels, their offsets from the means, and then the steps.</summary>
    public override int Dimension => DenseDimension + steps;

    public override int DenseDimension => 2 * band.Period;

    protected override double* Input => (double*)equations.Prior.Input;

    protected override double* InputBar => (double*)equations.Prior.InputBar;

    private double* Series => (double*)map.E;

    private double* SeriesBar => (double*)map.EBar;

    private double* Lambda => (double*)map.Lambda;

    /// <summary>The sites' terms for a step are its precision, then the slope of each lag.</summary>
    private int SiteWidth => localOrder + 1;

    public override void CopySeries(Span<float> byStep)
    {
        for (int k = 0; k < steps; k++)
        {
            byStep[k] = (float)Series[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Forward(ReadOnlySpan<double> position, ReadOnlySpan<double> siteTerms)
    {
        position[..band.Period].CopyTo(new(normals + steps, band.Period));
        position[(2 * band.Period)..].CopyTo(new(normals, steps));

        double total = equations.Forward();
        if (hasCovariates)
        {
            equations.Prior.WriteLinear(map.Linear);
        }

        WriteStandIns(siteTerms);
        WriteLevelPriors();
        map.Forward(equations.Prior.Band, levelPrecision, levelShift, (OneLane*)normals);
        WriteShocks(siteTerms);

        Arena.Clear(SeriesBar, steps);
        total += map.LogJacobian();
        total += equations.Prior.LogDensity(map.E, map.EBar);
        return total + WriteMeans(offsetNormals: position.Slice(band.Period, band.Period));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Reverse(Span<double> gradient, ReadOnlySpan<double> siteTerms, Span<double> siteTermsBar)
    {
        ReverseShocks(siteTerms, siteTermsBar);
        ReverseMeans(offsetNormalsBar: gradient.Slice(band.Period, band.Period));
        map.Reverse((OneLane*)normalsBar, equations.Prior.BandBar);
        ReverseLevelPriors();
        ReverseStandIns();
        if (StandIns.FollowCatchFactors)
        {
            ReverseCentres();
        }

        if (hasCovariates)
        {
            equations.Prior.ReverseLinear(map.LinearBar);
        }

        equations.ReverseNoises();
        equations.ReverseCoefficients();
        new Span<double>(normalsBar + steps, band.Period).CopyTo(gradient);
        new Span<double>(normalsBar, steps).CopyTo(gradient[(2 * band.Period)..]);
    }

    /// <summary>λ = 1/(the variance of the pooled observation + that of the sites' mean departure).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteStandIns(ReadOnlySpan<double> siteTerms)
    {
        double scale = hasScale ? parameters.Value[layout.FirstScale] : 0;
        for (int k = 0; k < steps; k++)
        {
            ref readonly PooledStandIn standIn = ref StandIns[k];
            double ofDeparture = standIn.PerSite / siteTerms[k * SiteWidth];
            double lambda = 1 / (standIn.Floor + (standIn.Slope * scale * scale) + ofDeparture);
            map.Lambda[k] = new(lambda);
            map.H[k] = new(lambda * standIn.Centre);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteLevelPriors()
    {
        for (int phase = 0; phase < band.Period; phase++)
        {
            RegionalMean mean = means[phase];
            mean.Prepare(parameters.Value[layout.SiteSpread(phase)] / rootOfSites);
            levelPrecision[phase] = mean.LevelPrecision;
            levelShift[phase] = mean.LevelShift;
        }
    }

    /// <summary>
    /// The covariates' mean over the sites acts on R, and only a site's difference from that mean on L. Each site adds
    /// its whole input, so the mean is taken off here.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteShocks(ReadOnlySpan<double> siteTerms)
    {
        double* series = Series;
        double* input = Input;
        for (int k = 0; k < steps; k++)
        {
            double shock = series[k] - input[k];
            for (int lag = 1; lag <= localOrder; lag++)
            {
                shock -= siteTerms[(k * SiteWidth) + lag] * series[k - lag];
            }

            Shock[k] = shock;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WriteMeans(ReadOnlySpan<double> offsetNormals)
    {
        double total = 0;
        for (int phase = 0; phase < band.Period; phase++)
        {
            double precision = 0;
            double pull = 0;
            for (int k = phase; k < steps; k += band.Period)
            {
                precision += Lambda[k];
                pull += Lambda[k] * Gap(k, phase);
            }

            RegionalMean mean = means[phase];
            total += mean.Forward(OneLane.Sum(map.Level[phase]), offsetNormals[phase], precision, pull);
            parameters.Value[layout.Mean(phase)] = mean.Mean;
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseShocks(ReadOnlySpan<double> siteTerms, Span<double> siteTermsBar)
    {
        double* series = Series;
        double* seriesBar = SeriesBar;
        double* inputBar = InputBar;
        for (int k = 0; k < steps; k++)
        {
            double shockBar = ShockBar[k];
            seriesBar[k] += shockBar;
            inputBar[k] -= shockBar;
            for (int lag = 1; lag <= localOrder; lag++)
            {
                int term = (k * SiteWidth) + lag;
                seriesBar[k - lag] -= siteTerms[term] * shockBar;
                siteTermsBar[term] -= series[k - lag] * shockBar;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseMeans(Span<double> offsetNormalsBar)
    {
        for (int phase = 0; phase < band.Period; phase++)
        {
            RegionalMean mean = means[phase];
            (double levelBar, double normalBar, double spreadBar) = mean.Reverse(parameters.Bar[layout.Mean(phase)]);
            map.LevelBar[phase] = new(levelBar);
            offsetNormalsBar[phase] = normalBar;
            parameters.Bar[layout.SiteSpread(phase)] += spreadBar / rootOfSites;

            double pullBar = mean.PullBar;
            for (int k = phase; k < steps; k += band.Period)
            {
                SeriesBar[k] -= pullBar * Lambda[k];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReverseLevelPriors()
    {
        for (int phase = 0; phase < band.Period; phase++)
        {
            double precisionBar = OneLane.Sum(map.LevelPrecisionBar(phase));
            double shiftBar = OneLane.Sum(map.LevelShiftBar(phase));
            double spreadBar = means[phase].ReversePrepare(precisionBar, shiftBar);
            parameters.Bar[layout.SiteSpread(phase)] += spreadBar / rootOfSites;
        }
    }

    /// <summary>Each λ shaped the map and its level's q. Back to the sites' noise and the observation scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseStandIns()
    {
        double scaleSquaredBar = 0;
        for (int phase = 0; phase < band.Period; phase++)
        {
            double precisionBar = means[phase].PrecisionBar;
            double pullBar = means[phase].PullBar;
            double noiseSquaredBar = 0;
            for (int k = phase; k < steps; k += band.Period)
            {
                ref readonly PooledStandIn standIn = ref StandIns[k];
                double throughMap = OneLane.Sum(map.LambdaBar[k] + (standIn.Centre * map.HBar[k]));
                double throughQ = precisionBar + (pullBar * Gap(k, phase));
                double varianceBar = -Lambda[k] * Lambda[k] * (throughMap + throughQ);
                scaleSquaredBar += varianceBar * standIn.Slope;
                noiseSquaredBar += k < initial ? 0 : varianceBar * standIn.PerSite;
            }

            int sigma = layout.OwnNoise(phase);
            parameters.Bar[sigma] += 2 * parameters.Value[sigma] * noiseSquaredBar;
        }

        if (hasScale)
        {
            parameters.Bar[layout.FirstScale] += 2 * parameters.Value[layout.FirstScale] * scaleSquaredBar;
        }
    }

    /// <summary>Each centre, too, shaped the map and its level's q.</summary>
    private void ReverseCentres()
    {
        for (int k = 0; k < steps; k++)
        {
            double pullBar = OneLane.Sum(map.HBar[k]) + means[k % band.Period].PullBar;
            StandIns.ReverseMove(k, Lambda[k] * pullBar, parameters.Bars);
        }
    }

    /// <summary>How far a step's stand-in lies above the region.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Gap(int k, int phase) => StandIns[k].Centre - Series[k] - OneLane.Sum(map.Level[phase]);
}
