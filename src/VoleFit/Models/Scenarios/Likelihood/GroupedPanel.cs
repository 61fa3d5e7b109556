using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// For few sites with long gaps. Sites that were trapped at the same censuses form a group, whose deviations from its
/// own mean are independent of everything else. One joint filter then follows the groups' means, four states each.
/// The two species of every group come first in its state, then the seasonal means in the order that they are set.
/// </summary>
internal sealed class GroupedPanel<T> : PanelLikelihood<T>
    where T : unmanaged, ILanes<T>
{
    private const int Species = 2;
    private const int StatesPerGroup = Species + SiteSeries.Seasons;

    /// <summary>The operations of a log and a division, for comparing methods.</summary>
    private const int DensityCost = 60;

    private readonly Group[] groups;
    private readonly int censuses;
    private readonly int size;

    /// <summary>Only its lower triangle is kept.</summary>
    private readonly T[] covariance;
    private readonly T[] state;

    /// <summary>Each state's covariance with the census that is being observed.</summary>
    private readonly T[] withCensus;
    private readonly T[] whitened;

    /// <summary>The states in use so far.</summary>
    private int live;

    public GroupedPanel(double[][] series)
    {
        groups = [.. TrappedTogether(series).Select((sites, number) => new Group(sites, Species * number, Systems))];
        censuses = series[0].Length;
        size = StatesPerGroup * groups.Length;
        covariance = new T[size * size];
        state = new T[size];
        withCensus = new T[size];
        whitened = new T[censuses];
    }

    /// <summary>Roughly the operations of one evaluation.</summary>
    public static double Cost(double[][] series)
    {
        double[][][] groups = TrappedTogether(series);
        double size = StatesPerGroup * groups.Length;
        double eachCensus = (SiteSeries.FilterCost * series.Length) + (2 * size * size);
        double eachObservation = (size * size / 2) + DensityCost;
        int observations = groups.SelectMany(sites => sites[0]).Count(IsTrapped);
        return (series[0].Length * eachCensus) + (observations * eachObservation);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override T Evaluate()
    {
        T logLikelihood = WithinGroups();
        Restart();
        for (int census = 0; census < censuses; census++)
        {
            foreach (Group group in groups)
            {
                if (!group.Trapped[census])
                {
                    continue;
                }

                int season = census % SiteSeries.Seasons;
                if (group.MeanPlaces[season] is int mean)
                {
                    logLikelihood += Observe(group.VolePlace, mean, group.Mean[census]);
                }
                else
                {
                    group.MeanPlaces[season] = AddMean(group.VolePlace, group.Mean[census]);
                }
            }

            Step(in Systems.Into(census + 1));
        }

        return logLikelihood;
    }

    private static bool IsTrapped(double value) => !double.IsNaN(value);

    private static double[][][] TrappedTogether(double[][] series)
    {
        static string Pattern(double[] site) => string.Concat(site.Select(value => IsTrapped(value) ? '1' : '0'));
        return [.. series.GroupBy(Pattern).Select(sites => sites.ToArray())];
    }

    /// <summary>Multiplies a vole's and an unseen species' entry by the season's matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Move(ref T vole, ref T unseen, T m11, T m12, T m21, T m22)
    {
        T oldVole = vole;
        T oldUnseen = unseen;
        vole = (m11 * oldVole) + (m12 * oldUnseen);
        unseen = (m21 * oldVole) + (m22 * oldUnseen);
    }

    /// <summary>The log likelihood of the sites' deviations from their groups' means.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T WithinGroups()
    {
        T logLikelihood = default;
        foreach (Group group in groups)
        {
            if (group.Sites > 1)
            {
                logLikelihood += (group.Sites - 1) * group.Filter.Prepare(Systems.Unshared);
            }

            foreach (double[] contrast in group.Contrasts)
            {
                logLikelihood -= 0.5 * group.Filter.Whiten(contrast, whitened);
            }
        }

        return logLikelihood;
    }

    /// <summary>The species are stationary, and no mean is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Restart()
    {
        Array.Clear(covariance);
        Array.Clear(state);
        foreach (Group group in groups)
        {
            Array.Clear(group.MeanPlaces);
        }

        live = Species * groups.Length;
        AddNoise(Systems.Start.Vole, Systems.Start.Cross, Systems.Start.Unseen);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T Entry(int row, int column) => ref covariance[(row * size) + column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Covariance(int i, int j) => i >= j ? Entry(i, j) : Entry(j, i);

    /// <summary>
    /// Under a flat prior, a season's first census sets its mean to itself less the vole and the error. Returns the
    /// mean's place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddMean(int vole, double observed)
    {
        int mean = live;
        live++;
        for (int i = 0; i < mean; i++)
        {
            Entry(mean, i) = -1 * Covariance(vole, i);
        }

        Entry(mean, mean) = Entry(vole, vole) + Systems.ErrorVariance;
        state[mean] = T.Of(observed) - state[vole];
        return mean;
    }

    /// <summary>Updates the state by a census, which is vole + mean + error. Returns its log density.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Observe(int vole, int mean, double observed)
    {
        int states = live;
        for (int i = 0; i < states; i++)
        {
            withCensus[i] = Covariance(i, vole) + Covariance(i, mean);
        }

        T precision = T.Of(1) / (withCensus[vole] + withCensus[mean] + Systems.ErrorVariance);
        T surprise = T.Of(observed) - state[vole] - state[mean];
        for (int i = 0; i < states; i++)
        {
            state[i] += withCensus[i] * precision * surprise;
        }

        LaneMatrix<T>.Downdate(covariance, size, states, withCensus, precision);
        return 0.5 * (T.Log(1 / Math.Tau * precision) - (precision * surprise * surprise));
    }

    /// <summary>Takes each group's species through a season: their states, their columns and then their rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(in SeasonStep<T> step)
    {
        // Copies stay in registers.
        T m11 = step.M11;
        T m12 = step.M12;
        T m21 = step.M21;
        T m22 = step.M22;
        int states = live;
        foreach (Group group in groups)
        {
            int vole = group.VolePlace;
            int unseen = vole + 1;
            Move(ref state[vole], ref state[unseen], m11, m12, m21, m22);

            // The group's own block is multiplied from both sides, so it needs its entry above the diagonal.
            Entry(vole, unseen) = Entry(unseen, vole);
            for (int row = vole; row < states; row++)
            {
                Move(ref Entry(row, vole), ref Entry(row, unseen), m11, m12, m21, m22);
            }

            for (int column = 0; column <= unseen; column++)
            {
                Move(ref Entry(vole, column), ref Entry(unseen, column), m11, m12, m21, m22);
            }
        }

        AddNoise(step.VoleNoise, cross: default, step.UnseenNoise);
    }

    /// <summary>A group's mean is scaled by √n, so it has one site's own noise and √n times the shared noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNoise(T vole, T cross, T unseen)
    {
        for (int i = 0; i < groups.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                T share = Math.Sqrt(groups[i].Sites * groups[j].Sites) * Systems.Shared;
                if (i == j)
                {
                    share += Systems.Unshared;
                }

                int row = groups[i].VolePlace;
                int column = groups[j].VolePlace;
                Entry(row, column) += share * vole;
                Entry(row, column + 1) += share * cross;
                Entry(row + 1, column) += share * cross;
                Entry(row + 1, column + 1) += share * unseen;
            }
        }
    }

    /// <summary>Sites that were trapped at the same censuses.</summary>
    private sealed class Group
    {
        public Group(double[][] sites, int volePlace, SystemLanes<T> systems)
        {
            Sites = sites.Length;
            VolePlace = volePlace;
            Trapped = SiteSeries.Trapped(sites[0]);
            Mean = SiteSeries.ScaledMean(sites);
            Contrasts = SiteSeries.Contrasts(sites);
            Filter = new SeriesFilter<T>(systems, Trapped);
        }

        public int Sites { get; }

        /// <summary>In the joint state. The unseen species is next.</summary>
        public int VolePlace { get; }

        /// <summary>For each season, once its mean is set.</summary>
        public int?[] MeanPlaces { get; } = new int?[SiteSeries.Seasons];

        public bool[] Trapped { get; }

        public double[] Mean { get; }

        public double[][] Contrasts { get; }

        public SeriesFilter<T> Filter { get; }
    }
}
