using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Covariates;

/// <summary>
/// What the covariates add to each step, Σ effect × value. The unknown parts of missing values are the latents: further
/// coordinates of the target, each standard normal.
/// </summary>
internal sealed class CovariateInputs
{
    private readonly double[][] expected;
    private readonly Gap[] gaps;

    /// <param name="terms">The covariates.</param>
    /// <param name="cells">For each step, the cell whose values it takes. A first state takes none.</param>
    public CovariateInputs(IReadOnlyList<CovariateTerm> terms, int?[] cells)
    {
        expected = [.. terms.Select(term => ExpectedByStep(term.Values, cells))];
        Dictionary<Unknown, int> latents = [];
        List<Gap> found = [];
        for (int term = 0; term < terms.Count; term++)
        {
            foreach ((int step, Unknown unknown) in UnknownsOf(term, terms[term].Values, cells))
            {
                latents.TryAdd(unknown, latents.Count);
                found.Add(new(term, step, latents[unknown], unknown.Sd));
            }
        }

        gaps = [.. found];
        Latents = latents.Count;
        Value = new double[cells.Length];
        Bar = new double[cells.Length];
    }

    private enum Scope
    {
        Cell,
        Census,
    }

    public int Latents { get; }

    /// <summary>For each step.</summary>
    public double[] Value { get; }

    /// <summary>The target's derivative in each <see cref="Value"/>, for the caller to fill.</summary>
    public double[] Bar { get; }

    /// <summary>Sets <see cref="Value"/> and clears <see cref="Bar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(ReadOnlySpan<double> effects, ReadOnlySpan<double> latents)
    {
        double[] inputs = Value;
        Array.Clear(inputs);
        Array.Clear(Bar);
        for (int term = 0; term < expected.Length; term++)
        {
            double effect = effects[term];
            double[] values = expected[term];
            for (int step = 0; step < inputs.Length; step++)
            {
                inputs[step] += effect * values[step];
            }
        }

        foreach (Gap gap in gaps)
        {
            inputs[gap.Step] += effects[gap.Term] * gap.Sd * latents[gap.Latent];
        }
    }

    /// <summary>Takes <see cref="Bar"/> back to the effects and the latents, and adds to their derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(
        ReadOnlySpan<double> effects,
        ReadOnlySpan<double> latents,
        Span<double> effectsBar,
        Span<double> latentsBar
    )
    {
        for (int term = 0; term < expected.Length; term++)
        {
            effectsBar[term] += Stats.Dot(expected[term], Bar);
        }

        foreach (Gap gap in gaps)
        {
            double productBar = Bar[gap.Step] * gap.Sd;
            effectsBar[gap.Term] += productBar * latents[gap.Latent];
            latentsBar[gap.Latent] += productBar * effects[gap.Term];
        }
    }

    private static double[] ExpectedByStep(StandardisedCovariate values, int?[] cells) =>
        Array.ConvertAll(cells, cell => cell is null ? 0 : values.Expected(cell.Value));

    private static IEnumerable<(int Step, Unknown Unknown)> UnknownsOf(
        int term,
        StandardisedCovariate values,
        int?[] cells
    )
    {
        for (int step = 0; step < cells.Length; step++)
        {
            if (cells[step] is not int cell || !values.IsMissing(cell))
            {
                continue;
            }

            if (values.OwnSd > 0)
            {
                yield return (step, new(term, Scope.Cell, cell, values.OwnSd));
            }

            int census = values.CensusOf(cell);
            if (values.SharedSd(census) > 0)
            {
                yield return (step, new(term, Scope.Census, census, values.SharedSd(census)));
            }
        }
    }

    /// <summary>One normal part of a term's missing values, in a cell or in a whole census.</summary>
    private sealed record Unknown(int Term, Scope Scope, int Place, double Sd);

    /// <summary>In this step, the term's value is off its expected one by Sd × the latent.</summary>
    private readonly record struct Gap(int Term, int Step, int Latent, double Sd);
}
