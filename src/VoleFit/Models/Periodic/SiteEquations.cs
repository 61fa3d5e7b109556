using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// The equation of each step, which is the same at every site: e[k] ~ N(Σ slope[lag] e[k − lag] + input[k], sigma).
/// It writes the parameters into the terms of an autoregression, and takes their derivatives back.
/// </summary>
internal sealed unsafe class SiteEquations<T, TBand>
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    private readonly PeriodicLayout layout;
    private readonly TBand band;
    private readonly ParameterBlock parameters;
    private readonly Coefficient[] coefficients;
    private readonly int steps;
    private readonly int initial;

    /// <summary>The sites, and the untrapped ones that fill the last block.</summary>
    private readonly int lanes;

    public SiteEquations(PeriodicModel model, TBand band, ParameterBlock parameters)
    {
        this.band = band;
        this.parameters = parameters;
        layout = model.Layout;
        coefficients = [.. model.System.Coefficients];
        steps = model.Steps;
        initial = model.System.Initial;
        lanes = SiteSeries<T, TBand>.BlocksFor(model.Sites) * T.Count;
        Prior = new(band, steps);
    }

    /// <summary>The prior of a site's deviations e.</summary>
    public Autoregression<T, TBand> Prior { get; }

    /// <summary>For each step: its precision, then the slope of each lag.</summary>
    public ReadOnlySpan<double> Terms => new(Prior.Terms, steps * Width);

    public Span<double> TermsBar => new(Prior.TermsBar, steps * Width);

    private int Width => band.Order + 1;

    /// <summary>Fills in each step's equation, and returns the normalising terms of the sites' own noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Forward()
    {
        double normalising = WritePrecisions();
        WriteSlopes();
        Prior.Prepare();
        return normalising;
    }

    /// <summary>Once every block has added its part: from each step's precision τ = 1/sigma² back to sigma.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReverseNoises()
    {
        Prior.Collect();
        for (int k = initial; k < steps; k++)
        {
            int sigma = layout.OwnNoise(k % band.Period);
            double precision = Prior.Terms[k * Width];
            double precisionBar = Prior.TermsBar[k * Width];
            parameters.Bar[sigma] -= 2 * precisionBar * precision / parameters.Value[sigma];
        }
    }

    /// <summary>Once the region too has added its part: from each step's slopes back to the coefficients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReverseCoefficients()
    {
        for (int index = 0; index < coefficients.Length; index++)
        {
            Coefficient coefficient = coefficients[index];
            int place = PeriodicLayout.Coefficient(index);
            for (int k = FirstStep(coefficient.Phase); k < steps; k += band.Period)
            {
                parameters.Bar[place] += Prior.TermsBar[(k * Width) + coefficient.Lag];
            }
        }
    }

    /// <summary>Returns −ln sigma for every step of every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WritePrecisions()
    {
        for (int k = 0; k < initial; k++)
        {
            Prior.Terms[k * Width] = 1 / (PeriodicSystem.InitialSd * PeriodicSystem.InitialSd);
        }

        double normalising = 0;
        for (int phase = 0; phase < band.Period; phase++)
        {
            double sigma = parameters.Value[layout.OwnNoise(phase)];
            double precision = 1 / (sigma * sigma);
            double noises = 0;
            for (int k = FirstStep(phase); k < steps; k += band.Period)
            {
                Prior.Terms[k * Width] = precision;
                noises += lanes;
            }

            normalising -= noises * Math.Log(sigma);
            parameters.Bar[layout.OwnNoise(phase)] -= noises / sigma;
        }

        return normalising;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteSlopes()
    {
        for (int index = 0; index < coefficients.Length; index++)
        {
            Coefficient coefficient = coefficients[index];
            double slope = coefficient.Base + parameters.Value[PeriodicLayout.Coefficient(index)];
            for (int k = FirstStep(coefficient.Phase); k < steps; k += band.Period)
            {
                Prior.Terms[(k * Width) + coefficient.Lag] = slope;
            }
        }
    }

    /// <summary>The first step of this phase that has a past.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstStep(int phase)
    {
        int wait = (phase + band.Period - (initial % band.Period)) % band.Period;
        return initial + wait;
    }
}
