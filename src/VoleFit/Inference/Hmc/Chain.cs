using System.Numerics;
using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// One chain of Hamiltonian Monte Carlo with random path lengths. The standard normal part of the target moves by an
/// exact rotation and only the remainder by kicks (Shahbaba, Lan, Johnson and Neal 2014), so a nearly Gaussian
/// target takes long steps however many dimensions it has. The chain moves in the coordinates y of its
/// <see cref="Metric"/>, which maps them to the target's position.
/// </summary>
internal sealed class Chain
{
    // A standard normal forgets its start after a quarter turn, π/2, and no path should stop much short of that.
    private const double ShortestPath = 1.5;
    private const double LongestPath = 3;

    /// <summary>The most by which a poor metric may lengthen the paths.</summary>
    private const double MostReach = 3;

    // A jittered step lets the chain out of a corner that is too sharp for the usual one.
    private const double LeastJitter = 0.7;
    private const double MostJitter = 1.15;

    /// <summary>A path that ends with this error in its energy has diverged.</summary>
    private const double DivergentEnergy = 1000;

    /// <summary>A path whose log density has fallen this far is not followed further.</summary>
    private const double HopelessFall = 1e6;

    private const double FirstStep = 0.2;
    private const int MostSteps = 256;
    private const int MostStarts = 100;

    /// <summary>Buffers are padded with zeros to a whole number of the widest vectors.</summary>
    private const int WidestVector = 8;

    private readonly ITarget target;
    private readonly RandomStream random;
    private readonly Metric metric;
    private readonly ArraySegment<double> momentum;

    // The last point evaluated, in the target's coordinates.
    private readonly ArraySegment<double> position;
    private readonly ArraySegment<double> gradient;

    private Point present;
    private Point trial;
    private double step = FirstStep;
    private bool targetIsAtPresent;

    public Chain(ITarget target, RandomStream random)
    {
        this.target = target;
        this.random = random;
        int size = (target.Dimension + WidestVector - 1) / WidestVector * WidestVector;
        position = Arena.Aligned(size);
        gradient = Arena.Aligned(size);
        momentum = Arena.Aligned(size);
        present = new Point(size);
        trial = new Point(size);

        var denseScales = new double[target.DenseDimension];
        FindStart(denseScales);
        metric = new Metric(size, position, denseScales);
        ResumeFromPosition();
    }

    public long Gradients { get; private set; }

    /// <summary>Whether the last move did.</summary>
    public bool Diverged { get; private set; }

    /// <summary>The target, evaluated at the chain's present point.</summary>
    public ITarget Current
    {
        get
        {
            ReturnTargetToPresent();
            return target;
        }
    }

    /// <summary>Tunes the coordinates, the metric and the step. All three are frozen afterwards.</summary>
    public void WarmUp(int iterations, double acceptance, Action tick)
    {
        int done = 0;
        foreach (WarmUpWindow window in WarmUpWindow.Schedule)
        {
            int moves = (int)(window.End * iterations) - done;
            var tuner = new StepTuner(step, acceptance);
            for (int move = 0; move < moves; move++)
            {
                step = tuner.Next(Move(window.MostSteps));
                if (window.LearnsFrom(move, moves))
                {
                    Learn(window.Tunes);
                }

                tick();
            }

            step = tuner.Settled;
            UseWhatWasLearnt(window.Tunes);
            done += moves;
        }
    }

    /// <summary>One transition. Returns its probability of acceptance.</summary>
    public double Move(int mostSteps = MostSteps)
    {
        double stride = step * random.Uniform(LeastJitter, MostJitter);
        double path = random.Uniform(ShortestPath, LongestPath * Math.Min(metric.Reach, MostReach));
        int steps = (int)Math.Clamp(Math.Round(path / stride), 1, mostSteps);
        random.FillNormal(momentum.AsSpan(0, target.Dimension));

        double energyBefore = KineticEnergy() - present.LogDensity;
        FollowPath(stride, steps);
        double energyError = KineticEnergy() - trial.LogDensity - energyBefore;

        Diverged = !double.IsFinite(energyError) || energyError >= DivergentEnergy;
        double acceptance = Diverged ? 0 : Math.Min(1, Math.Exp(-energyError));
        bool isAccepted = random.NextDouble() < acceptance;
        if (isAccepted)
        {
            (present, trial) = (trial, present);
        }

        targetIsAtPresent = isAccepted;
        return acceptance;
    }

