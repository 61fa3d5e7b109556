using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// Whitens what the sites share: each step's common shock, and the regional means. The sites' weighted mean follows
/// their own equation with the noise variance shared² + own, where own = sigma²/(effective sites). That series is
/// whitened first. Given its noise ε, the shock is near N(κ ε, κ own) with κ = shared²/(shared² + own).
/// The map is triangular, so the posterior is exact however rough these steps are.
/// </summary>
internal sealed unsafe class RegionalSeries<TBand>
    where TBand : struct, IBand
{
    private readonly Arena arena = new();
    private readonly PeriodicModel model;
    private readonly TBand band;
    private readonly ParameterBlock parameters;
    private readonly Autoregression<OneLane, TBand> prior;
    private readonly BandedGaussian<OneLane, TBand> map;
    private readonly int steps, initial, species;
    private readonly bool scaled;
    private readonly double* u, uBar, direct, noise, kappa, blur, jacobian, levelPrecision, levelShift;

    // The pooled stand-in: an observation `pooled` with variance floor + slope × scale², and 1/(effective sites).
    private readonly double* pooled, floor, slope, perSite;

    public RegionalSeries(PeriodicModel model, TBand band, ParameterBlock parameters)
    {
        (this.model, this.band, this.parameters, steps, initial) = (model, band, parameters, model.Steps, model.System.Initial);
        species = model.Panels.Count;
        (prior, map, scaled) = (new(band, steps), new(band, steps), model.Observation.ScaleName is not null);
        double* Take() => arena.Take<double>(steps + band.Period);
        u = Take();
        uBar = Take();
        direct = Take();
        noise = Take();
        kappa = Take();
        blur = Take();
        jacobian = Take();
        levelPrecision = Take();
        levelShift = Take();
        pooled = Take();
        floor = Take();
        slope = Take();
        perSite = Take();
        Shock = Take();
        ShockBar = Take();
        for (int i = 0; i < band.Period; i++)
        {
            Prior mean = model.Priors[model.Mean + i];
            levelPrecision[i] = 1 / ((mean.Sd * mean.Sd) + (1.0 / model.Sites));
            levelShift[i] = levelPrecision[i] * mean.Mean;
        }
    }

    public int Dimension => band.Period + steps - initial;

    /// <summary>The means, and each phase's summed shocks. They trade off, so the sampler learns their covariance.</summary>
    public int DenseDimension => 2 * band.Period;

    public double* Shock { get; }

    public double* ShockBar { get; }

    /// <summary>The sites' mean input from covariates.</summary>
    public double* Input => (double*)prior.Input;

    public double* InputBar => (double*)prior.InputBar;

    /// <summary>Pools the sites' stand-ins.</summary>
    /// <param name="standIn">Of a site at a step.</param>
    /// <param name="typical">Typical values of the parameters.</param>
    /// <param name="levels">Each site's typical means, or null to guess them from the stand-ins.</param>
    public void Pool(Func<int, int, (double Weight, double Pull, double Floor)> standIn, double[] typical, double[]? levels)
    {
        int m = band.Period, sites = model.Sites;
        levels ??= [.. Enumerable.Range(0, sites * m).Select(i => Stats.KnownMean([.. Enumerable.Range(0, steps)
            .Where(k => k % m == i % m).Select(k => standIn(i / m, k)).Select(cell => cell.Pull / cell.Weight)]))];
        double[] middle = [.. Enumerable.Range(0, m).Select(i => Stats.KnownMean([.. Enumerable.Range(0, sites).Select(site => levels[(site * m) + i])]))];
        for (int k = 0; k < steps; k++)
        {
            double own = Math.Pow(k < initial ? PeriodicSystem.InitialSd : typical[model.Sigma + (k % m)], 2);
            double variance = scaled ? Math.Pow(typical[Scale(k)], 2) : 0, total = 0, sum = 0, squares = 0, floors = 0, slopes = 0;
            for (int site = 0; site < sites; site++)
            {
                (double weight, double pull, double least) = standIn(site, k);
                if (weight > 1e-12)
                {
                    double share = weight / (least + variance + (weight * own));
                    total += share;
                    sum += share * ((pull / weight) - levels[(site * m) + (k % m)] + middle[k % m]);
                    squares += share * share;
                    floors += share * share * least / weight;
                    slopes += share * share / weight;
                }
            }

            (pooled[k], floor[k], slope[k], perSite[k]) = total > 0
                ? (sum / total, floors / (total * total), slopes / (total * total), squares / (total * total))
                : (0, double.PositiveInfinity, 0, 1.0 / sites);
        }
    }

    /// <summary>Sets the shocks and the means, and returns their log prior with the Jacobian.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Forward(double* position, double* siteTerms)
    {
        int m = band.Period, width = band.Order + 1;
        double* value = parameters.Value, terms = prior.Terms, e = (double*)map.E;
        double total = 0, product = 1;
        Buffer.MemoryCopy(siteTerms, terms, 8L * steps * width, 8L * steps * width);
        Buffer.MemoryCopy(position, u + steps, 8L * m, 8L * m);
        Reflect(position + m, u + initial);
        for (int k = 0; k < steps; k++)
        {
            double shared = k < initial ? 0 : value[model.Shared + (k % m)], own = perSite[k] / siteTerms[k * width];
            double lambda = 1 / (floor[k] + (scaled ? slope[k] * value[Scale(k)] * value[Scale(k)] : 0));
            terms[k * width] = 1 / ((shared * shared) + own);
            kappa[k] = shared * shared * terms[k * width];
            blur[k] = Math.Sqrt(kappa[k] * own);
            map.Lambda[k] = new(lambda);
            map.H[k] = new(lambda * pooled[k]);
        }

        prior.Prepare();
        if (model.Covariates.Count > 0)
        {
            prior.WriteLinear(map.Linear);
        }

        map.Forward(prior.Band, levelPrecision, levelShift, (OneLane*)u);
        for (int k = initial; k < steps; k++)
        {
            noise[k] = e[k] - Input[k];
            for (int j = 0; j < band.Order; j++)
            {
                noise[k] -= terms[(k * width) + j + 1] * e[k - j - 1];
            }

            double inverse = 1 / value[model.Shared + (k % m)];
            Shock[k] = (kappa[k] * noise[k]) + (blur[k] * u[k]);
            jacobian[k] = (kappa[k] * OneLane.Sum(map.Scale(k))) + blur[k];
            total -= Shock[k] * Shock[k] * inverse * inverse / 2;
            product *= jacobian[k] * inverse;
            if (k % 16 == 15)
            {
                (total, product) = (total + Math.Log(product), 1);
            }
        }

        for (int i = 0; i < m; i++)
        {
            double spread = value[model.Spread + i] / Math.Sqrt(model.Sites);
            value[model.Mean + i] = OneLane.Sum(map.Level[i]) + (spread * u[steps + i]);
            jacobian[steps + i] = OneLane.Sum(map.Scale(steps + i)) + spread;
            total += model.Priors[model.Mean + i].LogDensity(value[model.Mean + i]);
            product *= jacobian[steps + i];
        }

        return total + Math.Log(product);
    }

    /// <summary>Takes <see cref="ShockBar"/> and the means' derivatives back to the coordinates, the parameters and the coefficients in <paramref name="siteTermsBar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(double* gradient, double* siteTermsBar)
    {
        int m = band.Period, width = band.Order + 1;
        double* value = parameters.Value, bar = parameters.Bar, terms = prior.Terms, e = (double*)map.E, eBar = (double*)map.EBar;
        Arena.Clear(eBar, steps);
        Arena.Clear(map.LogScaleBar, initial);
        for (int k = initial; k < steps; k++)
        {
            int phase = k % m;
            double inverse = 1 / value[model.Shared + phase], standard = Shock[k] * inverse, scale = OneLane.Sum(map.Scale(k));
            double shockBar = ShockBar[k] - (standard * inverse), noiseBar = kappa[k] * shockBar, perJacobian = 1 / jacobian[k];
            double kappaPart = ((shockBar * noise[k]) + (scale * perJacobian)) * 2 * kappa[k] * (1 - kappa[k]);
            double blurPart = ((shockBar * u[k]) + perJacobian) * blur[k];
            bar[model.Shared + phase] += ((standard * standard) - 1 + kappaPart + (blurPart * (1 - kappa[k]))) * inverse;
            bar[model.Sigma + phase] += ((blurPart * kappa[k]) - kappaPart) / value[model.Sigma + phase];
            map.LogScaleBar[k] = new(kappa[k] * scale * perJacobian);
            direct[k] = shockBar * blur[k];
            eBar[k] += noiseBar;
            InputBar[k] = -noiseBar;
            for (int j = 0; j < band.Order; j++)
            {
                eBar[k - j - 1] -= terms[(k * width) + j + 1] * noiseBar;
                siteTermsBar[(k * width) + j + 1] -= noiseBar * e[k - j - 1];
            }
        }

        for (int i = 0; i < m; i++)
        {
            double meanBar = bar[model.Mean + i] + model.Priors[model.Mean + i].Slope(value[model.Mean + i]), root = Math.Sqrt(model.Sites);
            map.LevelBar[i] = new(meanBar);
            map.LogScaleBar[steps + i] = new(OneLane.Sum(map.Scale(steps + i)) / jacobian[steps + i]);
            bar[model.Spread + i] += ((meanBar * u[steps + i]) + (1 / jacobian[steps + i])) / root;
            direct[steps + i] = meanBar * value[model.Spread + i] / root;
        }

        map.Reverse((OneLane*)uBar, prior.BandBar);
        if (model.Covariates.Count > 0)
        {
            prior.ReverseLinear(map.LinearBar);
        }

        prior.Collect();
        for (int k = 0; scaled && k < steps; k++)
        {
            double lambda = OneLane.Sum(map.Lambda[k]), lambdaBar = OneLane.Sum(map.LambdaBar[k] + (pooled[k] * map.HBar[k]));
            bar[Scale(k)] -= 2 * value[Scale(k)] * slope[k] * lambda * lambda * lambdaBar;
        }

        for (int k = initial; k < steps; k++)
        {
            double part = -2 * prior.TermsBar[k * width] * terms[k * width];
            bar[model.Shared + (k % m)] += part * kappa[k] / value[model.Shared + (k % m)];
            bar[model.Sigma + (k % m)] += part * (1 - kappa[k]) / value[model.Sigma + (k % m)];
            uBar[k] += direct[k];
            for (int j = 0; j < band.Order; j++)
            {
                siteTermsBar[(k * width) + j + 1] += prior.TermsBar[(k * width) + j + 1];
            }
        }

        for (int i = 0; i < m; i++)
        {
            gradient[i] = uBar[steps + i] + direct[steps + i];
        }

        Reflect(uBar + initial, gradient + m);
    }

    private int Scale(int k) => model.Scale + (k % species);

    /// <summary>A Householder reflection that swaps each phase's first coordinate with its normalised sum. It is its own transpose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reflect(double* from, double* to)
    {
        int m = band.Period, n = steps - initial;
        for (int i = 0; i < m; i++)
        {
            double sum = 0, weight = 1 / Math.Sqrt((n - i + m - 1) / m);
            for (int k = i; k < n; k += m)
            {
                sum += from[k];
            }

            double amount = (from[i] + (weight * sum)) / (1 + weight);
            for (int k = i; k < n; k += m)
            {
                to[k] = from[k] - (amount * (k == i ? 1 + weight : weight));
            }
        }
    }
}
