using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// Bends a whitened state that is known to lie below a limit, give or take a blur. A small blur is a wall at which
/// Hamiltonian paths diverge. The bend z = z̃ − (1 − ρ) w softplus(x), with x = (z̃ − limit)/w, has slope 1 far below
/// the limit and ρ = blur/√(blur² + scale²) above it, as the exact transport has, so the wall is never steep in z̃.
/// </summary>
internal sealed class SoftCeilings
{
    /// <summary>The width w of the bend, over the state's scale.</summary>
    private const double Width = 0.6;

    /// <summary>Where each step's ceilings start, and then where the last step's end.</summary>
    private readonly int[] firstOfStep;

    private readonly Ceiling[] ceilings;

    /// <summary>Each ceiling's last bend, kept for its derivatives.</summary>
    private readonly Bending[] bendings;

    private readonly double[] limitBars;
    private readonly int kinds;

    /// <param name="steps">The length of the series.</param>
    /// <param name="ceilings">In order of step.</param>
    /// <param name="kinds">Step k takes blur k mod kinds.</param>
    public SoftCeilings(int steps, IReadOnlyList<(int Step, int Lane, double Limit)> ceilings, int kinds)
    {
        this.ceilings = [.. ceilings.Select(ceiling => new Ceiling(ceiling.Lane, ceiling.Limit))];
        this.kinds = kinds;
        bendings = new Bending[ceilings.Count];
        limitBars = new double[ceilings.Count];
        firstOfStep = new int[steps + 1];
        int passed = 0;
        for (int k = 0; k < steps; k++)
        {
            while (passed < ceilings.Count && ceilings[passed].Step == k)
            {
                passed++;
            }

            firstOfStep[k + 1] = passed;
        }
    }

    /// <summary>
    /// One for each kind. It points into the target's own parameters, which a span could not be kept for.
    /// </summary>
    public unsafe double* Blur { get; set; }

    /// <summary>The target's derivative in each blur. <see cref="Reverse"/> adds to it.</summary>
    public unsafe double* BlurBar { get; set; }

    private unsafe ReadOnlySpan<double> Blurs => new(Blur, kinds);

    private unsafe Span<double> BlursBar => new(BlurBar, kinds);

    /// <summary>For a limit that moves with a parameter. Ceilings are numbered as they were given.</summary>
    public void SetLimit(int ceiling, double limit) => ceilings[ceiling] = ceilings[ceiling] with { Limit = limit };

    /// <summary>The target's derivative in a limit, after <see cref="Reverse"/>.</summary>
    public double LimitBar(int ceiling) => limitBars[ceiling];

    public double LogJacobian()
    {
        double sum = 0;
        foreach (Bending bending in bendings)
        {
            sum += Math.Log(bending.Slope);
        }

        return sum;
    }

    /// <summary>
    /// Bends the lanes of step k in place. The state is level + e, and moves by <paramref name="scale"/> with its u.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Bend(int k, Span<double> e, ReadOnlySpan<double> level, ReadOnlySpan<double> scale)
    {
        for (int i = firstOfStep[k]; i < firstOfStep[k + 1]; i++)
        {
            (int lane, double limit) = ceilings[i];
            double blur = Blurs[k % kinds];
            double rho = blur / Math.Sqrt((blur * blur) + (scale[lane] * scale[lane]));
            double x = (e[lane] + level[lane] - limit) / (Width * scale[lane]);

            // softplus(x) = ln(1 + eˣ) and its derivative, arranged so that nothing overflows.
            double tail = Math.Exp(-Math.Abs(x));
            double softplus = Math.Max(x, 0) + Math.Log(1 + tail);
            double logistic = (x > 0 ? 1 : tail) / (1 + tail);
            bendings[i] = new Bending(x, softplus, logistic, rho, Slope: 1 - ((1 - rho) * logistic));
            e[lane] -= (1 - rho) * Width * scale[lane] * softplus;
        }
    }

    /// <summary>
    /// The reverse of <see cref="Bend"/> and its Jacobian. The log scale's derivative gains what the caller's ē × e
    /// leaves out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(
        int k,
        Span<double> eBar,
        Span<double> levelBar,
        ReadOnlySpan<double> scale,
        Span<double> logScaleBar
    )
    {
        for (int i = firstOfStep[k]; i < firstOfStep[k + 1]; i++)
        {
            int lane = ceilings[i].Lane;
            (double x, double softplus, double logistic, double rho, double slope) = bendings[i];
            double w = Width * scale[lane];
            double drop = (1 - rho) * w * softplus;
            double bentBar = eBar[lane];

            // Each has a part through the bent state, and a part through ln slope.
            double xBar = -(1 - rho) * logistic * ((bentBar * w) + ((1 - logistic) / slope));
            double rhoBar = (bentBar * w * softplus) + (logistic / slope);
            double logBlurBar = rhoBar * rho * (1 - (rho * rho));

            eBar[lane] += xBar / w;
            levelBar[lane] += xBar / w;
            limitBars[i] = -xBar / w;
            logScaleBar[lane] += ((eBar[lane] - bentBar) * drop) - (xBar * x) - logBlurBar;
            BlursBar[k % kinds] += logBlurBar / Blurs[k % kinds];
        }
    }

    private readonly record struct Ceiling(int Lane, double Limit);

    private readonly record struct Bending(double X, double Softplus, double Logistic, double Rho, double Slope);
}
