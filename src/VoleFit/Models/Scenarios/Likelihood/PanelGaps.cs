namespace VoleFit.Models.Scenarios;

/// <summary>The cells to fill in a panel: those that a site missed at a census when another site was trapped.</summary>
internal sealed class PanelGaps
{
    public PanelGaps(double[][] series)
    {
        AnyTrapped = new bool[series[0].Length];
        for (int census = 0; census < AnyTrapped.Length; census++)
        {
            AnyTrapped[census] = series.Any(site => !double.IsNaN(site[census]));
        }

        int[][] missed = Array.ConvertAll(series, Missed);
        Censuses = [.. missed.SelectMany(site => site).Distinct().Order()];
        BySite = Array.ConvertAll(missed, PlacesOf);
    }

    /// <summary>For each census, whether any site was trapped.</summary>
    public bool[] AnyTrapped { get; }

    /// <summary>The censuses at which some site has a gap, in order.</summary>
    public int[] Censuses { get; }

    /// <summary>Each site's gaps, as places in <see cref="Censuses"/>.</summary>
    public int[][] BySite { get; }

    private int[] PlacesOf(int[] censuses) => Array.ConvertAll(censuses, census => Array.IndexOf(Censuses, census));

    private int[] Missed(double[] site)
    {
        List<int> missed = [];
        IEnumerable<int> censuses = Enumerable.Range(0, site.Length).Where(census => AnyTrapped[census]);
        foreach (IEnumerable<int> season in censuses.GroupBy(VoleSystem.IsSpring))
        {
            int[] gaps = [.. season.Where(census => double.IsNaN(site[census]))];

            // A site that never saw a season keeps one filled census of it, which only sets that season's mean.
            bool neverTrapped = gaps.Length == season.Count();
            missed.AddRange(neverTrapped ? gaps[1..] : gaps);
        }

        return [.. missed.Order()];
    }
}
