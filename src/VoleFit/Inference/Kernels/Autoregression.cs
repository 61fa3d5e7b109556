using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// The prior e[k] ~ N(Σ coefficient[k, j] e[k − j] + input[k], 1/√precision[k]) for series in lanes, in the form
/// that <see cref="BandedGaussian{T, TBand}"/> takes. Derivatives add up over calls until <see cref="Collect"/>.
/// </summary>
internal sealed unsafe class Autoregression<T, TBand>
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    private readonly Arena arena = new();
    private readonly TBand band;
    private readonly int steps;
    private readonly T* termsBar;

    public Autoregression(TBand band, int steps)
    {
        (this.band, this.steps) = (band, steps);
        int size = (steps + band.Order) * (band.Order + 1);
        Terms = arena.Take<double>(size);
        TermsBar = arena.Take<double>(size);
        Band = arena.Take<double>(size);
        BandBar = arena.Take<T>(size);
        termsBar = arena.Take<T>(size);
        Input = arena.Take<T>(steps + band.Order);
        InputBar = arena.Take<T>(steps);
    }

    /// <summary>For each step: its precision, then the coefficient of each lag.</summary>
    public double* Terms { get; }

    public double* TermsBar { get; }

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
        Arena.Clear(termsBar, steps * width);
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width),
                row = Band + (k * width);
            row[0] = term[0];
            for (int j = 0; j < shape.Order; j++)
            {
                double* later = term + ((j + 1) * width);
                double tie = -term[0] * term[j + 1];
                row[0] += later[0] * later[j + 1] * later[j + 1];
                for (int l = 1; l + j < shape.Order; l++)
                {
                    tie += term[l * width] * term[(l * width) + l] * term[(l * width) + l + j + 1];
                }

                row[j + 1] = tie;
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
            T sum = term[0] * input[k];
            for (int j = 0; j < shape.Order; j++)
            {
                double* later = term + ((j + 1) * width);
                sum -= later[0] * later[j + 1] * input[k + j + 1];
            }

            linear[k] = sum;
        }
    }

    /// <summary>−Σ precision × residual²/2. Adds to <paramref name="eBar"/>, and sets <see cref="InputBar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(T* e, T* eBar)
    {
        TBand shape = band;
        int width = shape.Order + 1;
        T sum = default;
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width);
            T* termBar = termsBar + (k * width);
            T residual = e[k] - Input[k];
            for (int j = 0; j < shape.Order; j++)
            {
                residual -= term[j + 1] * e[k - j - 1];
            }

            T pull = InputBar[k] = term[0] * residual;
            sum += pull * residual;
            termBar[0] -= 0.5 * (residual * residual);
            eBar[k] -= pull;
            for (int j = 0; j < shape.Order; j++)
            {
                eBar[k - j - 1] += term[j + 1] * pull;
                termBar[j + 1] += pull * e[k - j - 1];
            }
        }

        return -0.5 * T.Sum(sum);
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
            T* termBar = termsBar + (k * width);
            T sum = linearBar[k],
                weighted = term[0] * Input[k];
            for (int j = 0; j < shape.Order; j++)
            {
                sum -= term[j + 1] * linearBar[k - j - 1];
                termBar[j + 1] -= weighted * linearBar[k - j - 1];
            }

            InputBar[k] += term[0] * sum;
            termBar[0] += Input[k] * sum;
        }
    }

    /// <summary>Sums the lanes' derivatives, and those that came through the band, into <see cref="TermsBar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Collect()
    {
        TBand shape = band;
        int width = shape.Order + 1;
        for (int k = 0; k < steps; k++)
        {
            double* term = Terms + (k * width);
            T* row = BandBar + (k * width),
                termBar = termsBar + (k * width);
            T precisionBar = termBar[0] + row[0];
            for (int j = 0; j < shape.Order && j < k; j++)
            {
                T sum = term[j + 1] * row[-(j + 1) * width];
                for (int l = 0; l < shape.Order && l < k; l++)
                {
                    sum += term[l + 1] * (l >= j ? row[l - j - ((j + 1) * width)] : row[j - l - ((l + 1) * width)]);
                }

                precisionBar += term[j + 1] * ((0.5 * sum) - row[j + 1]);
                TermsBar[(k * width) + j + 1] = T.Sum(termBar[j + 1] + (term[0] * (sum - row[j + 1])));
            }

            TermsBar[k * width] = T.Sum(precisionBar);
        }
    }
}
