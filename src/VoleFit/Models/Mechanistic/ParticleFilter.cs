using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// Particles in vector lanes. Each season's noise is drawn toward its census, so that few particles are needed even
/// when counts are precise.
/// </summary>
internal sealed class ParticleFilter<T> : IFilter
    where T : unmanaged, ILanes<T>
{
    /// <summary>Stands for an impossible particle's log weight, and for NaN.</summary>
    private const double LeastLogWeight = -1e300;

    /// <summary>Below this an exponential would underflow, which is slow.</summary>
    private const double LeastExponent = -700;

    private readonly NoisyProcess model;
    private readonly CellDensity<T> density;
    private readonly List<Generation<T>>? history;
    private Particles<T> particles;

    /// <summary>The step of the <see cref="Timeline"/> that comes next.</summary>
    private int step = Timeline.FirstBurnInStep;

    public ParticleFilter(NoisyProcess model, int count, RandomStream random, FilterMemory memory)
    {
        this.model = model;
        density = model.Observation.NewCellDensity<T>();
        history = memory == FilterMemory.WholePaths ? [] : null;
        particles = Scattered(model.Process, count, random);
        for (; step < 0; step++)
        {
            Move(Cell.Untrapped, Workspace.For(particles), random);
        }
    }

    /// <summary>Every step so far. Empty unless the filter keeps whole paths.</summary>
    public IReadOnlyList<Generation<T>> History => history ?? [];

    public double Next(RandomStream random)
    {
        Cell cell = model.Cells[step];
        Workspace space = Workspace.For(particles);
        Move(cell, space, random);

        double logLikelihood = 0;
        int[]? parents = null;
        bool weightsDiffer = cell.IsTrapped || !model.TiltAt(step).IsEmpty;
        if (weightsDiffer)
        {
            parents = history is null ? null : new int[particles.Count];
            logLikelihood = Resample(space, random, parents);
        }

        history?.Add(new(particles.Copy(), parents));
        step++;
        return logLikelihood;
    }

    public IFilter Copy()
    {
        var copy = (ParticleFilter<T>)MemberwiseClone();
        copy.particles = particles.Copy();
        return copy;
    }

    /// <summary>The last state, or with whole paths kept, the state at every step.</summary>
    public float[] Pick(RandomStream random)
    {
        List<Generation<T>> generations = history ?? [new(particles, Parents: null)];
        int dimension = particles.Dimension;
        var path = new float[generations.Count * dimension];
        int particle = random.Next(particles.Count);
        for (int back = generations.Count - 1; back >= 0; back--)
        {
            for (int part = 0; part < dimension; part++)
            {
                path[(back * dimension) + part] = (float)generations[back].Particles.OfParticle(particle, part);
            }

            particle = generations[back].ParentOf(particle);
        }

        return path;
    }

    private static Particles<T> Scattered(Process process, int count, RandomStream random)
    {
        double[] state = process.Start;
        var particles = new Particles<T>(count, state.Length);
        for (int particle = 0; particle < particles.Count; particle++)
        {
            process.Scatter(state, random);
            for (int part = 0; part < state.Length; part++)
            {
                particles.OfParticle(particle, part) = state[part];
            }
        }

        return particles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Highest(ReadOnlySpan<T> values)
    {
        T top = T.Of(double.NegativeInfinity);
        foreach (T value in values)
        {
            top = Lanes.Max(top, value);
        }

        double highest = double.NegativeInfinity;
        foreach (double lane in Lanes.Doubles(new Span<T>(ref top)))
        {
            highest = Math.Max(highest, lane);
        }

        return highest;
    }

    /// <summary>
    /// Takes the particles through a season and its noise, and leaves their log weights in the workspace.
    /// </summary>
    private void Move(Cell cell, in Workspace space, RandomStream random)
    {
        YearPart part = Timeline.PartEndingAt(step);
        RecallFavours(space.Favours);
        model.Process.Season(particles.Vectors, part);
        random.FillNormal(Lanes.Doubles(space.Normals));
        double lean = DrawNoise(cell, model.NoiseSd(part), space);
        Settle(lean, space);
    }

    /// <summary>What the last step's tilt added to each particle's log weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RecallFavours(Span<T> favours)
    {
        ReadOnlySpan<double> tilt = model.TiltAt(step - 1);
        bool logged = model.Process.Logged;
        favours.Clear();
        for (int part = 0; part < tilt.Length; part++)
        {
            for (int block = 0; block < favours.Length; block++)
            {
                T state = particles.OfBlock(block, part);
                favours[block] += tilt[part] * (logged ? state : T.Log(state));
            }
        }
    }

    /// <summary>
    /// Draws each log abundance, in the census's units, toward the census if there is one. The normals lean the way
    /// that the tilt favours, and by how much is returned.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DrawNoise(Cell cell, double sd, in Workspace space)
    {
        GuidedCell guided = cell.IsTrapped ? new(model.Observation, cell, model.ObservationScale, sd) : default;
        double shrink = cell.IsTrapped ? guided.Shrink : 1;
        ReadOnlySpan<double> tilt = model.TiltAt(step);
        double lean = tilt.IsEmpty ? 0 : tilt[Process.AbundancePart] * sd * shrink;

        Span<T> normals = space.Normals;
        Span<T> logAbundances = space.LogAbundances;
        bool logged = model.Process.Logged;
        T immigration = T.Of(model.Process.Immigration);
        T logScale = T.Of(model.LogScale);
        for (int block = 0; block < normals.Length; block++)
        {
            T state = particles.OfBlock(block, Process.AbundancePart);
            logAbundances[block] = logScale + (logged ? state : T.Log(Lanes.Max(state, default) + immigration));
            normals[block] += T.Of(lean);
        }

        if (cell.IsTrapped)
        {
            density.DrawGuided(guided, normals, logAbundances, space.Weights);
            return lean;
        }

        space.Weights.Clear();
        for (int block = 0; block < normals.Length; block++)
        {
            logAbundances[block] += sd * normals[block];
        }

        return lean;
    }

    /// <summary>
    /// Gives the particles their drawn abundances. Each log weight loses what the lean and the last tilt gave it, and
    /// gains this step's tilt.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(double lean, in Workspace space)
    {
        ReadOnlySpan<double> tilt = model.TiltAt(step);
        bool logged = model.Process.Logged;
        T logScale = T.Of(model.LogScale);
        Span<T> logWeights = space.Weights;
        for (int block = 0; block < logWeights.Length; block++)
        {
            T logAbundance = space.LogAbundances[block] - logScale;
            T leanGain = lean * (space.Normals[block] - T.Of(lean / 2));
            T logWeight = logWeights[block] - leanGain - space.Favours[block];
            for (int part = 0; part < tilt.Length; part++)
            {
                logWeight +=
                    tilt[part] * (part == Process.AbundancePart ? logAbundance : particles.OfBlock(block, part));
            }

            logWeights[block] = Lanes.Max(logWeight, T.Of(LeastLogWeight));
            particles.OfBlock(block, Process.AbundancePart) = logged ? logAbundance : T.Exp(logAbundance);
        }
    }

    /// <summary>Resamples by the workspace's log weights, and returns the log of the mean weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Resample(in Workspace space, RandomStream random, int[]? parents)
    {
        double highest = Highest(space.Weights);
        T sum = default;
        foreach (ref T weight in space.Weights)
        {
            weight = T.Exp(Lanes.Max(weight - T.Of(highest), T.Of(LeastExponent)));
            sum += weight;
        }

        double total = T.Sum(sum);
        particles.Resample(Lanes.Doubles(space.Weights), total, random, space.Spare, parents);
        return highest + Math.Log(total / particles.Count);
    }

    /// <summary>
    /// What one step needs for each block of particles. Thousands of filters live at once, so those of a thread share
    /// its memory.
    /// </summary>
    private readonly ref struct Workspace(Span<T> memory, int blocks)
    {
        private const int Columns = 4;

        [ThreadStatic]
        private static T[]? shared;

        public Span<T> Normals { get; } = memory[..blocks];

        public Span<T> LogAbundances { get; } = memory.Slice(blocks, blocks);

        public Span<T> Favours { get; } = memory.Slice(2 * blocks, blocks);

        /// <summary>Logs, until the particles are resampled.</summary>
        public Span<T> Weights { get; } = memory.Slice(3 * blocks, blocks);

        /// <summary>Room for a copy of the particles.</summary>
        public Span<T> Spare { get; } = memory[(Columns * blocks)..];

        public static Workspace For(Particles<T> particles)
        {
            int length = (Columns * particles.Blocks) + particles.Vectors.Length;
            if (shared is null || shared.Length < length)
            {
                shared = new T[length];
            }

            return new(shared, particles.Blocks);
        }
    }
}
