namespace VoleFit.Inference;

/// <summary>One draw with its latent states. Only some draws keep them.</summary>
internal sealed record Snapshot(double[] Parameters, float[] States);

/// <summary>Draws of named parameters, with what is needed to judge them.</summary>
internal sealed class Posterior
{
    public const double RhatLimit = 1.01, LeastEss = 400, MostDivergent = 1.0 / 200;
    public const int LeastChains = 4;

    private readonly Dictionary<string, int> index;
    private readonly double[][] columns;

    /// <param name="names">The parameters' names.</param>
    /// <param name="rows">One row a draw, chain after chain.</param>
    /// <param name="chains">The number of chains.</param>
    /// <param name="work">Threads for the diagnostics.</param>
    public Posterior(IReadOnlyList<string> names, IReadOnlyList<double[]> rows, int chains, Work work)
    {
        (Names, Rows, Chains) = (names, rows, chains);
        index = names.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        columns = work.Map(names.Count, j =>
        {
            var column = new double[rows.Count];
            for (int i = 0; i < column.Length; i++)
            {
                column[i] = rows[i][j];
            }

            return column;
        });
        Diagnostics = work.Map(names.Count, j => Inference.Diagnostics.Of(columns[j], chains));
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<double[]> Rows { get; }

    public IReadOnlyList<Diagnostics> Diagnostics { get; }

    public int Chains { get; }

    public int DrawsPerChain => Rows.Count / Chains;

    public IReadOnlyList<Snapshot> Snapshots { get; set; } = [];

    /// <summary>Each run's own estimate, where the sampler gives one.</summary>
    public double[] LogEvidences { get; init; } = [];

    /// <summary>Of the filter, where there is one.</summary>
    public int Particles { get; init; }

    public int WarmUp { get; init; }

    public int Divergences { get; init; }

    public long Gradients { get; init; }

    public bool TooDivergent => Divergences > MostDivergent * Rows.Count;

    public double WorstEss => Diagnostics.Min(d => Math.Min(d.EssBulk, d.EssTail));

    public bool Mixed => WorstEss >= LeastEss && Diagnostics.All(d => d.Rhat < RhatLimit);

    public bool Converged => Mixed && !TooDivergent && Chains >= LeastChains;

    public double[] this[string name] => columns[index[name]];

    /// <summary>For a whole number that was sampled as a real one. Its diagnostics stay those of the real one, which never ties.</summary>
    public void Round(string name)
    {
        int j = index[name];
        for (int i = 0; i < Rows.Count; i++)
        {
            (Rows[i][j], columns[j][i], Diagnostics[j].Sorted[i]) = (Math.Round(Rows[i][j]), Math.Round(columns[j][i]), Math.Round(Diagnostics[j].Sorted[i]));
        }
    }

    public bool Has(string name) => index.ContainsKey(name);

    public double Probability(Func<int, bool> holds) => Enumerable.Range(0, Rows.Count).Count(holds) / (double)Rows.Count;

    /// <summary>Why the fit has not converged, in words; empty if it has.</summary>
    public List<string> Problems()
    {
        List<string> problems = [];
        void Name(string fault, Func<Diagnostics, bool> passes)
        {
            string[] failing = [.. Names.Where((_, j) => !passes(Diagnostics[j]))];
            if (failing.Length > 0)
            {
                problems.Add($"{fault} for {Words.List(failing, 4)}");
            }
        }

        if (Chains < LeastChains)
        {
            problems.Add($"convergence takes {LeastChains} chains to judge, and {Chains} ran");
        }

        Name("the chains disagree (R-hat is 1.01 or more)", d => d.Rhat < RhatLimit);
        Name("there are fewer than 400 effective draws", d => d.EssBulk >= LeastEss && d.EssTail >= LeastEss);
        if (TooDivergent)
        {
            problems.Add($"{Divergences} of {Rows.Count} draws diverged, which is more than 1 in 200");
        }

        return problems;
    }
}
