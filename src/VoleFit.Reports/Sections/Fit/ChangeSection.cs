using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Has it changed?</summary>
internal static class ChangeSection
{
    public static IEnumerable<Answer> Answers(Fit fit)
    {
        foreach (SpeciesFit species in fit.Species)
        {
            if (species.Change is { } change)
            {
                string subject = fit.Species.Count > 1 ? species.Name ?? "it" : "it";
                var finding = new ChangeFinding(change);
                string verdict = Verdict(finding, levelMoved: species.Trend is { Flagged: true });
                yield return new($"Has {subject} changed?", verdict, Detail(finding)) { Brief = Detail(finding) };
            }
        }
    }

    public static IEnumerable<Block> Blocks(SpeciesFit species)
    {
        if (species.Change is not { } change)
        {
            return [];
        }

        int[] breaks = new ChangeFinding(change).IsAffirmed ? change.Breaks : [];
        return
        [
            new Heading("Change through time"),
            WaveletFigure.Of(change.Wavelet),
            WindowFigure.Of(change.Windows, breaks),
        ];
    }

    public static string Methods(IReadOnlyList<Fit> fits)
    {
        if (!WasAsked(fits))
        {
            return "";
        }

        const string Test =
            "We looked for a change in the yearly mean of observed log abundance, with a Bayes factor for different "
            + "second-order autoregressions before and after an unknown year, or a lull between two, "
            + "allowing for a step in level. The probability of a change, from even odds, was capped at 1 − p, where p "
            + "was the share of series simulated from the unchanging model that gave as large a factor. We plotted "
            + "change with the Morlet wavelet (Torrence and Compo 1998).";
        bool wasRefitted = fits.Any(fit => fit.CycleByPart.Count > 0);
        return Say.Sentences(Test, wasRefitted ? "Where it had changed, cycles were judged in each period apart." : "");
    }

    public static IEnumerable<string> References(IReadOnlyList<Fit> fits) => WasAsked(fits) ? [Sources.Torrence] : [];

    private static bool WasAsked(IReadOnlyList<Fit> fits) => fits.Any(fit => ChangeFinding.Of(fit) is not null);

    private static string Verdict(ChangeFinding finding, bool levelMoved)
    {
        if (!finding.IsAffirmed)
        {
            string ofSwings = Say.WhetherItDoes(finding.Odds);
            return levelMoved ? $"Its level has moved. In its swings, {ofSwings.ToLowerInvariant()}" : ofSwings;
        }

        string what = finding.Kind switch
        {
            ChangeKind.SwingsShrank => "its swings shrank",
            ChangeKind.Lull => "its cycle faded",
            ChangeKind.SwingsGrew => "its swings grew",
            _ => "its rhythm changed",
        };
        string back = finding.Change.Return is { } year ? $", and returned about {year.Likeliest}" : "";
        return $"{Say.Verdict(finding.Odds.Answer)}: {what} about {finding.Change.Year.Likeliest}{back} "
            + $"(probability {Say.Chance(finding.Odds)}).";
    }

    private static string Detail(ChangeFinding finding)
    {
        if (!finding.IsAffirmed)
        {
            return "Swings wax and wane by chance. This asks whether their size or rhythm changed by more than that.";
        }

        Change change = finding.Change;
        string back = change.Return is { } year ? $", and the return's {year.Earliest} to {year.Latest}" : "";
        return $"The year's 95% interval is {change.Year.Earliest} to {change.Year.Latest}{back}. The "
            + $"standard deviation of "
            + $"the yearly log10 catch went from {Say.Fixed(change.AmplitudeBefore)} to "
            + $"{Say.Fixed(change.AmplitudeAfter)}.";
    }
}
