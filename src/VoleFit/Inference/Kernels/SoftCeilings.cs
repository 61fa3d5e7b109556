using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// Bends a whitened state that is known to lie below a limit, give or take a blur. A small blur is a wall at which
/// Hamiltonian paths diverge. The bend z = z̃ − (1 − ρ) w softplus((z̃ − limit)/w) has slope 1 far below the limit
/// and ρ = blur/√(blur² + scale²) above it, as the exact transport has, so the wall is never steep in z̃.
/// </summary>
internal sealed unsafe class SoftCeilings
{
    private const double Width = 0.6;

    private readonly int[] first;
    private readonly (int Lane, double Limit)[] cells;
    private readonly (double X, double Softplus, double Logistic, double Rho, double Slope)[] bends;
    private readonly int kinds;

    /// <param name="steps">The length of the series.</param>
    /// <param name="ceilings">In order of step.</param>
    /// <param name="kinds">Step k takes blur k mod kinds.</param>
    public SoftCeilings(int steps, IReadOnlyList<(int Step, int Lane, double Limit)> ceilings, int kinds)
    {
        (first, cells, this.kinds) = (new int[steps + 1], [.. ceilings.Select(c => (c.Lane, c.Limit))], kinds);
        bends = new (double, double, double, double, double)[cells.Length];
        for (int k = 0, i = 0; k < steps; first[++k] = i)
        {
            while (i < cells.Length && ceilings[i].Step == k)
            {
                i++;
            }
        }
    }

    public double* Blur { get; set; }

    public double* BlurBar { get; set; }

    public double LogJacobian()
    {
        double sum = 0;
        foreach (var bend in bends)
        {
            sum += Math.Log(bend.Slope);
        }

        return sum;
    }

    /// <summary>Bends the lanes of step k in place. The state is level + e, and moves by <paramref name="scale"/> with its u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Bend(int k, double* e, double* level, double* scale)
    {
        for (int i = first[k]; i < first[k + 1]; i++)
        {
            (int lane, double limit) = cells[i];
            double s = scale[lane],
                blur = Blur[k % kinds],
                rho = blur / Math.Sqrt((blur * blur) + (s * s));
            double x = (e[lane] + level[lane] - limit) / (Width * s),
                tail = Math.Exp(-Math.Abs(x));
            double softplus = Math.Max(x, 0) + Math.Log(1 + tail),
                logistic = (x > 0 ? 1 : tail) / (1 + tail);
            bends[i] = (x, softplus, logistic, rho, 1 - ((1 - rho) * logistic));
            e[lane] -= (1 - rho) * Width * s * softplus;
        }
    }

    /// <summary>The reverse of <see cref="Bend"/> and its Jacobian. The log scale's derivative gains what the caller's ē × e leaves out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(int k, double* eBar, double* levelBar, double* scale, double* logScaleBar)
    {
        for (int i = first[k]; i < first[k + 1]; i++)
        {
            int lane = cells[i].Lane;
            (double x, double softplus, double logistic, double rho, double slope) = bends[i];
            double w = Width * scale[lane],
                drop = (1 - rho) * w * softplus,
                after = eBar[lane];
            double xBar = -(1 - rho) * logistic * ((after * w) + ((1 - logistic) / slope));
            double logBlurBar = ((after * w * softplus) + (logistic / slope)) * rho * (1 - (rho * rho));
            eBar[lane] += xBar / w;
            levelBar[lane] += xBar / w;
            logScaleBar[lane] += ((eBar[lane] - after) * drop) - (xBar * x) - logBlurBar;
            BlurBar[k % kinds] += logBlurBar / Blur[k % kinds];
        }
    }
}
