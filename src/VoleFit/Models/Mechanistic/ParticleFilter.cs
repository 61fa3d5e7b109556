using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Models.Observations;

namespace VoleFit.Models.Mechanistic;

/// <summary>A process with its noise, and how it is seen. <c>Cells</c> has a spring and a fall for every year.</summary>
internal sealed record NoisyProcess(Process Process, double Sigma, double LogScale, Observation Observation, double ObservationScale, Cell[] Cells)
{
    /// <summary>
    /// For each census, slopes on the log states that favour particles which suit later censuses. Each favour is taken back
    /// at the next step, so the likelihood stays unbiased (the twisted filter of Guarniero, Johansen and Lee 2017).
    /// </summary>
    public double[][]? Tilts { get; init; }

    /// <summary>The states that are tilted: all if they are logs, and otherwise abundance.</summary>
    public int Tilted => Process.Logged ? Process.Start.Length : 1;

    public IFilter Filter(int particles, RandomStream random, bool keepsPaths = false) =>
        EightLanes.IsFast ? new ParticleFilter<EightLanes>(this, particles, random, keepsPaths) : new ParticleFilter<NativeLanes>(this, particles, random, keepsPaths);
}

/// <summary>Particles in vector lanes. Each season's noise is drawn toward its census, so that few particles are needed even when counts are precise.</summary>
internal sealed class ParticleFilter<T> : IFilter
    where T : unmanaged, ILanes<T>
{
    [ThreadStatic]
    private static T[]? scratch;

    private readonly NoisyProcess model;
    private readonly int blocks, dimension;
    private readonly List<(T[] States, int[]? Parents)>? history;
    private T[] states;
    private int census;

    public ParticleFilter(NoisyProcess model, int particles, RandomStream random, bool keepsPaths)
    {
        double[] one = model.Process.Start;
        (this.model, blocks, dimension, history) = (model, particles / T.Count, one.Length, keepsPaths ? [] : null);
        states = new T[blocks * dimension];
        for (int i = 0; i < blocks * T.Count; i++)
        {
            model.Process.Scatter(one, random);
            for (int j = 0; j < dimension; j++)
            {
                Lanes.Doubles<T>(states)[Place(i) + (j * T.Count)] = one[j];
            }
        }

        for (int k = 1 - (2 * NoisyRun.BurnInYears); k < 0; k++)
        {
            Step((k & 1) == 1, Cell.Untrapped, [], [], random, null);
        }
    }

    public double Next(RandomStream random)
    {
        int[]? parents = history is not null && (model.Cells[census].Value >= 0 || model.Tilts is not null) ? new int[blocks * T.Count] : null;
        double log = Step(census % 2 == 1, model.Cells[census], census > 0 ? model.Tilts?[census - 1] : [], model.Tilts?[census], random, parents);
        census++;
        history?.Add(([.. states], parents));
        return log;
    }

    public IFilter Copy()
    {
        var copy = (ParticleFilter<T>)MemberwiseClone();
        copy.states = [.. states];
        return copy;
    }

    /// <summary>The last state, or with paths kept, the state at every census.</summary>
    public float[] Pick(RandomStream random)
    {
        List<(T[] States, int[]? Parents)> steps = history ?? [(states, null)];
        var path = new float[steps.Count * dimension];
        for (int k = steps.Count - 1, i = random.Next(blocks * T.Count); k >= 0; i = steps[k--].Parents?[i] ?? i)
        {
            for (int j = 0; j < dimension; j++)
            {
                path[(k * dimension) + j] = (float)Lanes.Doubles<T>(steps[k].States)[Place(i) + (j * T.Count)];
            }
        }

        return path;
    }

    /// <summary>After a whole series with paths kept: the slopes that move each census's particles to the mean of those whose line survives the next eight.</summary>
    public double[][] LearnTilts() => [.. history!.Select((step, k) =>
    {
        int n = blocks * T.Count, d = model.Tilted;
        double[][] logs = [.. Enumerable.Range(0, d).Select(j => Enumerable.Range(0, n).Select(i => Lanes.Doubles<T>(step.States)[Place(i) + (j * T.Count)]).Select(x => model.Process.Logged ? x : Math.Log(x)).ToArray())];
        int[] ancestors = [.. Enumerable.Range(0, n)];
        for (int later = Math.Min(k + 8, history!.Count - 1); later > k; later--)
        {
            ancestors = history[later].Parents is { } parents ? Array.ConvertAll(ancestors, i => parents[i]) : ancestors;
        }

        double[] means = Array.ConvertAll(logs, log => Stats.Mean(log)), slopes = [.. logs.Select((log, j) => ancestors.Average(i => log[i]) - means[j])];
        double[] covariance = [.. Enumerable.Range(0, d * d).Select(at => (Stats.Dot(logs[at / d], logs[at % d]) / n) - (means[at / d] * means[at % d]) + (at / d == at % d ? 1e-3 : 0))];
        SmallMatrix.Cholesky(covariance, d);
        SmallMatrix.SolveLower(covariance, slopes);
        SmallMatrix.SolveUpper(covariance, slopes);
        return slopes;
    })];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(int particle) => (particle / T.Count * dimension * T.Count) + (particle % T.Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Step(bool summer, Cell cell, ReadOnlySpan<double> lastTilt, ReadOnlySpan<double> tilt, RandomStream random, int[]? parents)
    {
        Process process = model.Process;
        scratch = scratch?.Length >= blocks + states.Length ? scratch : new T[blocks + states.Length];
        Span<T> weights = scratch.AsSpan(0, blocks), favours = scratch.AsSpan(blocks, blocks);
        favours.Clear();
        for (int j = 0; j < lastTilt.Length; j++)
        {
            for (int b = 0; b < blocks; b++)
            {
                favours[b] += lastTilt[j] * (process.Logged ? states[(b * dimension) + j] : T.Log(states[b * dimension]));
            }
        }

        process.Season<T>(states, summer);
        random.FillNormal(Lanes.Doubles(weights));
        bool trapped = cell.Value >= 0, logged = process.Logged;
        CellDensity density = trapped ? new(model.Observation, cell, model.ObservationScale) : default;
        double sd = Math.Max(process.NoiseSd(model.Sigma, summer), 1e-9), shrink = trapped ? density.Shrink(sd) : 1, logShrink = Math.Log(shrink), lean = tilt.IsEmpty ? 0 : tilt[0] * sd * shrink;
        T immigration = T.Of(process.Immigration), scale = T.Of(model.LogScale), top = T.Of(double.NegativeInfinity), sum = default;
        for (int b = 0; b < blocks; b++)
        {
            ref T state = ref states[b * dimension];
            T mean = scale + (logged ? state : T.Log(Lanes.Max(state, default) + immigration)), normal = weights[b] + T.Of(lean), z = mean + (sd * normal);
            T log = (trapped ? density.Guide(mean, sd, shrink, logShrink, normal, out z) : default) - (lean * (normal - T.Of(lean / 2))) - favours[b];
            for (int j = 0; j < tilt.Length; j++)
            {
                log += tilt[j] * (j == 0 ? z - scale : states[(b * dimension) + j]);
            }

            weights[b] = Lanes.Max(log, T.Of(-1e300));
            top = Lanes.Max(top, weights[b]);
            state = logged ? z - scale : T.Exp(z - scale);
        }

        if (!trapped && tilt.IsEmpty)
        {
            return 0;
        }

        double highest = double.NegativeInfinity;
        foreach (double lane in Lanes.Doubles(new Span<T>(ref top)))
        {
            highest = Math.Max(highest, lane);
        }

        foreach (ref T weight in weights)
        {
            sum += weight = T.Exp(Lanes.Max(weight - T.Of(highest), T.Of(-700)));
        }

        Resample(Lanes.Doubles(weights), T.Sum(sum), random, parents);
        return highest + Math.Log(T.Sum(sum) / (blocks * T.Count));
    }

    /// <summary>Systematic resampling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resample(Span<double> weights, double total, RandomStream random, int[]? parents)
    {
        states.CopyTo(scratch.AsSpan(blocks));
        Span<double> from = Lanes.Doubles(scratch.AsSpan(blocks)), to = Lanes.Doubles<T>(states);

        // Counting how many children come before each particle has no branch to mispredict.
        Span<int> passed = stackalloc int[weights.Length + 1];
        double reached = random.NextDouble(), rate = weights.Length / total;
        for (int j = 0; j < weights.Length - 1; j++)
        {
            passed[Math.Min(weights.Length, (int)(reached += rate * weights[j]))]++;
        }

        for (int i = 0, parent = 0; i < weights.Length; i++)
        {
            parent += passed[i];
            parents?[i] = parent;
            for (int j = 0, source = Place(parent), target = Place(i); j < dimension; j++)
            {
                to[target + (j * T.Count)] = from[source + (j * T.Count)];
            }
        }
    }
}
