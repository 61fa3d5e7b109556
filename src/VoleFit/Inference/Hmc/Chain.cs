using System.Numerics;
using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// One chain of Hamiltonian Monte Carlo with random path lengths. The standard normal part of the target moves by an
/// exact rotation and only the remainder by kicks (Shahbaba, Lan, Johnson and Neal 2014), so a nearly Gaussian
/// target takes long steps however many dimensions it has.
/// </summary>
internal sealed unsafe class Chain
{
    // A standard normal forgets its start after a quarter turn, π/2, and no path should stop much short of that.
    private const double ShortestPath = 1.5,
        LongestPath = 3;
    private const double DivergentEnergy = 1000,
        LongestStep = 1;
    private const int MostSteps = 256;

    private readonly Arena arena = new();
    private readonly ITarget target;
    private readonly RandomStream random;
    private readonly Metric metric;
    private readonly int size;
    private readonly double* position,
        gradient,
        momentum;
    private double* y,
        force,
        trialY,
        trialForce;
    private double logDensity,
        step = 0.2;
    private bool targetIsCurrent;

    public Chain(ITarget target, RandomStream random)
    {
        (this.target, this.random, size) = (target, random, (target.Dimension + 7) / 8 * 8);
        position = arena.Take<double>(size);
        gradient = arena.Take<double>(size);
        momentum = arena.Take<double>(size);
        y = arena.Take<double>(size);
        force = arena.Take<double>(size);
        trialY = arena.Take<double>(size);
        trialForce = arena.Take<double>(size);
        var scale = new double[target.DenseDimension];
        var start = new Span<double>(position, target.Dimension);
        int tries = 0;
        do
        {
            target.Start(start, scale, random);
        } while (!double.IsFinite(target.Evaluate(new(position, size), new(gradient, size))) && ++tries < 100);
        metric = new Metric(size, start, scale);
        Resume();
    }

    public long Gradients { get; private set; }

    public bool Diverged { get; private set; }

    /// <summary>The target, evaluated at the chain's present point.</summary>
    public ITarget Current
    {
        get
        {
            if (!targetIsCurrent)
            {
                Evaluate(y, trialForce);
                targetIsCurrent = true;
            }

            return target;
        }
    }

    /// <summary>Tunes the coordinates, the metric and the step. All three are frozen afterwards.</summary>
    public void WarmUp(int iterations, double acceptance, Action tick)
    {
        double[] ends = [0.04, 0.1, 0.22, 0.45, 0.85, 1];
        for (int window = 0, done = 0; window < ends.Length; window++)
        {
            var tuner = new StepTuner(step, acceptance, LongestStep);
            bool renews = window < 4,
                last = window == ends.Length - 1;
            for (int first = done, end = (int)(ends[window] * iterations); done < end; done++)
            {
                step = tuner.Next(Move(window < 3 ? 24 : MostSteps / 2));

                // The first third of an early window still remembers where it started.
                if (!last && (window > 2 || done - first >= (end - first) / 3))
                {
                    ITarget current = Current;
                    metric.Learn(position, gradient);
                    if (renews)
                    {
                        current.Learn();
                    }
                }

                tick();
            }

            step = tuner.Settled;
            if (!last)
            {
                metric.Update(latentToo: !renews);
                if (renews)
                {
                    Renew();
                }

                Resume();
            }
        }
    }

    /// <summary>One transition. Returns its probability of acceptance.</summary>
    public double Move(int mostSteps = MostSteps)
    {
        // A jittered step lets the chain out of a corner that is too sharp for the usual one.
        double stride = step * random.Uniform(0.7, 1.15);
        double path = random.Uniform(ShortestPath, LongestPath * Math.Min(metric.Reach, 3));
        int steps = (int)Math.Clamp(Math.Round(path / stride), 1, mostSteps);
        random.FillNormal(new Span<double>(momentum, target.Dimension));
        double energy = Kinetic() - logDensity,
            trial = logDensity;
        Buffer.MemoryCopy(y, trialY, 8L * size, 8L * size);
        for (int i = 0; i < steps && logDensity - trial < 1e6; i++)
        {
            KickAndRotate(i == 0 ? force : trialForce, i == 0 ? stride / 2 : stride, stride);
            trial = Evaluate(trialY, trialForce);
        }

        KickAndRotate(trialForce, stride / 2, 0);
        double error = Kinetic() - trial - energy;
        Diverged = !(error < DivergentEnergy) || !double.IsFinite(error);
        double acceptance = Diverged ? 0 : Math.Min(1, Math.Exp(-error));
        targetIsCurrent = random.NextDouble() < acceptance;
        if (targetIsCurrent)
        {
            double* oldY = y,
                oldForce = force;
            y = trialY;
            force = trialForce;
            trialY = oldY;
            trialForce = oldForce;
            logDensity = trial;
        }

        return acceptance;
    }

    /// <summary>New coordinates may put the old latent position somewhere absurd; then it starts again from their centre.</summary>
    private void Renew()
    {
        target.Renew();
        double kept = target.Evaluate(new(position, size), new(gradient, size));
        int latent = target.Dimension - target.DenseDimension;
        Buffer.MemoryCopy(position, trialY, 8L * size, 8L * size);
        random.FillNormal(new Span<double>(trialY + target.DenseDimension, latent));
        if (!(kept > target.Evaluate(new(trialY, size), new(gradient, size)) - (3 * Math.Sqrt(latent))))
        {
            Buffer.MemoryCopy(trialY, position, 8L * size, 8L * size);
        }
    }

    private void Resume()
    {
        metric.FromPosition(position, y);
        logDensity = Evaluate(y, force);
        targetIsCurrent = true;
    }

    private double Evaluate(double* at, double* residualForce)
    {
        Gradients++;
        metric.ToPosition(at, position);
        double value = target.Evaluate(new(position, size), new(gradient, size));
        metric.ResidualForce(gradient, at, residualForce);
        return value;
    }

    private double Kinetic() => Stats.Dot(new Span<double>(momentum, size), new Span<double>(momentum, size)) / 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KickAndRotate(double* push, double kick, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        double* ps = momentum,
            ys = trialY;
        for (int i = 0, n = size; i < n; i += Vector<double>.Count)
        {
            Vector<double> p = Vector.Load(ps + i) + (kick * Vector.Load(push + i)),
                q = Vector.Load(ys + i);
            ((cos * q) + (sin * p)).Store(ys + i);
            ((cos * p) - (sin * q)).Store(ps + i);
        }
    }

    /// <summary>Robbins-Monro on the log step, with the later steps averaged. Windows are too short for dual averaging to settle.</summary>
    private sealed class StepTuner(double start, double acceptance, double longest)
    {
        private double log = Math.Log(start),
            average = Math.Log(start);
        private int count;

        public double Settled => Math.Exp(average);

        public double Next(double accepted)
        {
            count++;
            log = Math.Clamp(
                log + (Math.Min(1, 1.5 / Math.Sqrt(count)) * (accepted - acceptance)),
                -14,
                Math.Log(longest)
            );
            average += (log - average) * 2 / (count + 1);
            return Math.Exp(log);
        }
    }
}
