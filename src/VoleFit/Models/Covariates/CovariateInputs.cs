using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Covariates;

/// <summary>What the covariates add to each step, Σ effect × value, with the missing values as standard normal coordinates.</summary>
internal sealed unsafe class CovariateInputs
{
    private readonly Arena arena = new();
    private readonly int steps;
    private readonly double[][] expected;
    private readonly (int Term, int Step, int Latent, double Sd)[] gaps;

    /// <param name="terms">The covariates.</param>
    /// <param name="cells">For each step, the cell whose values it takes, or −1.</param>
    public CovariateInputs(IReadOnlyList<CovariateTerm> terms, int[] cells)
    {
        steps = cells.Length;
        expected = [.. terms.Select(term => Array.ConvertAll(cells, cell => cell < 0 ? 0 : term.Expected[cell]))];
        Dictionary<(int Term, bool Shared, int Place), int> latents = [];
        int Latent((int, bool, int) key) => latents.TryAdd(key, latents.Count) ? latents.Count - 1 : latents[key];
        gaps =
        [
            .. from term in terms.Index()
               from step in cells.Index()
               where step.Item >= 0 && term.Item.Missing[step.Item]
               let census = step.Item % term.Item.CensusUnknown.Length
               from part in new[] { (Shared: false, Place: step.Item, Sd: term.Item.OwnSd), (Shared: true, Place: census, Sd: term.Item.CensusUnknown[census] ? term.Item.CensusSd : 0) }
               where part.Sd > 0
               select (term.Index, step.Index, Latent((term.Index, part.Shared, part.Place)), part.Sd),
        ];
        Latents = latents.Count;
        Value = arena.Take<double>(steps);
        Bar = arena.Take<double>(steps);
    }

    public int Latents { get; }

    public double* Value { get; }

    public double* Bar { get; }

    /// <summary>Sets <see cref="Value"/> and clears <see cref="Bar"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(double* effects, double* latents)
    {
        Arena.Clear(Value, steps);
        Arena.Clear(Bar, steps);
        for (int j = 0; j < expected.Length; j++)
        {
            for (int k = 0; k < steps; k++)
            {
                Value[k] += effects[j] * expected[j][k];
            }
        }

        foreach ((int term, int step, int latent, double sd) in gaps)
        {
            Value[step] += effects[term] * sd * latents[latent];
        }
    }

    /// <summary>Adds to both sets of derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reverse(double* effects, double* latents, double* effectsBar, double* latentsBar)
    {
        for (int j = 0; j < expected.Length; j++)
        {
            effectsBar[j] += Stats.Dot(expected[j], new(Bar, steps));
        }

        foreach ((int term, int step, int latent, double sd) in gaps)
        {
            effectsBar[term] += Bar[step] * sd * latents[latent];
            latentsBar[latent] += Bar[step] * sd * effects[term];
        }
    }
}
