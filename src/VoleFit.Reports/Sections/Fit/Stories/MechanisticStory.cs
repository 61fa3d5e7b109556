using VoleFit.Findings;
using VoleFit.Models.Mechanistic;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Exports;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a report says of any fitted mechanistic model.</summary>
internal sealed class MechanisticStory(Fit fit, MechanisticFindings findings, Options options) : ModelStory
{
    private const string RegimesCaption = "What the model does without noise, over the posterior's draws.";

    private static readonly Dictionary<Claim, string> Doings = new()
    {
        [Claim.Stable] = "is stable",
        [Claim.Cyclic] = "cycles",
        [Claim.Chaotic] = "is chaotic",
        [Claim.DiesOut] = "dies out",
    };

    private static readonly Dictionary<Claim, string> PastDoings = new()
    {
        [Claim.Stable] = "was stable",
        [Claim.Cyclic] = "cycled",
        [Claim.Chaotic] = "was chaotic",
        [Claim.DiesOut] = "died out",
    };

    private readonly MechanisticDetails details = findings.Details;
    private readonly PosteriorSummary posterior = findings.Posterior;

    public override string Title => "A mechanism put to the census";

    public override IReadOnlyList<string> References =>
        details.Fixed.Source is { } paper ? [paper, Sources.Chopin] : [Sources.Chopin];

    public override FittingStyle Fitting => FittingStyle.Particles;

    public static string Verdict(RegimeFinding regime)
    {
        string doing = $"{Doings[regime.Likeliest]} (probability {Say.Chance(regime.IsLikeliest)})";
        string swings = $"swings from year to year (probability {Say.Chance(regime.Swings)})";
        return regime switch
        {
            { IsLikeliest.Answer: Certainty.Yes } => $"It {doing}.",
            { IsLikeliest.Answer: Certainty.Probably } => $"It probably {doing}.",
            { Swings.Answer: Certainty.Yes } => $"It {swings}, in cycles or in chaos.",
            { Swings.Answer: Certainty.Probably } => $"It probably {swings}, in cycles or in chaos.",
            _ => $"{Say.CannotTell}.",
        };
    }

    public override IEnumerable<Answer> Answers() =>
        [
            ChecksSection.Answer("Can this mechanism describe the census?", findings.Adequacy),
            new("What would the fitted model do without noise?", Verdict(findings.Regime), RegimesInDetail()),
            .. ChangeSection.Answers(fit),
        ];

    public override IEnumerable<Block> Evidence() =>
        [
            new Heading("The fitted mechanism"),
            ProbabilityFigure.Of("skeleton", RegimesCaption, [.. Claim.Regimes.Select(BarOf)]),
            RunsTable(details.Runs),
            SettingsTable.Of(
                fit.Model,
                details.Fixed,
                $"The parameters that were held fixed. {Option.Prior} frees one."
            ),
        ];

    public override string Results()
    {
        string Estimate(Parameter one) => $"{Symbols.Of(one.Name)} = {Say.Estimate(posterior.Parameters[one])}";
        string ShareOf(Claim regime) => $"{PastDoings[regime]} in {Words.Percent(posterior.Probabilities[regime])}";

        string adequacy =
            findings.Adequacy.Verdict == Adequacy.Contradicted ? "The model could not describe the data." : "";
        return Say.Sentences(
            adequacy,
            $"The fitted {fit.Model} model had {Words.List(posterior.Priors.Parameters.Select(Estimate))}.",
            $"Without noise it {Words.List(Claim.Regimes.Select(ShareOf))} of the posterior draws."
        );
    }

    public override string Methods()
    {
        bool isYearly = fit.Species[0].Census.Abundance.IsYearly;
        string model =
            $"We fitted the model {fit.Model}{Bibliography.InText(details.Fixed.Source)}, with a scale from its units to the census's, "
            + $"after {Say.InWords(NoisyRun.BurnInYears)} unobserved years of noisy running.";
        return Say.Sentences(
            model,
            SharedSentences.MechanismNoise,
            isYearly ? $"The yearly census was taken as {options.Season ?? "fall"}." : "",
            "Priors were cut to the parameters that the model allows."
        );
    }

    private static Table RunsTable(IReadOnlyList<RunSummary> runs)
    {
        static string[] Row(RunSummary run, int index) =>
            [$"{index + 1}", Say.Fixed(run.LogEvidence, 1), .. run.Medians.Values.Select(median => Say.Number(median))];

        string caption =
            "Do independent runs agree? Each began from the prior with random numbers of its own, and used "
            + $"{runs[0].Particles} particles. "
            + "The rows give its log evidence and posterior medians, and should be alike.";
        return new(caption, ["Run", "Log evidence", .. runs[0].Medians.Keys], [.. runs.Select(Row)]);
    }

    private ProbabilityBar BarOf(Claim regime) =>
        new($"It {Doings[regime]}", posterior.Probabilities[regime], Palette.Blue);

    private string RegimesInDetail()
    {
        string ShareOf(Claim regime) => $"{Doings[regime]} in {Words.Percent(posterior.Probabilities[regime])}";

        List<string> sentences =
        [
            $"Of {Thresholds.ClassifiedDraws} draws, it {Words.List(Claim.Regimes.Select(ShareOf))}.",
            "Stable means that every year is alike.",
        ];
        if (posterior.Derived.Find(MechanisticParameters.DominantPeriod) is { } period)
        {
            sentences.Add($"Where it swings, its dominant period is {Say.Estimate(period)} years.");
        }

        if (posterior.Parameters.Find(CommonParameters.YearlyNoise) is { } sigma)
        {
            string noise = $"The noise that it needs is sigma = {Say.Estimate(sigma)} a year";
            sentences.Add($"{noise}; the larger that is, the less the mechanism explains.");
        }

        return Say.Sentences([.. sentences, "All of this assumes the model."]);
    }
}
