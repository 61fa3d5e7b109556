using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

internal sealed class SeasonalStory : IModelStory
{
    private const string WhichSeason = "Which season regulates it?";

    public static IReadOnlyList<(string Name, string Label)> Coefficients { get; } =
        [("s1", "Summer, direct (s1)"), ("s2", "Summer, delayed (s2)"), ("w1", "Winter, direct (w1)"), ("w2", "Winter, delayed (w2)")];

    public string Title => "Seasonal regulation and cycles";

    public IEnumerable<string> References => [Sources.Svennungsen, Sources.Stenseth2003, Sources.Royama];

    public IEnumerable<Answer> Answers(ModelResult result, Options options) =>
        [CycleAnswers.IsRegulated(result), Season(result, options), CycleAnswers.DoesCycle(result), CriteriaSection.Answer(result)];

    public IEnumerable<Block> Evidence(ModelResult result, Options options) =>
    [
        new Heading("Density dependence and cycles"),
        ParameterFigures.Coefficients(result, Coefficients, "How growth over a season depends on log abundance at its start (direct) and one census earlier (delayed). "
            + "Negative means that more animals bring less growth; a direct value of −1 cancels the whole of a surplus within the season."),
        ParameterFigures.Triangle(result),
        new Heading("Predators or vegetation"),
        .. CriteriaSection.Blocks(result),
    ];

    public string Methods(ModelResult result, Options options) =>
        "We fitted a second-order seasonal autoregression (Stenseth et al. 2003; Svennungsen 2005) to log abundance in fall, x, and spring, y: "
        + "x[t] = s0 + (1 + s1) y[t] + s2 x[t−1] + noise, and y[t] = w0 + (1 + w1) x[t−1] + w2 y[t−1] + noise. "
        + "The yearly coefficients alpha1 = (1 + s1)(1 + w1) + s2 + w2 and alpha2 = −s2 w2 give stationarity, which was not imposed, and the period and damping (Royama 1992).";

    public string? Meaning(string parameter) => parameter switch
    {
        "s1" => "summer, direct",
        "s2" => "summer, delayed",
        "w1" => "winter, direct",
        "w2" => "winter, delayed",
        "s0" => "summer intercept",
        "w0" => "winter intercept",
        "s1_per_year" => "s1 ÷ summer's length",
        "w1_per_year" => "w1 ÷ winter's length",
        _ => null,
    };

    private static Answer Season(ModelResult result, Options options)
    {
        if (result is not { Probabilities: { } p, Parameters: { } s, Derived: { } derived })
        {
            Dictionary<string, LeastSquaresEstimate> fit = result.LeastSquares!;
            double gap = fit["w1"].Estimate - fit["s1"].Estimate;
            double margin = double.Hypot(fit["w1"].Upper!.Value - fit["w1"].Estimate, fit["s1"].Upper!.Value - fit["s1"].Estimate);
            return new(WhichSeason, Math.Abs(gap) < margin ? Say.CannotTell + "." : $"The estimates point to {(gap < 0 ? "winter" : "summer")}.",
                $"Direct density dependence is {Say.Estimate(fit["w1"])} in winter and {Say.Estimate(fit["s1"])} in summer; more negative is stronger. "
                + $"Delayed density dependence is {Say.Estimate(fit["w2"])} in winter and {Say.Estimate(fit["s2"])} in summer.");
        }

        bool winter = p["winter_stronger"] >= 0.5;
        double sure = winter ? p["winter_stronger"] : 1 - p["winter_stronger"], acts = p[winter ? "w1_negative" : "s1_negative"];
        string season = winter ? "winter" : "summer";
        string[] delayed = [.. new[] { ("s2", "summer"), ("w2", "winter") }.Where(one => p[one.Item1 + "_negative"] >= 0.975).Select(one => one.Item2)];
        string verdict = Math.Max(p["w1_negative"], p["s1_negative"]) < Say.Sure && delayed.Length > 0
                ? $"Crowding slows {Words.List(delayed)} growth with a delay; no immediate brake is clear."
            : sure < Say.Likely || acts < Say.Likely ? $"{Say.CannotTell} which season regulates more strongly."
            : $"{(sure >= Say.Sure && acts >= Say.Sure ? Words.Capital(season) : "Probably " + season)} regulates more strongly (probability {Words.Chance(sure)}).";
        double summer = options.SummerLength ?? SeasonalCoefficients.UsualSummerLength;
        return new(WhichSeason, verdict,
            $"The direct effect of abundance on the season's growth is {Say.Middle(s["w1"])} in winter (95% interval {Say.Range(s["w1"])}) and {Say.Estimate(s["s1"])} in summer. "
            + $"Zero is no effect, and −1 cancels a whole surplus. The probability that winter's is the more negative is {Words.Chance(p["winter_stronger"])}. "
            + $"Per unit of time, with summer as {Words.Percent(summer)} of the year, it is {Words.Chance(p["winter_stronger_per_time"])} "
            + $"({Say.Middle(derived["w1_per_year"])} against {Say.Middle(derived["s1_per_year"])} a year). "
            + $"The delayed effect, of abundance one census earlier, is {Say.Estimate(s["w2"])} in winter and {Say.Estimate(s["s2"])} in summer.");
    }
}
