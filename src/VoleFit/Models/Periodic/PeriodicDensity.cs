using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Models.Observations;

namespace VoleFit.Models.Periodic;

/// <summary>
/// The posterior of a <see cref="PeriodicModel"/> in whitened coordinates: the parameters, then the region's
/// standard normals, then each block of sites'. Lanes beyond the last site hold untrapped sites, which integrate to one.
/// </summary>
internal sealed unsafe class PeriodicDensity<T, TBand> : ITarget
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    private readonly Arena arena = new();
    private readonly PeriodicModel model;
    private readonly TBand band;
    private readonly Coefficient[] coefficients;
    private readonly ParameterBlock parameters;
    private readonly Autoregression<T, TBand> prior;
    private readonly BandedGaussian<T, TBand> map;
    private readonly CellLikelihood<T>[] blocks;
    private readonly RegionalSeries<TBand>? region;
    private readonly CovariateInputs? covariates;
    private readonly int steps, initial, firstLatent, firstSite, blockLength;
    private readonly T* states, shockBar;
    private readonly double* levelPrecision, levelShift;
    private readonly double[] sumParameters, sumLevels;
    private int learnt;

    public PeriodicDensity(PeriodicModel model, TBand band)
    {
        (this.model, this.band, steps, initial) = (model, band, model.Steps, model.System.Initial);
        coefficients = [.. model.System.Coefficients];
        parameters = new(model.Priors.Take(model.Mean), band.Period);
        (prior, map, blockLength) = (new(band, steps), new(band, steps), steps + band.Period);
        int species = model.Panels.Count;
        Cell[] blank = [.. model.Panels.Select(panel => new Cell(0, 0, panel.Limit, panel.Offset))];
        Cell CellAt(int site, int k) => site >= model.Sites ? Cell.Untrapped : blank[k % species] with
        {
            Value = model.Panels[k % species].Values[((site * steps) + k) / species],
            Effort = model.Panels[k % species].Efforts[((site * steps) + k) / species],
        };
        blocks = [.. Enumerable.Range(0, (model.Sites + T.Count - 1) / T.Count)
            .Select(b => new CellLikelihood<T>(model.Observation, steps, species, (k, lane) => CellAt((b * T.Count) + lane, k)))];
        region = model.ManySites ? new(model, band, parameters) : null;
        DenseDimension = parameters.Count + (region?.DenseDimension ?? 0);
        covariates = model.Covariates.Count == 0 ? null : new(model.Covariates, [.. Enumerable.Range(0, model.Sites * steps).Select(cell => cell % steps < initial ? (int?)null : cell)]);
        firstLatent = parameters.Count + (region?.Dimension ?? 0);
        firstSite = (firstLatent + (covariates?.Latents ?? 0) + 7) / 8 * 8;
        Dimension = firstSite + (blocks.Length * blockLength * T.Count);
        states = arena.Take<T>(blocks.Length * blockLength);
        shockBar = arena.Take<T>(steps);
        levelPrecision = arena.Take<double>(band.Period);
        levelShift = arena.Take<double>(band.Period);
        (sumParameters, sumLevels) = (new double[parameters.Count], new double[model.Sites * band.Period]);
        region?.Pool(StandIn, [.. Enumerable.Repeat(0.5, parameters.Count)], null);
    }

    public int Dimension { get; }

    public int DenseDimension { get; }

    public void Start(Span<double> position, Span<double> scale, RandomStream random)
    {
        random.FillNormal(position);
        scale.Fill(1);
        for (int j = 0; j < parameters.Count; j++)
        {
            double guess = j < coefficients.Length ? coefficients[j].StartingSlope - coefficients[j].Base : j < model.Sigma ? 0 : 0.55;
            parameters.Start(j, guess, 0.3, position, scale, random);
        }
    }

    public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
    {
        fixed (double* at = position, slope = gradient)
        {
            return Evaluate(at, slope);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Evaluate(double* position, double* gradient)
    {
        int m = band.Period, width = band.Order + 1;
        double* value = parameters.Value, bar = parameters.Bar;
        double total = parameters.Forward(position) + WriteTerms();
        for (int i = firstLatent; i < firstSite; i++)
        {
            total -= position[i] * position[i] / 2;
            gradient[i] = -position[i];
        }

        covariates?.Forward(new(value + model.Effects, model.Covariates.Count), new(position + firstLatent, covariates.Latents));
        if (region is not null)
        {
            PoolInputs(region);
            total += region.Forward(position + parameters.Count, prior.Terms);
            for (int k = initial; k < steps; k++)
            {
                prior.Input[k] = T.Of(region.Shock[k]);
            }

            prior.WriteLinear(map.Linear);
            Arena.Clear(shockBar, steps);
        }

        for (int i = 0; i < m; i++)
        {
            (double mean, double sd) = LevelPrior(i);
            (levelPrecision[i], levelShift[i]) = (1 / (sd * sd), mean / (sd * sd));
        }

        for (int b = 0; b < blocks.Length; b++)
        {
            total += EvaluateBlock(b, (T*)(position + firstSite) + (b * blockLength), (T*)(gradient + firstSite) + (b * blockLength));
        }

        prior.Collect();
        for (int k = initial; k < steps; k++)
        {
            bar[model.Sigma + (k % m)] -= 2 * prior.TermsBar[k * width] * prior.Terms[k * width] / value[model.Sigma + (k % m)];
            if (region is not null)
            {
                region.ShockBar[k] = T.Sum(shockBar[k]);
            }
        }

        region?.Reverse(gradient + parameters.Count, prior.TermsBar);
        for (int cell = 0; covariates is not null && region is not null && cell < model.Sites * steps; cell++)
        {
            covariates.Bar[cell] += region.InputBar[cell % steps] / model.Sites;
        }

        covariates?.Reverse(new(value + model.Effects, model.Covariates.Count), new(position + firstLatent, covariates.Latents), new(bar + model.Effects, model.Covariates.Count), new(gradient + firstLatent, covariates.Latents));
        for (int j = 0; j < coefficients.Length; j++)
        {
            for (int k = FirstStep(coefficients[j].Phase); k < steps; k += m)
            {
                bar[j] += prior.TermsBar[(k * width) + coefficients[j].Lag];
            }
        }

        parameters.Reverse(gradient);
        return total;
    }

    public void Learn()
    {
        learnt++;
        for (int b = 0; b < blocks.Length; b++)
        {
            blocks[b].Learn(states + (b * blockLength), parameters.Value + model.Scale);
        }

        for (int j = 0; j < sumParameters.Length; j++)
        {
            sumParameters[j] += parameters.Value[j];
        }

        for (int i = 0; i < sumLevels.Length; i++)
        {
            sumLevels[i] += State(i / band.Period, steps + (i % band.Period));
        }
    }

    public void Renew()
    {
        Array.ForEach(blocks, block => block.Renew());
        region?.Pool(StandIn, [.. sumParameters.Select(sum => sum / learnt)], [.. sumLevels.Select(sum => sum / learnt)]);
        Array.Clear(sumParameters);
        Array.Clear(sumLevels);
        learnt = 0;
    }

    public double[] Parameters()
    {
        for (int i = 0; region is null && i < band.Period; i++)
        {
            parameters.Value[model.Mean + i] = State(0, steps + i);
        }

        return model.Complete(new(parameters.Value, parameters.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] States()
    {
        int sites = model.Sites;
        var all = new float[sites * (blockLength + (covariates is null ? 0 : steps))];
        for (int cell = 0; covariates is not null && cell < sites * steps; cell++)
        {
            all[(sites * blockLength) + cell] = (float)covariates.Value[cell];
        }

        for (int site = 0; site < sites; site++)
        {
            for (int k = 0; k < blockLength; k++)
            {
                all[k < steps ? (site * steps) + k : (sites * steps) + (site * band.Period) + k - steps] = (float)State(site, k);
            }
        }

        return all;
    }

    private double State(int site, int k) => ((double*)(states + (site / T.Count * blockLength) + k))[site % T.Count];

    private (double Weight, double Pull, double Floor) StandIn(int site, int k) => blocks[site / T.Count].StandIn(k, site % T.Count);

    private int FirstStep(int phase) => initial + ((((phase - initial) % band.Period) + band.Period) % band.Period);

    private (double Mean, double Sd) LevelPrior(int i) => region is null
        ? (model.Priors[model.Mean + i].Mean, model.Priors[model.Mean + i].Sd)
        : (parameters.Value[model.Mean + i], parameters.Value[model.Spread + i]);

    private void PoolInputs(RegionalSeries<TBand> shared)
    {
        for (int cell = 0; covariates is not null && cell < model.Sites * steps; cell++)
        {
            shared.Input[cell % steps] = (cell < steps ? 0 : shared.Input[cell % steps]) + (covariates.Value[cell] / model.Sites);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteInputs(int b, CovariateInputs inputs)
    {
        for (int k = initial; k < steps; k++)
        {
            prior.Input[k] = T.Of(region is null ? 0 : region.Shock[k]);
            for (int lane = 0, site = b * T.Count; lane < T.Count && site < model.Sites; lane++, site++)
            {
                ((double*)(prior.Input + k))[lane] += inputs.Value[(site * steps) + k];
            }
        }

        prior.WriteLinear(map.Linear);
    }

    /// <summary>Fills in each step's equation, and returns the normalising terms of the sites' own noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WriteTerms()
    {
        int m = band.Period, width = band.Order + 1;
        double total = 0;
        for (int k = 0; k < initial; k++)
        {
            prior.Terms[k * width] = 1 / (PeriodicSystem.InitialSd * PeriodicSystem.InitialSd);
        }

        for (int phase = 0; phase < m; phase++)
        {
            double sigma = parameters.Value[model.Sigma + phase], precision = 1 / (sigma * sigma), cells = 0;
            for (int k = FirstStep(phase); k < steps; k += m)
            {
                prior.Terms[k * width] = precision;
                cells += blocks.Length * T.Count;
            }

            total -= cells * Math.Log(sigma);
            parameters.Bar[model.Sigma + phase] -= cells / sigma;
        }

        for (int j = 0; j < coefficients.Length; j++)
        {
            for (int k = FirstStep(coefficients[j].Phase); k < steps; k += m)
            {
                prior.Terms[(k * width) + coefficients[j].Lag] = coefficients[j].Base + parameters.Value[j];
            }
        }

        prior.Prepare();
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double EvaluateBlock(int b, T* u, T* uBar)
    {
        int m = band.Period;
        CellLikelihood<T> cells = blocks[b];
        double* scale = parameters.Value + model.Scale, bar = parameters.Bar;
        T* z = states + (b * blockLength);
        if (covariates is not null)
        {
            WriteInputs(b, covariates);
        }

        cells.Move(scale, bar + model.Scale);
        map.Ceilings = cells.Ceilings;
        map.Lambda = cells.Lambda;
        map.H = cells.H;
        map.Forward(prior.Band, levelPrecision, levelShift, u);
        for (int i = 0; i < m; i++)
        {
            T level = z[steps + i] = map.Level[i];
            for (int k = i; k < steps; k += m)
            {
                z[k] = level + map.E[k];
            }
        }

        double total = map.LogJacobian() + cells.LogDensity(z, scale, map.EBar, bar + model.Scale);
        for (int i = 0; i < m; i++)
        {
            (double mean, double sd) = LevelPrior(i);
            T gap = map.Level[i] - T.Of(mean), levelBar = -levelPrecision[i] * gap;
            double squares = levelPrecision[i] * T.Sum(gap * gap);
            total -= (squares / 2) + (T.Count * Math.Log(sd));
            if (region is not null)
            {
                bar[model.Mean + i] -= T.Sum(levelBar);
                bar[model.Spread + i] += (squares - T.Count) / sd;
            }

            for (int k = i; k < steps; k += m)
            {
                levelBar += map.EBar[k];
            }

            map.LevelBar[i] = levelBar;
        }

        total += prior.LogDensity(map.E, map.EBar);
        map.Reverse(uBar, prior.BandBar);
        cells.ReverseMove(scale, map.LambdaBar, map.HBar, bar + model.Scale);
        if (region is not null || covariates is not null)
        {
            prior.ReverseLinear(map.LinearBar);
        }

        for (int lane = 0; covariates is not null && lane < Math.Min(T.Count, model.Sites - (b * T.Count)); lane++)
        {
            for (int k = initial; k < steps; k++)
            {
                covariates.Bar[(((b * T.Count) + lane) * steps) + k] += ((double*)(prior.InputBar + k))[lane];
            }
        }

        if (region is not null)
        {
            for (int k = initial; k < steps; k++)
            {
                shockBar[k] += prior.InputBar[k];
            }

            for (int i = 0; i < m; i++)
            {
                double shiftBar = T.Sum(map.LevelShiftBar(i)), precisionBar = T.Sum(map.LevelPrecisionBar(i));
                bar[model.Mean + i] += shiftBar * levelPrecision[i];
                bar[model.Spread + i] -= 2 * ((shiftBar * levelShift[i]) + (precisionBar * levelPrecision[i])) / parameters.Value[model.Spread + i];
            }
        }

        return total;
    }
}
