using VoleFit.Census;

namespace VoleFit.Analyses;

/// <summary>A census has dynamics to fit only if something was caught, and the catch changes.</summary>
internal static class Variation
{
    private const int Digits = 10;

    public static bool IsIn(Panel panel) => CaughtAnything(panel) && Changes(panel);

    public static void Require(Panel panel)
    {
        if (!CaughtAnything(panel))
        {
            throw new InputException(
                "nothing was caught at any census, so there are no dynamics to fit.",
                "Choose other sites, years or species."
            );
        }

        if (!Changes(panel))
        {
            throw new InputException(
                "abundance is the same every year, so there are no dynamics to fit.",
                "Check that the right column holds the catch."
            );
        }
    }

    private static bool CaughtAnything(Panel panel) => panel.Zeros < panel.Trapped;

    /// <summary>Some site has two different abundances in one season.</summary>
    private static bool Changes(Panel panel)
    {
        Dictionary<(int Site, Season Season), double> firstSeen = [];
        foreach (int cell in Enumerable.Range(0, panel.Values.Length).Where(panel.IsTrapped))
        {
            double abundance = Words.Round(panel.Values[cell] / panel.Efforts[cell], Digits);
            var series = (panel.SiteOf(cell), panel.SeasonOf(panel.CensusOf(cell)));
            if (!firstSeen.TryAdd(series, abundance) && firstSeen[series] != abundance)
            {
                return true;
            }
        }

        return false;
    }
}
