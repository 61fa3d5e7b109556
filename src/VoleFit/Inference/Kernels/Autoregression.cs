using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// The prior e[k] ~ N(Σ a[k, lag] e[k − lag] + input[k], 1/√τ[k]) for series in lanes, in the form that
/// <see cref="BandedGaussian{T, TBand}"/> takes. With A e for the series less its lagged terms, the log prior is
/// −(A e − input)ᵀ diag(τ) (A e − input)/2: its precision is Q = Aᵀ diag(τ) A, and its linear term Aᵀ diag(τ) input.
/// <para>
/// Every table has a row for each step k, of 1 + order columns. Column 0 is about step k itself, and column lag about
/// the state that many steps before. Rows of zeros follow the last step, so no loop tests for the end.
/// A name that ends in Bar is the target's derivative in the thing named. Derivatives add up over calls until
/// <see cref="Collect"/>.
/// </para>
/// </summary>
internal sealed unsafe class Autoregression<T, TBand>
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    /// <summary>The column of τ[k] in the terms.</summary>
    private const int Precision = 0;

    /// <summary>The column of Q[k, k] in the band.</summary>
    private const int Diagonal = 0;

    private readonly Arena arena = new();
    private readonly TBand band;
    private readonly int steps;

    /// <summary>Lane by lane, and without what comes through the band.</summary>
    private readonly T* directTermsBar;

    public Autoregression(TBand band, int steps)
    {
        this.band = band;
        this.steps = steps;
        int size = (steps + band.Order) * (band.Order + 1);
        Terms = arena.Take<double>(size);
        TermsBar = arena.Take<double>(size);
        Band = arena.Take<double>(size);
        BandBar = arena.Take<T>(size);
        directTermsBar = arena.Take<T>(size);
        Input = arena.Take<T>(steps + band.Order);
        InputBar = arena.Take<T>(steps);
    }

    /// <summary>Row k is τ[k], and then a[k, lag] for each lag.</summary>
    public double* Terms { get; }

    public double* TermsBar { get; }

    /// <summary>Row k is Q[k, k], and then Q[k, k − lag] for each lag.</summary>
    public double* Band { get; }

    public T* BandBar { get; }

    public T* Input { get; }

    public T* InputBar { get; }

    /// <summary>Builds the band from <see cref="Terms"/> and clears the derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare()
    {
        TBand shape = band;
        int width = shape.Order + 1;
        Arena.Clear(BandBar, steps * width);
        Arena.Clear(directTermsBar, steps * width);
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width);
            double* row = Band + (k * width);
            row[Diagonal] = term[Precision];
            for (int lag = 1; lag <= shape.Order; lag++)
            {
                // Q[k, k] = τ[k] + Σ τ[k + lag] a[k + lag, lag]².
                double* dependent = term + (lag * width);
                row[Diagonal] += dependent[Precision] * dependent[lag] * dependent[lag];

                // Q[k, k − lag] = −τ[k] a[k, lag], and a part from each later step that depends on both states.
                double tie = -term[Precision] * term[lag];
                for (int ahead = 1; ahead + lag <= shape.Order; ahead++)
                {
                    double* later = term + (ahead * width);
                    tie += later[Precision] * later[ahead] * later[ahead + lag];
                }

                row[lag] = tie;
            }
        }
    }

    /// <summary>The linear term that <see cref="Input"/> puts in the log prior.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteLinear(T* linear)
    {
        TBand shape = band;
        int width = shape.Order + 1;
        T* input = Input;
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width);
            T sum = term[Precision] * input[k];
            for (int ahead = 1; ahead <= shape.Order; ahead++)
            {
                double* later = term + (ahead * width);
                sum -= later[Precision] * later[ahead] * input[k + ahead];
            }

            linear[k] = sum;
        }
    }

    /// <summary>−Σ τ × residual²/2. Adds to <paramref name="eBar"/>, and sets <see cref="InputBar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(T* e, T* eBar)
    {
        TBand shape = band;
        int width = shape.Order + 1;
        T squares = default;
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width);
            T* termBar = directTermsBar + (k * width);
            T residual = e[k] - Input[k];
            for (int lag = 1; lag <= shape.Order; lag++)
            {
                residual -= term[lag] * e[k - lag];
            }

            T pull = term[Precision] * residual;
            squares += pull * residual;
            InputBar[k] = pull;
            termBar[Precision] -= 0.5 * (residual * residual);
            eBar[k] -= pull;
            for (int lag = 1; lag <= shape.Order; lag++)
            {
                eBar[k - lag] += term[lag] * pull;
                termBar[lag] += pull * e[k - lag];
            }
        }

        return -0.5 * T.Sum(squares);
    }

    /// <summary>The reverse of <see cref="WriteLinear"/>. Adds to <see cref="InputBar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReverseLinear(T* linearBar)
    {
        TBand shape = band;
        int width = shape.Order + 1;
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width);
            T* termBar = directTermsBar + (k * width);

            // The linear term is Aᵀ weighted, so the derivative in weighted is A linearBar.
            T weighted = term[Precision] * Input[k];
            T weightedBar = linearBar[k];
            for (int lag = 1; lag <= shape.Order; lag++)
            {
                weightedBar -= term[lag] * linearBar[k - lag];
                termBar[lag] -= weighted * linearBar[k - lag];
            }

            InputBar[k] += term[Precision] * weightedBar;
            termBar[Precision] += Input[k] * weightedBar;
        }
    }

    /// <summary>
    /// Sums the lanes' derivatives, and those that came through the band, into <see cref="TermsBar"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Collect()
    {
        TBand shape = band;
        int width = shape.Order + 1;
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width);
            T* rowBar = BandBar + (k * width);
            T* termBar = directTermsBar + (k * width);
            T precisionBar = termBar[Precision] + rowBar[Diagonal];
            for (int lag = 1; lag <= shape.Order && lag <= k; lag++)
            {
                // Step k adds τ a[lag] a[other] to Q[k − lag, k − other]. The square, on the diagonal, counts twice.
                T* laggedBar = rowBar - (lag * width);
                T pairsBar = term[lag] * laggedBar[Diagonal];
                for (int other = 1; other <= shape.Order && other <= k; other++)
                {
                    // An entry of Q is kept in the row of the later of its two states.
                    T* otherBar = rowBar - (other * width);
                    pairsBar += term[other] * (other >= lag ? laggedBar[other - lag] : otherBar[lag - other]);
                }

                precisionBar += term[lag] * ((0.5 * pairsBar) - rowBar[lag]);
                TermsBar[(k * width) + lag] = T.Sum(termBar[lag] + (term[Precision] * (pairsBar - rowBar[lag])));
            }

            TermsBar[(k * width) + Precision] = T.Sum(precisionBar);
        }
    }
}
