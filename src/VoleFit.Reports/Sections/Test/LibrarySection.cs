using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The evidence behind the library's verdict.</summary>
internal static class LibrarySection
{
    private const string VerdictsCaption =
        "The mechanisms, and the verdicts on simulations of each in this design that the classifier had not seen. "
        + "In the last two columns the mechanism was taken out of the library first, as if nobody had thought of it.";

    public static Block[] Ranking(LibraryFinding? finding) => finding is null ? [] : [LibraryAnswers.Ranking(finding)];

    public static IEnumerable<Block> Blocks(LibraryResult? library)
    {
        if (library is null)
        {
            yield break;
        }

        yield return new Heading("What tells the mechanisms apart");
        if (library.Features.Count > 0)
        {
            yield return FeatureFigure.Of(library.Features);
        }

        yield return Verdicts(library);
    }

    public static string Methods(LibraryResult? library)
    {
        if (library is null)
        {
            return "";
        }

        return $"We pooled the sites, and simulated "
            + $"{Words.Count(library.Simulations, "census", "censuses")} from the prior "
            + $"of each of {library.Ranking.Count} mechanisms, with the census's own years, gaps, effort and seasonal mean "
            + "catch, and a lognormal error of up to 0.4. Each was reduced to statistics of its spread, shape, regressions "
            + "and memory. Neural networks learnt the mechanism from those, and gave its probability for the real census, "
            + "with even odds for the families and within each. An eighth of the simulations were held out, and gave the "
            + $"error rates. The verdict named a family if its probability was at least "
            + $"{Say.Number(Thresholds.FamilyProbability)}, "
            + "and above a half with any one mechanism taken out; it was neither if the census lay "
            + "outside the simulations.";
    }

    private static Table Verdicts(LibraryResult library)
    {
        string[] Row(MechanismVerdicts one)
        {
            ErrorRates within = LibraryFinding.RatesOf(one.Family, one.InLibrary);
            ErrorRates without = LibraryFinding.RatesOf(one.Family, one.LeftOut);
            string description = library.Ranking.FirstOrDefault(ranked => ranked.Name == one.Name)?.Description ?? "";
            double[] shares = [within.Right, within.Wrong, without.Right, without.Wrong];
            return [one.Name, description, .. shares.Select(LibraryAnswers.PerCent)];
        }

        string[] header = ["Mechanism", "What it is", "Right", "Wrong", "Right, left out", "Wrong, left out"];
        return new(VerdictsCaption, header, [.. library.Performance.Mechanisms.Select(Row)], TextColumns: 2);
    }
}
