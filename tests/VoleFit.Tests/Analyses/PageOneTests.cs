using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Parameters;
using VoleFit.Reports;
using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Analyses;

/// <summary>Page one, and the findings that say the same in results.json.</summary>
public class PageOneTests
{
    private const string IsRegulated = "Is the population regulated?";
    private const string DoesCycle = "Does it cycle?";
    private const string WhichSeason = "Which season regulates it?";

    private static readonly Lazy<FitResult> Cyclic = new(FitCyclicVoles);

    [Fact]
    public void Findings_have_an_answer_and_a_probability_for_each_question()
    {
        JsonNode findings = EntryOf(Cyclic.Value)["findings"];

        Assert.Equal(["regulated", "cycle", "changed", "stronger_season", "trust", "cautions"], KeysOf(findings));
        Assert.Equal(["answer", "probability"], KeysOf(findings["regulated"]));
        Assert.Equal(["answer", "probability", "period"], KeysOf(findings["cycle"]));
        Assert.Equal(["median", "q025", "q975"], KeysOf(findings["cycle"]["period"]).Order());
        Assert.Equal(["answer", "probability"], KeysOf(findings["stronger_season"]));
    }

    [Fact]
    public void Each_claim_has_a_column_on_the_scoreboard()
    {
        JsonObject findings = EntryOf(Cyclic.Value)["findings"].AsObject();

        IEnumerable<string> claims = findings.Where(part => part.Value is JsonObject).Select(part => part.Key);

        Assert.Equal(Validation.Scoreboard.Columns, claims);
    }

    [Theory]
    [InlineData(0.97, "yes", "Yes")]
    [InlineData(0.91, "probably", "Probably")]
    [InlineData(0.4, "unknown", "The data cannot tell")]
    [InlineData(0.12, "probably-not", "Probably not")]
    [InlineData(0.03, "no", "No")]
    public void Each_answer_is_that_of_page_one(double probability, string answer, string verdict)
    {
        static string Opening(Answer said) => said.Verdict.Split(':', ',', '.')[0];
        string percent = $"{100 * probability:F0}%";
        FitResult regulated = WithProbability(Claim.Regulated, probability);
        FitResult cycling = WithProbability(Claim.VisibleCycle, probability);

        AssertFinding(regulated, "regulated", answer, probability);
        Assert.Equal($"{verdict}: the probability is {percent}.", AnswerTo(IsRegulated, regulated).Verdict);
        AssertFinding(cycling, "cycle", answer, probability);
        Assert.Equal(verdict, Opening(AnswerTo(DoesCycle, cycling)));
        Assert.Contains(percent, AnswerTo(DoesCycle, cycling).Verdict);
    }

    [Fact]
    public void The_period_is_that_of_page_one()
    {
        JsonNode period = EntryOf(Cyclic.Value)["findings"]["cycle"]["period"];
        string Years(string key) => $"{(double)period[key]:F1}";

        Answer answer = AnswerTo(DoesCycle, Cyclic.Value);

        Assert.Contains($"about every {Years("median")} years", answer.Verdict);
        Assert.Contains($"95% interval is {Years("q025")} to {Years("q975")} years", answer.Detail);
    }

    [Theory]
    [InlineData(0.96, "winter", 0.96, "Winter regulates more strongly (probability 96%).")]
    [InlineData(0.15, "summer", 0.85, "Summer probably regulates more strongly (probability 85%).")]
    [InlineData(
        0.4,
        "unknown",
        0.6,
        "Crowding slows summer and winter growth, but the data cannot tell which season's brake is stronger."
    )]
    public void The_season_is_that_of_page_one(double winterStronger, string answer, double probability, string verdict)
    {
        FitResult result = WithProbability(Claim.WinterStronger, winterStronger);
        Probabilities odds = result.Populations[0].Fit.Estimation.Posterior.Probabilities;
        odds[Claim.Negative(SeasonalParameters.S1)] = 1;
        odds[Claim.Negative(SeasonalParameters.W1)] = 1;
        odds[Claim.Negative(SeasonalParameters.S2)] = 0.5;
        odds[Claim.Negative(SeasonalParameters.W2)] = 0.5;

        AssertFinding(result, "stronger_season", answer, probability);
        Assert.Equal(verdict, AnswerTo(WhichSeason, result).Verdict);
    }

    [Fact]
    public void Trust_is_that_of_page_one_and_each_warning_has_a_kind()
    {
        JsonNode entry = EntryOf(Cyclic.Value);
        JsonArray kinds = entry["findings"]["cautions"].AsArray();

        Assert.Equal("not-converged", (string)entry["findings"]["trust"]);
        Assert.StartsWith("Not at all", AnswerTo("How far can this be trusted?", Cyclic.Value).Verdict);
        Assert.Equal("not_converged", (string)kinds[0]);
        Assert.Equal(entry["warnings"].AsArray().Count, kinds.Count);
    }

