using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Models.Covariates;

namespace VoleFit.Models.Periodic;

/// <summary>
/// Whitens all that several sites share. It reaches them as the regional means, and as one shock at each step: an input
/// to every site's equation. Given those, the sites are independent.
/// </summary>
internal abstract unsafe class Region
{
    private readonly Arena arena = new();
    private readonly int sites;
    private readonly int steps;

    protected Region(PeriodicModel model)
    {
        sites = model.Sites;
        steps = model.Steps;
        StandIns = new(model);
        Shock = arena.Take<double>(steps);
        ShockBar = arena.Take<double>(steps);
    }

    public abstract int Dimension { get; }

    /// <summary>How many of the leading coordinates the sampler learns a full covariance for.</summary>
    public abstract int DenseDimension { get; }

    public PooledStandIns StandIns { get; }

    /// <summary>For each step.</summary>
    public double* Shock { get; }

    /// <summary>The sites set it, before <see cref="Reverse"/>.</summary>
    public double* ShockBar { get; }

    /// <summary>For each step: what the covariates add, as a mean over the sites.</summary>
    protected abstract double* Input { get; }

    protected abstract double* InputBar { get; }

    /// <summary>Sets the shocks and the means, and returns their log prior with the Jacobian.</summary>
    /// <param name="position">The region's own coordinates.</param>
    /// <param name="siteTerms">For each step, the precision and then the slopes of the sites' equation.</param>
    public abstract double Forward(ReadOnlySpan<double> position, ReadOnlySpan<double> siteTerms);

    /// <summary>
    /// Takes <see cref="ShockBar"/> and the means' derivatives back to the coordinates, the parameters, and the slopes
    /// in <paramref name="siteTermsBar"/>.
    /// </summary>
    public abstract void Reverse(Span<double> gradient, ReadOnlySpan<double> siteTerms, Span<double> siteTermsBar);

    /// <summary>The regional series at the last point evaluated, as a snapshot keeps it.</summary>
    public abstract void CopySeries(Span<float> byStep);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TakeInputs(CovariateInputs covariates)
    {
        double* input = Input;
        Arena.Clear(input, steps);
        for (int site = 0; site < sites; site++)
        {
            for (int k = 0; k < steps; k++)
            {
                input[k] += covariates.Value[(site * steps) + k] / sites;
            }
        }
    }

    /// <summary>The reverse of <see cref="TakeInputs"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReverseInputs(CovariateInputs covariates)
    {
        double* inputBar = InputBar;
        for (int site = 0; site < sites; site++)
        {
            for (int k = 0; k < steps; k++)
            {
                covariates.Bar[(site * steps) + k] += inputBar[k] / sites;
            }
        }
    }
}
