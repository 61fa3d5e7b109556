using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>
/// The equation of each step of the region, or of every site: e[k] ~ N(Σ slope[lag] e[k − lag] + input[k], noise).
/// It writes the parameters into the terms of an autoregression, and takes their derivatives back.
/// </summary>
internal sealed unsafe class StepEquations<T, TBand>
    where T : unmanaged, ILanes<T>
    where TBand : struct, IBand
{
    private readonly SeriesLayout series;
    private readonly TBand band;
    private readonly ParameterBlock parameters;
    private readonly Coefficient[] coefficients;
    private readonly int steps;
    private readonly int initial;

    /// <summary>How many series follow the equations, with the untrapped sites that fill the last block.</summary>
    private readonly int lanes;

    public StepEquations(PeriodicModel model, SeriesLayout series, TBand band, ParameterBlock parameters, int lanes)
    {
        this.series = series;
        this.band = band;
        this.parameters = parameters;
        this.lanes = lanes;
        coefficients = [.. series.Coefficients];
        steps = model.Steps;
        initial = model.System.Initial;
        Prior = new(band, steps);
    }

    /// <summary>The prior of the deviations e.</summary>
    public Autoregression<T, TBand> Prior { get; }

    /// <summary>For each step: its precision, then the slope of each lag.</summary>
    public ReadOnlySpan<double> Terms => new(Prior.Terms, steps * Width);

    public Span<double> TermsBar => new(Prior.TermsBar, steps * Width);

    private int Width => band.Order + 1;

    /// <summary>Fills in each step's equation, and returns the normalising terms of its noise.</summary>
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
            int sigma = series.Noise(k % band.Period);
            double precision = Prior.Terms[k * Width];
            double precisionBar = Prior.TermsBar[k * Width];
            parameters.Bar[sigma] -= 2 * precisionBar * precision / parameters.Value[sigma];
        }
    }

    /// <summary>Once all have added their parts: from each step's slopes back to the coefficients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReverseCoefficients()
    {
        for (int index = 0; index < coefficients.Length; index++)
        {
            Coefficient coefficient = coefficients[index];
            int place = series.Coefficient(index);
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
            Prior.Terms[k * Width] = 1 / (series.InitialSd * series.InitialSd);
        }

        double normalising = 0;
        for (int phase = 0; phase < band.Period; phase++)
        {
            double sigma = parameters.Value[series.Noise(phase)];
            double precision = 1 / (sigma * sigma);
            double noises = 0;
            for (int k = FirstStep(phase); k < steps; k += band.Period)
            {
                Prior.Terms[k * Width] = precision;
                noises += lanes;
            }

            normalising -= noises * Math.Log(sigma);
            parameters.Bar[series.Noise(phase)] -= noises / sigma;
        }

        return normalising;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteSlopes()
    {
        for (int index = 0; index < coefficients.Length; index++)
        {
            Coefficient coefficient = coefficients[index];
            double slope = coefficient.Base + parameters.Value[series.Coefficient(index)];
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
