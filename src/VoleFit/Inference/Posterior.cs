namespace VoleFit.Inference;

/// <summary>Draws of named parameters, with what is needed to judge them.</summary>
internal sealed class Posterior
{
    private readonly Dictionary<string, int> columnOf;
    private readonly double[][] columns;

    /// <param name="names">The parameters' names.</param>
    /// <param name="rows">One row a draw, chain after chain.</param>
    /// <param name="chains">The number of chains.</param>
    /// <param name="work">Threads for the diagnostics.</param>
    public Posterior(IReadOnlyList<string> names, IReadOnlyList<double[]> rows, int chains, Work work)
    {
        Names = names;
        Rows = rows;
        Chains = chains;
        columnOf = [];
        for (int column = 0; column < names.Count; column++)
        {
            columnOf.Add(names[column], column);
        }

        columns = work.Map(names.Count, column => Column(rows, column));
        Diagnostics = work.Map(names.Count, column => Inference.Diagnostics.Of(columns[column], chains));
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<double[]> Rows { get; }

    /// <summary>In the order of <see cref="Names"/>.</summary>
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

    public bool TooDivergent => Divergences > Convergence.MostDivergent * Rows.Count;

    public double WorstEss => Diagnostics.Min(parameter => Math.Min(parameter.EssBulk, parameter.EssTail));

    /// <summary>Longer chains are not needed.</summary>
    public bool Mixed => Diagnostics.All(HasEnoughDraws) && Diagnostics.All(ChainsAgree);

    public bool Converged => Mixed && !TooDivergent && Chains >= Convergence.LeastChains;

    /// <summary>Why the fit has not converged; empty if it has.</summary>
    public IReadOnlyList<ConvergenceFault> Faults
    {
        get
        {
            List<ConvergenceFault> faults = [];
            if (Chains < Convergence.LeastChains)
            {
                faults.Add(new TooFewChains(Chains));
            }

            string[] disputed = Failing(ChainsAgree);
            if (disputed.Length > 0)
            {
                faults.Add(new ChainsDisagree(disputed));
            }

            string[] scarce = Failing(HasEnoughDraws);
            if (scarce.Length > 0)
            {
                faults.Add(new TooFewEffectiveDraws(scarce));
            }

            if (TooDivergent)
            {
                faults.Add(new TooManyDivergences(Divergences, Rows.Count));
            }

            return faults;
        }
    }

    public double[] this[string name] => columns[columnOf[name]];

    public bool Has(string name) => columnOf.ContainsKey(name);

    /// <summary>
    /// For a whole number that was sampled as a real one. Its diagnostics stay those of the real one, which never ties.
    /// </summary>
    public void Round(string name)
    {
        int column = columnOf[name];
        double[] draws = columns[column];
        double[] sorted = Diagnostics[column].Sorted;
        for (int row = 0; row < Rows.Count; row++)
        {
            Rows[row][column] = Math.Round(Rows[row][column]);
            draws[row] = Math.Round(draws[row]);
            sorted[row] = Math.Round(sorted[row]);
        }
    }

    /// <summary>The share of the rows, given by their numbers, for which something holds.</summary>
    public double Probability(Func<int, bool> holds) =>
        Enumerable.Range(0, Rows.Count).Count(holds) / (double)Rows.Count;

    // The diagnostics of a constant series are NaN, which fails both of these tests.
    private static bool ChainsAgree(Diagnostics parameter) => parameter.Rhat < Convergence.RhatLimit;

    private static bool HasEnoughDraws(Diagnostics parameter) =>
        parameter.EssBulk >= Convergence.LeastEss && parameter.EssTail >= Convergence.LeastEss;

    private static double[] Column(IReadOnlyList<double[]> rows, int column)
    {
        var draws = new double[rows.Count];
        for (int row = 0; row < draws.Length; row++)
        {
            draws[row] = rows[row][column];
        }

        return draws;
    }

    private string[] Failing(Func<Diagnostics, bool> passes) =>
        [.. Names.Where((_, column) => !passes(Diagnostics[column]))];
}
