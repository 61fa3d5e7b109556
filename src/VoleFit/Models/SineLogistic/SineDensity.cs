using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Models.Observations;

namespace VoleFit.Models.SineLogistic;

/// <summary>
/// The sine-logistic posterior in whitened coordinates. The map uses the step linearised about each node's mean in
/// warm-up, and the density uses the true step, so the posterior is exact. g is sampled as g × mean abundance.
/// </summary>
internal sealed unsafe class SineDensity : ITarget
{
    private readonly Arena arena = new();
    private readonly SineStateSpace model;
    private readonly Node[] nodes;
    private readonly ParameterBlock parameters;
    private readonly Autoregression<OneLane, FirstOrder> linear;
    private readonly BandedGaussian<OneLane, FirstOrder> map;
    private readonly CellLikelihood<OneLane> cells;
    private readonly CovariateInputs covariates;
    private readonly int n, firstState;
    private readonly double* density, growth, growthBar;
    private readonly double[] sin, cos, sumLog, sumDensity;

    // About each node's usual log abundance: the density there, and ln(N + removed) ≈ lift + z/stretch.
    private readonly (double Log, double Density, double Lift, double Stretch)[] usual;
    private int learnt;

    public SineDensity(SineStateSpace model)
    {
        (this.model, nodes, n) = (model, model.Nodes, model.Nodes.Length);
        parameters = new(model.Priors.Select((prior, j) => j == 3 ? prior.Times(model.Level) : prior));
        (linear, map, covariates) = (new(default, n), new(default, n), new(model.Covariates, [.. nodes.Select(node => node.Start < 0 ? (int?)null : node.Start)]));
        (double limit, double offset) = (model.Panel.Limit, model.Panel.Offset);
        cells = new(model.Observation, n, 1, (k, _) => nodes[k].Cell < 0 ? Cell.Untrapped : new(model.Panel.Values[nodes[k].Cell], model.Panel.Efforts[nodes[k].Cell], limit, offset));
        (sin, cos) = ([.. nodes.Select(node => Math.Sin(Math.Tau * node.Place))], [.. nodes.Select(node => Math.Cos(Math.Tau * node.Place))]);
        (sumLog, sumDensity, usual, firstState) = (new double[n], new double[n], new (double, double, double, double)[n], parameters.Count + covariates.Latents);
        density = arena.Take<double>(n + NativeLanes.Count);
        growth = arena.Take<double>(n);
        growthBar = arena.Take<double>(n);
        for (int k = 0; k < n; k++)
        {
            (double weight, double pull, _) = cells.StandIn(k, 0);
            double log = weight > 0 ? pull / weight : usual[k - 1].Log;
            Linearise(k, log, Math.Exp(log));
        }
    }

    public int Dimension => firstState + n;

    public int DenseDimension => parameters.Count;

