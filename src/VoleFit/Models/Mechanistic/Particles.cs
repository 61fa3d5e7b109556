using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// The states of a filter's particles, as <see cref="Process.Season"/> takes them: in blocks of one particle a lane,
/// each block with one vector for each part of the state.
/// </summary>
internal readonly struct Particles<T>
    where T : unmanaged, ILanes<T>
{
    private readonly T[] vectors;

    /// <summary>The count is rounded down to whole blocks.</summary>
    public Particles(int count, int dimension)
        : this(new T[count / T.Count * dimension], dimension) { }

    private Particles(T[] vectors, int dimension)
    {
        this.vectors = vectors;
        Dimension = dimension;
        Blocks = vectors.Length / dimension;
    }

    public int Dimension { get; }

    public int Blocks { get; }

    public int Count => Blocks * T.Count;

    public Span<T> Vectors => vectors;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T OfBlock(int block, int part) => ref vectors[(block * Dimension) + part];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double OfParticle(int particle, int part) =>
        ref Lanes.Doubles(Vectors)[Place(particle) + (part * T.Count)];

    public Particles<T> Copy() => new([.. vectors], Dimension);

    /// <summary>Systematic resampling, in place.</summary>
    /// <param name="weights">One a particle.</param>
    /// <param name="total">Their sum.</param>
    /// <param name="random">Gives one uniform draw.</param>
    /// <param name="spare">Room for a copy of the vectors.</param>
    /// <param name="parents">If given, it receives each new particle's parent.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Resample(ReadOnlySpan<double> weights, double total, RandomStream random, Span<T> spare, int[]? parents)
    {
        // Counting how many parents are passed just before each child has no branch to mispredict.
        int count = weights.Length;
        Span<int> passed = stackalloc int[count + 1];
        double childrenPerWeight = count / total;
        double children = random.NextDouble();
        for (int particle = 0; particle < count - 1; particle++)
        {
            children += childrenPerWeight * weights[particle];
            passed[Math.Min(count, (int)children)]++;
        }

        Vectors.CopyTo(spare);
        ReadOnlySpan<double> before = Lanes.Doubles(spare);
        Span<double> after = Lanes.Doubles(Vectors);
        int parent = 0;
        for (int child = 0; child < count; child++)
        {
            parent += passed[child];
            parents?[child] = parent;
            int from = Place(parent);
            int to = Place(child);
            for (int part = 0; part < Dimension; part++)
            {
                after[to + (part * T.Count)] = before[from + (part * T.Count)];
            }
        }
    }

    /// <summary>Of a particle's first part, among all the doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(int particle) => (particle / T.Count * Dimension * T.Count) + (particle % T.Count);
}
