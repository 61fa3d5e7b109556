using VoleFit.Models;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a report says of any fitted mechanistic model.</summary>
internal sealed class MechanisticStory(ModelResult first) : IModelStory
{
    private static readonly (string Key, string Label)[] Regimes = [("stable", "is stable"), ("cyclic", "cycles"), ("chaotic", "is chaotic"), ("dies_out", "dies out")];

    public string Title => "A mechanism put to the census";

    public IEnumerable<string> References => [first.Source!, Sources.Chopin];

    /// <summary>With a dozen checks a failure or two may be chance, so it takes three, or one that no replicate comes near.</summary>
    public static Answer Describes(ModelResult result, string question)
    {
        Check[] failed = [.. result.Checks!.Values.Where(check => check.Fails)];
        string[] coefficients = [.. ((string[])["s1", "s2", "w1", "w2"]).Where(result.Checks.ContainsKey)], missed = [.. coefficients.Where(name => result.Checks[name].Fails)];
        return new(question, failed.Length > 2 || failed.Any(check => check.PValue is < 0.002 or > 0.998) ? "No: the model cannot describe these data."
            : failed.Length > 0 ? $"Only in part: it misses the {Words.List(failed.Select(check => check.Label))}." : "Nothing that was checked contradicts it.",
            (failed.Length > 0 ? $"The census lies outside the central 95% of the model's runs in its {Words.List(failed.Select(check => check.Label))}. " : "")
            + (coefficients.Length == 0 ? "" : missed.Length == 0 ? "The model leaves seasonal coefficients like the census's. " : $"It does not leave the {Words.List(missed)} that the census shows. ")
            + "Other mechanisms may do as well; volefit compare ranks them.");
    }

    public IEnumerable<Answer> Answers(ModelResult result, Options options)
    {
        Dictionary<string, double> p = result.Probabilities!;
        (string key, string label) = Regimes.MaxBy(regime => p[regime.Key]);
        double swings = p["cyclic"] + p["chaotic"];
        yield return Describes(result, "Can this mechanism describe the census?");
        yield return new("What would the fitted model do without noise?",
            p[key] >= Say.Likely ? $"It {(p[key] >= Say.Sure ? "" : "probably ")}{label} (probability {Words.Chance(p[key])})."
            : swings >= Say.Likely ? $"It probably swings from year to year (probability {Words.Chance(swings)}), in cycles or in chaos." : Say.CannotTell + ".",
            $"Of 240 draws, it {Words.List(Regimes.Select(regime => $"{regime.Label} in {Words.Percent(p[regime.Key])}"))}. Stable means that every year is alike. "
            + (result.Derived!.TryGetValue("dominant_period", out Summary? period) ? $"Where it swings, its dominant period is {Say.Estimate(period)} years. " : "")
            + (result.Parameters!.TryGetValue("sigma", out Summary? sigma) ? $"The noise that it needs is sigma = {Say.Estimate(sigma)} a year; the larger that is, the less the mechanism explains. " : "")
            + "All of this assumes the model.");
    }

    public IEnumerable<Block> Evidence(ModelResult result, Options options) =>
    [
        new Heading("The fitted mechanism"),
        ParameterFigures.Probabilities("skeleton", "What the model does without noise, over the posterior's draws.", [.. Regimes.Select(regime => ($"It {regime.Label}", result.Probabilities![regime.Key], Palette.Blue))]),
        new Table($"Do independent runs agree? Each began from the prior with random numbers of its own, and used {result.Runs![0].Particles} particles. The rows give its log evidence and posterior medians, and should be alike.",
            ["Run", "Log evidence", .. result.Runs[0].Medians.Keys], [.. result.Runs.Select((run, i) => (string[])[$"{i + 1}", Say.Fixed(run.LogEvidence, 1), .. run.Medians.Values.Select(median => Say.Number(median))])]),
        SimulationReport.Parameters(result) with { Caption = "The parameters that were held fixed. --prior frees one." },
    ];

    public string Methods(ModelResult result, Options options) =>
        $"We fitted the model {result.Model} (see the references), with a scale from its units to the census's, after six unobserved years of noisy running."
        + SkeletonSection.Noise + (result.Abundance!.Times.Any(time => time % 1 > 0) ? "" : $" The yearly census was taken as {options.Season ?? "fall"}.") + " Priors were cut to the parameters that the model allows.";

    public string? Meaning(string parameter) => parameter switch
    {
        "sigma" => "noise over a year",
        "scale" => "index ÷ model units",
        "dominant_period" => "years, without noise",
        _ => Catalogue.All.OfType<IRunnable>().FirstOrDefault(model => model.Name == first.Model)?.Settings.FirstOrDefault(setting => setting.Name == parameter)?.Meaning.Split([';', ','])[0],
    };
}