    private void FindStart(Span<double> denseScales)
    {
        for (int tries = 0; tries < MostStarts; tries++)
        {
            target.Start(position.AsSpan(0, target.Dimension), denseScales, random);
            if (double.IsFinite(target.Evaluate(position, gradient)))
            {
                return;
            }
        }
    }

    /// <summary>Takes the trial point from the present one. The half kicks between two rotations are joined.</summary>
    private void FollowPath(double stride, int steps)
    {
        present.Y.CopyTo(trial.Y);
        trial.LogDensity = present.LogDensity;
        for (int taken = 0; taken < steps && present.LogDensity - trial.LogDensity < HopelessFall; taken++)
        {
            if (taken == 0)
            {
                KickAndRotate(present.Force, kick: stride / 2, angle: stride);
            }
            else
            {
                KickAndRotate(trial.Force, kick: stride, angle: stride);
            }

            Evaluate(trial);
        }

        KickAndRotate(trial.Force, kick: stride / 2, angle: 0);
    }

    private void Learn(Tuning tuning)
    {
        ReturnTargetToPresent();
        metric.Learn(position, gradient);
        if (tuning == Tuning.Coordinates)
        {
            target.Learn();
        }
    }

    private void UseWhatWasLearnt(Tuning tuning)
    {
        if (tuning == Tuning.Coordinates)
        {
            // The latent coordinates are about to change their meaning, so their scales are not worth keeping.
            metric.UpdateDense();
            RenewCoordinates();
            ResumeFromPosition();
        }
        else if (tuning == Tuning.Metric)
        {
            metric.UpdateAll();
            ResumeFromPosition();
        }
    }

    /// <summary>
    /// New coordinates may put the old latent position somewhere absurd; then it starts again from their centre.
    /// </summary>
    private void RenewCoordinates()
    {
        target.Renew();
        double keptLogDensity = target.Evaluate(position, gradient);

        int latents = target.Dimension - target.DenseDimension;
        Span<double> fresh = trial.Y;
        position.AsSpan().CopyTo(fresh);
        random.FillNormal(fresh.Slice(target.DenseDimension, latents));
        double freshLogDensity = target.Evaluate(fresh, gradient);

        // The log densities of two standard normal draws differ with standard deviation √latents.
        bool isPlausible = keptLogDensity > freshLogDensity - (3 * Math.Sqrt(latents));
        if (!isPlausible)
        {
            fresh.CopyTo(position);
        }
    }

    private void ResumeFromPosition()
    {
        metric.FromPosition(position, present.Y);
        Evaluate(present);
        targetIsAtPresent = true;
    }

    private void ReturnTargetToPresent()
    {
        if (!targetIsAtPresent)
        {
            present.Y.CopyTo(trial.Y);
            Evaluate(trial);
            targetIsAtPresent = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(Point point)
    {
        Gradients++;
        metric.ToPosition(point.Y, position);
        point.LogDensity = target.Evaluate(position, gradient);
        metric.ResidualForce(gradient, point.Y, point.Force);
    }

    private double KineticEnergy() => Stats.Dot(momentum, momentum) / 2;

    /// <summary>Adds kick × force to the momentum, and then turns it and the trial's y through the angle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KickAndRotate(ReadOnlySpan<double> force, double kick, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);

        // Spans that are cut to one length need no bounds checks in the loop.
        Span<Vector<double>> momenta = Lanes.Vectors(momentum.AsSpan());
        Span<Vector<double>> ys = Lanes.Vectors(trial.Y)[..momenta.Length];
        ReadOnlySpan<Vector<double>> forces = Lanes.Vectors(force)[..momenta.Length];
        for (int i = 0; i < momenta.Length; i++)
        {
            Vector<double> kicked = momenta[i] + (kick * forces[i]);
            Vector<double> y = ys[i];
            ys[i] = (cos * y) + (sin * kicked);
            momenta[i] = (cos * kicked) - (sin * y);
        }
    }

    /// <summary>A point in the metric's coordinates, with the log density and the residual force there.</summary>
    private sealed class Point(int size)
    {
        private readonly ArraySegment<double> y = Arena.Aligned(size);
        private readonly ArraySegment<double> force = Arena.Aligned(size);

        public Span<double> Y => y;

        public Span<double> Force => force;

        public double LogDensity { get; set; }
    }
}