    public void Start(Span<double> position, Span<double> scale, RandomStream random)
    {
        random.FillNormal(position);
        for (int j = 0; j < parameters.Count; j++)
        {
            parameters.Start(j, j is 0 or 3 ? 1.5 : j == model.Sigma ? 2 : j > model.Sigma ? 0.5 : 0, j > model.Sigma ? 0.3 : 0.9, position, scale, random);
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
        double* p = parameters.Value, bar = parameters.Bar, scale = p + model.Sigma + 1, latents = position + parameters.Count;
        double total = parameters.Forward(position);
        for (int i = parameters.Count; i < firstState; i++)
        {
            (total, gradient[i]) = (total - (position[i] * position[i] / 2), -position[i]);
        }

        covariates.Forward(new(p + SineStateSpace.Effects, model.Covariates.Count), new(latents, covariates.Latents));
        WriteLinearSteps();
        cells.Move(scale, bar + model.Sigma + 1);
        map.Ceilings = cells.Ceilings;
        map.Lambda = cells.Lambda;
        map.H = cells.H;
        map.Forward(linear.Band, null, null, (OneLane*)(position + firstState));
        total += map.LogJacobian() + cells.LogDensity(map.E, scale, map.EBar, bar + model.Sigma + 1);
        total += TrueSteps((double*)map.E, (double*)map.EBar);
        map.Reverse((OneLane*)(gradient + firstState), linear.BandBar);
        cells.ReverseMove(scale, map.LambdaBar, map.HBar, bar + model.Sigma + 1);
        ReverseLinearSteps();
        covariates.Reverse(new(p + SineStateSpace.Effects, model.Covariates.Count), new(latents, covariates.Latents), new(bar + SineStateSpace.Effects, model.Covariates.Count), new(gradient + parameters.Count, covariates.Latents));
        parameters.Reverse(gradient);
        return total;
    }

    public void Learn()
    {
        learnt++;
        cells.Learn(map.E, parameters.Value + model.Sigma + 1);
        for (int k = 0; k < n; k++)
        {
            (sumLog[k], sumDensity[k]) = (sumLog[k] + OneLane.Sum(map.E[k]), sumDensity[k] + density[k]);
        }
    }

    public void Renew()
    {
        cells.Renew();
        for (int k = 0; k < n; k++)
        {
            Linearise(k, sumLog[k] / learnt, sumDensity[k] / learnt);
            sumLog[k] = sumDensity[k] = 0;
        }

        learnt = 0;
    }

    public double[] Parameters()
    {
        double[] values = new Span<double>(parameters.Value, parameters.Count).ToArray();
        values[3] /= model.Level;
        return model.Complete(values);
    }

    public float[] States() => [.. Enumerable.Range(0, model.Covariates.Count > 0 ? 2 * n : n).Select(k => (float)(k < n ? OneLane.Sum(map.E[k]) : covariates.Value[k - n]))];

    private void Linearise(int k, double log, double mean)
    {
        double stretch = 1 + (nodes[k].Removed / Math.Exp(log));
        usual[k] = nodes[k].Removed > 0 ? (log, mean / model.Level, Math.Log(Math.Exp(log) + nodes[k].Removed) - (log / stretch), stretch) : (log, mean / model.Level, 0, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLinearSteps()
    {
        double* p = parameters.Value, terms = linear.Terms, input = (double*)linear.Input;
        double variance = p[model.Sigma] * p[model.Sigma], first = 1 / (model.First.Sd * model.First.Sd);
        for (int k = 0; k < n; k++)
        {
            if (nodes[k].Start < 0)
            {
                (terms[2 * k], input[k]) = (first, model.First.Mean);
                continue;
            }

            double years = nodes[k].Years, stretch = usual[k].Stretch, brake = years * p[3] * usual[k - 1].Density;
            growth[k] = years * (p[0] + (p[1] * sin[k]) + (p[2] * cos[k]) + covariates.Value[k]);
            terms[2 * k] = 1 / (variance * years * stretch * stretch);
            terms[(2 * k) + 1] = stretch * (1 - brake);
            input[k] = stretch * (growth[k] - (brake * (1 - usual[k - 1].Log)) - usual[k].Lift);
        }

        linear.Prepare();
        linear.WriteLinear(map.Linear);
    }

    /// <summary>ln(N + removed) is normal about the last log abundance plus its growth. Removal brings the Jacobian N/(N + removed).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TrueSteps(double* z, double* zBar)
    {
        for (int k = 0; k < n; k += NativeLanes.Count)
        {
            *(NativeLanes*)(density + k) = NativeLanes.Exp(Unsafe.ReadUnaligned<NativeLanes>(z + k));
        }

        double sigma = parameters.Value[model.Sigma], g = parameters.Value[3] / model.Level, total = 0, squares = 0, steps = 0, gBar = 0;
        for (int k = 0; k < n; k++)
        {
            (_, int start, double years, _, double removed) = nodes[k];
            if (start < 0)
            {
                (total, zBar[k]) = (total + model.First.LogDensity(z[k]), zBar[k] + model.First.Slope(z[k]));
                continue;
            }

            (double before, double kept) = removed > 0 ? (Math.Log(density[k] + removed), density[k] / (density[k] + removed)) : (z[k], 1);
            double residual = before - z[k - 1] - growth[k] + (years * g * density[k - 1]), pull = growthBar[k] = residual / (sigma * sigma * years);
            (total, squares, steps, gBar) = (total + z[k] - before, squares + (pull * residual), steps + 1, gBar - (pull * years * density[k - 1]));
            zBar[k] += 1 - kept - (pull * kept);
            zBar[k - 1] += pull * (1 - (years * g * density[k - 1]));
        }

        parameters.Bar[3] += gBar / model.Level;
        parameters.Bar[model.Sigma] += (squares - steps) / sigma;
        return total - (squares / 2) - (steps * Math.Log(sigma));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseLinearSteps()
    {
        double* bar = parameters.Bar, inputBar = (double*)linear.InputBar;
        Arena.Clear(inputBar, n);
        linear.ReverseLinear(map.LinearBar);
        linear.Collect();
        double precisionBar = 0;
        for (int k = 1; k < n; k++)
        {
            if (nodes[k].Start >= 0)
            {
                double years = nodes[k].Years, stretch = usual[k].Stretch, rateBar = covariates.Bar[k] = years * (growthBar[k] + (stretch * inputBar[k]));
                bar[0] += rateBar;
                bar[1] += rateBar * sin[k];
                bar[2] += rateBar * cos[k];
                bar[3] -= years * usual[k - 1].Density * stretch * (linear.TermsBar[(2 * k) + 1] + (inputBar[k] * (1 - usual[k - 1].Log)));
                precisionBar += linear.TermsBar[2 * k] * linear.Terms[2 * k];
            }
        }

        bar[model.Sigma] -= 2 * precisionBar / parameters.Value[model.Sigma];
    }

    private readonly struct FirstOrder : IBand
    {
        public int Order => 1;

        public int Period => 0;
    }
}