    [Fact]
    public void Least_squares_gives_its_leaning_in_place_of_a_probability()
    {
        FitResult result = Fits.Of(CensusInput.Read(Files.Dataset("lynx.csv"), new Options()), Fits.LeastSquares);

        JsonNode cycle = EntryOf(result)["findings"]["cycle"];

        Assert.Equal(["answer", "estimates"], KeysOf(cycle));
        Assert.Equal("unknown", (string)cycle["answer"]);
        Assert.Equal("yes", (string)cycle["estimates"]);
        Assert.StartsWith("The estimates show a cycle", AnswerTo(DoesCycle, result).Verdict);
    }

    /// <summary>The effect of seed per unit would have the name that the effect of seed_per_unit has.</summary>
    [Theory]
    [InlineData("least-squares", "seed", "seed_per_unit")]
    [InlineData("least-squares", "seed_per_unit", "seed")]
    [InlineData("bayes", "seed", "seed_per_unit")]
    public void Each_covariate_is_quoted_with_its_own_effect_per_unit(string method, string first, string second)
    {
        CensusTable census = Censuses.Yearly(years: 30).WithCovariates((first, 20), (second, 0.05));
        Options options = method == "bayes" ? Fits.Brief : Fits.LeastSquares;

        FitResult fitted = Fits.Of(census, options with { Covariate = [first, second] });
        var reopened = (FitResult)Fits.Read(fitted.Json());

        Fit fit = fitted.Populations[0].Fit;
        Assert.Equal([first, second], fit.Covariates.Select(covariate => covariate.Effect.Covariate));
        foreach (CovariateUnit covariate in fit.Covariates)
        {
            string question = $"Does {covariate.Effect.Covariate} affect growth?";
            AssertQuotesPerUnit(AnswerTo(question, fitted), fit.Estimation[covariate.Effect], covariate.Sd);
            AssertQuotesPerUnit(AnswerTo(question, reopened), fit.Estimation[covariate.Effect], covariate.Sd);
        }
    }

    private static FitResult FitCyclicVoles()
    {
        Options options = Fits.Brief with { Site = ["simulated-1", "simulated-2"] };
        return Fits.Of(CensusInput.Read(Files.Demo, options), options);
    }

    /// <summary>The cyclic fit with one probability changed, and no failed check that could overrule it.</summary>
    private static FitResult WithProbability(Claim claim, double probability)
    {
        FittedPopulation population = Cyclic.Value.Populations[0];
        Fit fit = population.Fit;
        PosteriorSummary posterior = fit.Estimation.Posterior;
        var changed = new Probabilities(posterior.Probabilities.ByKey()) { [claim] = probability };
        fit = fit with
        {
            Estimation = new Bayesian(posterior with { Probabilities = changed }, fit.Estimation.LeastSquares),
            Species = [fit.Species[0] with { Checks = null }],
        };
        return Cyclic.Value with { Populations = [population with { Fit = fit }] };
    }

    private static JsonNode EntryOf(FitResult result) => JsonNode.Parse(result.Json())["results"][0];

    private static IEnumerable<string> KeysOf(JsonNode node) => node.AsObject().Select(part => part.Key);

    private static Answer AnswerTo(string question, FitResult result) =>
        ReportWriter
            .Compose(result)
            .Blocks.OfType<Glance>()
            .Select(glance => glance.Answer)
            .Single(answer => answer.Question == question);

    private static void AssertFinding(FitResult result, string key, string answer, double probability)
    {
        JsonNode finding = EntryOf(result)["findings"][key];
        Assert.Equal(answer, (string)finding["answer"]);
        Assert.Equal(probability, (double)finding["probability"], 1e-9);
    }

    private static void AssertQuotesPerUnit(Answer answer, Estimate perSd, double sd)
    {
        Match quote = Regex.Match(answer.Detail.Replace('−', '-'), @"which is (\S+) \((\S+) to (\S+)\) per unit");
        double Quoted(int group) => double.Parse(quote.Groups[group].Value, CultureInfo.InvariantCulture);

        // A report rounds to a small part of the interval.
        double rounding = 0.05 * (perSd.High - perSd.Low) / sd;
        Assert.True(quote.Success, answer.Detail);
        Assert.Equal(perSd.Middle / sd, Quoted(1), rounding);
        Assert.Equal(perSd.Low / sd, Quoted(2), rounding);
        Assert.Equal(perSd.High / sd, Quoted(3), rounding);
    }
}
