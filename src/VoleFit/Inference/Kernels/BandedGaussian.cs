using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// Maps standard normals u to a series z[k] = level[k mod period] + e[k], one series a lane. The result follows a
/// Gaussian prior with a banded precision on e, times the stand-in exp(h z − λ z²/2) for each observation. This is a
/// transport map for Hamiltonian Monte Carlo: a poor stand-in costs speed, never correctness.
/// <para>
/// In x = (e, levels), that Gaussian is exp(bᵀ x − xᵀ Q x/2). Cholesky steps eliminate the states from last to first,
/// and then the levels, which gives Q = Rᵀ R and shift = R⁻ᵀ b. Then R x = shift + u places the levels, and the states
/// from first to last. <see cref="Reverse"/> is the same loops run backward. A name that ends in Bar is the target's
/// derivative in the thing named.
/// </para>
/// </summary>
internal sealed unsafe partial class BandedGaussian<T, TBand>
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    // Pointers, because bounds checks make this map and its prior about 40% slower.
    //
    // The row of R for state k has these columns:
    //
    //   Own                scale = 1/√pivot, the inverse of R's diagonal
    //   1 … order          its tie to e[k − lag], in column lag
    //   FirstLevel + i     its tie to level i
    //   Shift              its entry of R⁻ᵀ b
    //
    // So e[k] = scale × (shift + u[k] − Σ tie × e[k − lag] − Σ tie × level[i]).
    // The row for level i has the same columns, but starts at FirstLevel + i, which holds its scale.
    // A row's Bar holds the derivatives in Q and b as they stood when it was eliminated: in the pivot, not the scale.
    private const int Own = 0;

    /// <summary>So many scales can be multiplied, to save logs, before their product could underflow.</summary>
    private const int ScalesPerLog = 24;

    private readonly Arena arena = new();
    private readonly TBand band;
    private readonly int steps;
    private readonly T* stateRows;
    private readonly T* stateRowsBar;
    private readonly T* levelRows;
    private readonly T* levelRowsBar;

    /// <summary>Scratch for one level: the derivatives in the entries of R itself.</summary>
    private readonly T* scaledRowBar;

    /// <summary><see cref="LogScaleBar"/>, with what the ceilings add to it.</summary>
    private readonly T* bentLogScaleBar;

    public BandedGaussian(TBand band, int steps)
    {
        this.band = band;
        this.steps = steps;
        stateRows = TakePadded(Width);
        stateRowsBar = TakePadded(Width);
        levelRows = arena.Take<T>(band.Period * Width);
        levelRowsBar = arena.Take<T>(band.Period * Width);
        scaledRowBar = arena.Take<T>(Width);
        Lambda = TakePadded(1);
        H = TakePadded(1);
        Linear = TakePadded(1);
        E = TakePadded(1);
        EBar = TakePadded(1);
        LambdaBar = TakePadded(1);
        HBar = TakePadded(1);
        LinearBar = TakePadded(1);
        LogScaleBar = arena.Take<T>(steps + band.Period);
        new Span<T>(LogScaleBar, steps + band.Period).Fill(T.Of(1));

        // Without levels, the ceilings still read one, which stays zero.
        Level = arena.Take<T>(Math.Max(band.Period, 1));
        LevelBar = arena.Take<T>(Math.Max(band.Period, 1));
        bentLogScaleBar = arena.Take<T>(steps);
    }

    /// <summary>The precision of each state's stand-in.</summary>
    public T* Lambda { get; set; }

    /// <summary>The linear term of each state's stand-in.</summary>
    public T* H { get; set; }

    public SoftCeilings? Ceilings { get; set; }

    /// <summary>The prior's linear term in e.</summary>
    public T* Linear { get; }

    public T* E { get; }

    public T* Level { get; }

    /// <summary>In: the target's derivative in e. <see cref="Reverse"/> overwrites it.</summary>
    public T* EBar { get; }

    /// <summary>In: the target's derivative in each level. <see cref="Reverse"/> overwrites it.</summary>
    public T* LevelBar { get; }

    /// <summary>
    /// In: the target's derivative in the log of each <see cref="Scale"/>; 1 where it holds the log Jacobian.
    /// </summary>
    public T* LogScaleBar { get; }

    public T* LambdaBar { get; }

    public T* HBar { get; }

    public T* LinearBar { get; }

    private int FirstLevel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => band.Order + 1;
    }

    private int Shift
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => band.Order + band.Period + 1;
    }

    private int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => band.Order + band.Period + 2;
    }

    /// <summary>The derivative of state k in its own u; the levels follow the states.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Scale(int k)
    {
        if (k < steps)
        {
            return stateRows[(k * Width) + Own];
        }

        int level = k - steps;
        return levelRows[(level * Width) + FirstLevel + level];
    }

    public T LevelPrecisionBar(int level) => levelRowsBar[(level * Width) + FirstLevel + level];

    public T LevelShiftBar(int level) => levelRowsBar[(level * Width) + Shift];

    /// <summary>Writes <see cref="E"/> and <see cref="Level"/>.</summary>
    /// <param name="precision">
    /// For each state, the prior precision with itself and with each earlier state in the band.
    /// </param>
    /// <param name="levelPrecision">Each level's prior precision.</param>
    /// <param name="levelShift">Each level's prior precision times its mean.</param>
    /// <param name="u">One for each state and then each level.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(double* precision, double* levelPrecision, double* levelShift, T* u)
    {
        EliminateStates(precision);
        EliminateLevels(levelPrecision, levelShift);
        PlaceLevels(u + steps);
        PlaceStates(u);
    }

    /// <summary>
    /// Summed over the lanes. The map is triangular, so its determinant is the product of the scales.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogJacobian()
    {
        T sum = default;
        T product = T.Of(1);
        for (int k = 0; k < steps + band.Period; k++)
        {
            product *= Scale(k);
            if (k % ScalesPerLog == ScalesPerLog - 1)
            {
                sum += T.Log(product);
                product = T.Of(1);
            }
        }

        return T.Sum(sum + T.Log(product)) + (Ceilings?.LogJacobian() ?? 0);
    }

    /// <summary>
    /// Writes the derivatives in u, and adds those in the prior's precision to <paramref name="precisionBar"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(T* uBar, T* precisionBar)
    {
        ReversePlaceStates(uBar);
        ReversePlaceLevels(uBar + steps);
        ReverseEliminateLevels(uBar + steps);
        ReverseEliminateStates(uBar, precisionBar);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<double> LanesAt(T* place) => new(place, T.Count);

    /// <summary>Which level state k lies about.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PhaseOf(int k) => band.Period == 0 ? 0 : k % band.Period;

    /// <summary>A row for each state, and rows of zeros beyond either end, so that no loop tests for an edge.</summary>
    private T* TakePadded(int columns) => arena.Take<T>((steps + (2 * band.Order)) * columns) + (band.Order * columns);
}
