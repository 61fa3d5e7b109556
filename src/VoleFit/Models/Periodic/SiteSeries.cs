using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Observations;

namespace VoleFit.Models.Periodic;

/// <summary>
/// Whitens each site's log abundance, z[k] = level[phase] + e[k], and gives its density. A level is the site's mean for
/// a phase. A block is as many sites as a vector has lanes. Lanes beyond the last site hold untrapped sites, which
/// integrate to one.
/// </summary>
internal sealed unsafe class SiteSeries<T, TBand>
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    private readonly Arena arena = new();
    private readonly PeriodicLayout layout;
    private readonly TBand band;
    private readonly ParameterBlock parameters;
    private readonly Prior[] meanPriors;
    private readonly Autoregression<T, TBand> prior;
    private readonly BandedGaussian<T, TBand> map;
    private readonly CellLikelihood<T>[] blocks;
    private readonly Region? region;
    private readonly CovariateInputs? covariates;
    private readonly int sites;
    private readonly int steps;
    private readonly int initial;

    /// <summary>
    /// A block has a vector for each step and then each level, both in its normals and in its states.
    /// </summary>
    private readonly int blockLength;

    private readonly T* states;

    /// <summary>For each step, summed over the blocks.</summary>
    private readonly T* shockBar;

    // Each level's prior, as the map takes it: 1/sd², and mean/sd².
    private readonly double* levelPrecision;
    private readonly double* levelShift;

    public SiteSeries(
        PeriodicModel model,
        TBand band,
        ParameterBlock parameters,
        Autoregression<T, TBand> prior,
        Region? region,
        CovariateInputs? covariates
    )
    {
        this.band = band;
        this.parameters = parameters;
        this.prior = prior;
        this.region = region;
        this.covariates = covariates;
        layout = model.Layout;
        meanPriors = [.. model.Priors.Skip(layout.FirstMean)];
        sites = model.Sites;
        steps = model.Steps;
        initial = model.System.Initial;
        blockLength = steps + band.Period;

        map = new(band, steps);
        blocks = LikelihoodsOf(model);
        if (layout.CatchFactorCount > 0)
        {
            ShiftByCatchFactors(model);
        }

        states = arena.Take<T>(blocks.Length * blockLength);
        shockBar = arena.Take<T>(steps);
        levelPrecision = arena.Take<double>(band.Period);
        levelShift = arena.Take<double>(band.Period);
    }

    public int Dimension => blocks.Length * blockLength * T.Count;

    public static int BlocksFor(int sites) => (sites + T.Count - 1) / T.Count;

    /// <summary>At the last point evaluated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyLogAbundance(int site, Span<float> byStep)
    {
        (int block, int lane) = Math.DivRem(site, T.Count);
        T* z = StatesOf(block);
        for (int k = 0; k < byStep.Length; k++)
        {
            byStep[k] = (float)Lane(z + k, lane);
        }
    }

    /// <summary>At the last point evaluated.</summary>
    public double Mean(int site, int phase) => Lane(StatesOf(site / T.Count) + steps + phase, site % T.Count);

    public StandIn StandIn(int site, int step) => blocks[site / T.Count].StandIn(step, site % T.Count);

    /// <summary>
    /// Adds the sites' log density to the total, and sets its gradient in their normals. It leaves its derivatives in
    /// the parameters, the prior's terms, the region's shocks and the covariates' inputs with each of those.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<double> position, Span<double> gradient, ref double total)
    {
        WriteLevelPriors();
        if (region is not null)
        {
            WriteShocks(region);
            prior.WriteLinear(map.Linear);
            Arena.Clear(shockBar, steps);
        }

        fixed (double* normals = position)
        fixed (double* normalsBar = gradient)
        {
            for (int block = 0; block < blocks.Length; block++)
            {
                int first = block * blockLength;
                total += EvaluateBlock(block, (T*)normals + first, (T*)normalsBar + first);
            }
        }

        if (region is not null)
        {
            for (int k = 0; k < steps; k++)
            {
                region.ShockBar[k] = T.Sum(shockBar[k]);
            }
        }
    }

    public void Learn()
    {
        for (int block = 0; block < blocks.Length; block++)
        {
            blocks[block].Learn(StatesOf(block), parameters.Value + layout.FirstScale);
        }
    }

    public void Renew()
    {
        foreach (CellLikelihood<T> block in blocks)
        {
            block.Renew();
        }
    }

    private static CellLikelihood<T>[] LikelihoodsOf(PeriodicModel model)
    {
        int speciesCount = model.Panels.Count;

        // A panel's limit and offset each take a pass over it, so they are found once.
        Cell[] blanks = [.. model.Panels.Select(panel => new Cell(0, 0, panel.Limit, panel.Offset))];

        Cell CellAt(int site, int step)
        {
            if (site >= model.Sites)
            {
                return Cell.Untrapped;
            }

            (int census, int species) = Math.DivRem(step, speciesCount);
            Panel panel = model.Panels[species];
            int cell = (site * panel.Censuses) + census;
            return blanks[species] with { Value = panel.Values[cell], Effort = panel.Efforts[cell] };
        }

        CellLikelihood<T> Likelihood(int block) =>
            new(model.Observation, model.Steps, speciesCount, (step, lane) => CellAt((block * T.Count) + lane, step));

        return [.. Enumerable.Range(0, BlocksFor(model.Sites)).Select(Likelihood)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Lane(T* vector, int lane) => ref ((double*)vector)[lane];

    private void ShiftByCatchFactors(PeriodicModel model)
    {
        foreach ((int block, CellLikelihood<T> cells) in blocks.Index())
        {
            cells.ShiftBy((step, lane) => model.CatchFactorAt((block * T.Count) + lane, step), parameters.Pointers);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double EvaluateBlock(int block, T* normals, T* normalsBar)
    {
        CellLikelihood<T> cells = blocks[block];
        double* scale = parameters.Value + layout.FirstScale;
        double* scaleBar = parameters.Bar + layout.FirstScale;
        T* z = StatesOf(block);
        if (covariates is not null)
        {
            WriteInputs(block, covariates);
        }

        // Map the normals through the Gaussian that is the prior times the cells' stand-ins.
        cells.Move(scale, scaleBar);
        map.Ceilings = cells.Ceilings;
        map.Lambda = cells.Lambda;
        map.H = cells.H;
        map.Forward(prior.Band, levelPrecision, levelShift, normals);
        WriteStates(z);

        // The true density there: Jacobian × likelihood × the levels' prior × the deviations' prior.
        double total = map.LogJacobian();
        total += cells.LogDensity(z, scale, map.EBar, scaleBar);
        for (int phase = 0; phase < band.Period; phase++)
        {
            total += LogPriorOfLevel(phase);
        }

        total += prior.LogDensity(map.E, map.EBar);

        // Back through the map, to the normals and to all that shaped it.
        map.Reverse(normalsBar, prior.BandBar);
        cells.ReverseMove(scale, map.LambdaBar, map.HBar, scaleBar);
        ReverseInputs(block);
        if (region is not null)
        {
            ReverseLevelPriors();
        }

        return total;
    }

    /// <summary>
    /// Many sites have levels about the region's means. A lone site's levels are the means themselves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Mean, double Sd) LevelPrior(int phase)
    {
        if (region is null)
        {
            return (meanPriors[phase].Mean, meanPriors[phase].Sd);
        }

        return (parameters.Value[layout.Mean(phase)], parameters.Value[layout.SiteSpread(phase)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteLevelPriors()
    {
        for (int phase = 0; phase < band.Period; phase++)
        {
            (double mean, double sd) = LevelPrior(phase);
            levelPrecision[phase] = 1 / (sd * sd);
            levelShift[phase] = mean / (sd * sd);
        }
    }

    /// <summary>The region's shock is an input to every site's step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteShocks(Region shared)
    {
        for (int k = 0; k < steps; k++)
        {
            prior.Input[k] = T.Of(shared.Shock[k]);
        }
    }

    /// <summary>With covariates each block has inputs of its own: the shock, plus what they add at each site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteInputs(int block, CovariateInputs inputs)
    {
        int firstSite = block * T.Count;
        int lanes = Math.Min(T.Count, sites - firstSite);
        for (int k = 0; k < steps; k++)
        {
            prior.Input[k] = T.Of(region is null ? 0 : region.Shock[k]);
            for (int lane = 0; lane < lanes; lane++)
            {
                Lane(prior.Input + k, lane) += inputs.Value[((firstSite + lane) * steps) + k];
            }
        }

        prior.WriteLinear(map.Linear);
    }

    /// <summary>z[k] = level + e[k], and then the levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteStates(T* z)
    {
        for (int phase = 0; phase < band.Period; phase++)
        {
            T level = map.Level[phase];
            z[steps + phase] = level;
            for (int k = phase; k < steps; k += band.Period)
            {
                z[k] = level + map.E[k];
            }
        }
    }

    /// <summary>
    /// Also sets the level's derivative: its prior's, plus the likelihood's in each z of its phase. So it must run
    /// while the map's EBar holds only the likelihood's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogPriorOfLevel(int phase)
    {
        (double mean, double sd) = LevelPrior(phase);
        T gap = map.Level[phase] - T.Of(mean);
        T levelBar = -levelPrecision[phase] * gap;
        double squares = levelPrecision[phase] * T.Sum(gap * gap);
        if (region is not null)
        {
            parameters.Bar[layout.Mean(phase)] -= T.Sum(levelBar);
            parameters.Bar[layout.SiteSpread(phase)] += (squares - T.Count) / sd;
        }

        for (int k = phase; k < steps; k += band.Period)
        {
            levelBar += map.EBar[k];
        }

        map.LevelBar[phase] = levelBar;
        return -((squares / 2) + (T.Count * Math.Log(sd)));
    }

    /// <summary>An input is a sum, so the shock and the covariates each take its whole derivative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseInputs(int block)
    {
        if (region is null && covariates is null)
        {
            return;
        }

        prior.ReverseLinear(map.LinearBar);
        if (covariates is not null)
        {
            int firstSite = block * T.Count;
            int lanes = Math.Min(T.Count, sites - firstSite);
            for (int lane = 0; lane < lanes; lane++)
            {
                for (int k = initial; k < steps; k++)
                {
                    covariates.Bar[((firstSite + lane) * steps) + k] += Lane(prior.InputBar + k, lane);
                }
            }
        }

        if (region is not null)
        {
            for (int k = 0; k < steps; k++)
            {
                shockBar[k] += prior.InputBar[k];
            }
        }
    }

    /// <summary>The map depends on the levels' prior too, through precision = 1/sd² and shift = mean/sd².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseLevelPriors()
    {
        for (int phase = 0; phase < band.Period; phase++)
        {
            double shiftBar = T.Sum(map.LevelShiftBar(phase));
            double precisionBar = T.Sum(map.LevelPrecisionBar(phase));
            double logPrecisionBar = (shiftBar * levelShift[phase]) + (precisionBar * levelPrecision[phase]);
            int spread = layout.SiteSpread(phase);
            parameters.Bar[layout.Mean(phase)] += shiftBar * levelPrecision[phase];
            parameters.Bar[spread] -= 2 * logPrecisionBar / parameters.Value[spread];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T* StatesOf(int block) => states + (block * blockLength);
}
