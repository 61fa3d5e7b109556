using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>Finds where a census used two methods together, which is what measures one against the other.</summary>
internal static class MethodOverlap
{
    /// <summary>Null unless the census has several methods.</summary>
    public static MethodSummary? Of(Panel panel)
    {
        if (panel.Methods is not { Names.Length: > 1 } methods)
        {
            return null;
        }

        int[] trapped = [.. Enumerable.Range(0, panel.Values.Length).Where(panel.IsTrapped)];
        HashSet<int> LinkedBy<TKey>(Func<int, TKey> keyOf) =>
            LinkedToFirst([.. trapped.ToLookup(keyOf, cell => methods.OfCell[cell])]);

        // Dated sites are fitted as independent, so trapping them on the same day compares nothing.
        HashSet<int> byCensus = panel.Schedule == Schedule.Dated ? [] : LinkedBy(panel.CensusOf);
        HashSet<int> bySite = LinkedBy(cell => (panel.SiteOf(cell), panel.SeasonOf(panel.CensusOf(cell))));
        LaterMethod Described(string name, int method) => new(name, byCensus.Contains(method), bySite.Contains(method));
        return new(methods.Column, methods.Names[0], [.. methods.Names.Select(Described).Skip(1)]);
    }

    /// <summary>The methods that are in a group with the first, or with one that is, and so on.</summary>
    private static HashSet<int> LinkedToFirst(IEnumerable<int>[] groups)
    {
        HashSet<int> linked = [0];
        int before;
        do
        {
            before = linked.Count;
            foreach (IEnumerable<int> group in groups.Where(linked.Overlaps))
            {
                linked.UnionWith(group);
            }
        } while (linked.Count > before);

        return linked;
    }
}
