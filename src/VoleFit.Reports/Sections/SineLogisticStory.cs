using VoleFit.Census;
using VoleFit.Models.SineLogistic;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

internal sealed class SineLogisticStory : IModelStory
{
    public string Title => "Growth, season and density";

    public IEnumerable<string> References => [Sources.Turchin];

    public static string Fastest(Dictionary<string, double>? values) => values?.ContainsKey("fastest_rate") == true
        ? $"The fastest sustained increase was {Say.Fixed(values["fastest_rate"], 1)} a year, over {Say.Fixed(values["fastest_weeks"], 0)} weeks from {Calendar.Day(values["fastest_start"])} {(int)values["fastest_start"]}."
        : "The census has no sustained increase to measure.";

    public IEnumerable<Answer> Answers(ModelResult result, Options options)
    {
        (double Middle, double Low, double High) At(string name) => result.Parameters?[name] is { } s ? (s.Median, s.Q025, s.Q975)
            : (result.LeastSquares![name].Estimate, result.LeastSquares[name].Lower!.Value, result.LeastSquares[name].Upper!.Value);
        string Text(string name) => result.Parameters is null ? Say.Estimate(result.LeastSquares![name]) : Say.Estimate(result.Parameters[name]);
        var (rmax, omega, g, swing) = (At("rmax"), At("omega"), At("g"), At("swing"));
        Dictionary<string, double>? p = result.Probabilities;

        // 6 is the 95% point of chi-squared on two degrees of freedom.
        bool seasonal = (result.Values?.GetValueOrDefault("season_distance") is > 0 and var distance ? distance : Math.Pow(swing.Middle / result.LeastSquares!["swing"].Se!.Value, 2)) > 6;
        yield return new("How fast does it grow when sparse?", $"rmax is {Text("rmax")} a year, averaged over the seasons.",
            "The 95% interval is in brackets. " + (rmax.Low > 0 ? $"At that rate numbers double in about {Say.Number(Calendar.DaysAYear * Math.Log(2) / rmax.Middle, 2)} days. "
                : "It does not show that a sparse population grows over a whole year. ") + Fastest(result.Values));
        yield return new("When is growth fastest?", seasonal ? $"About {Calendar.Day(0.25 - omega.Middle)} (95% interval {Calendar.Day(0.25 - omega.High)} to {Calendar.Day(0.25 - omega.Low)})." : $"{Say.CannotTell}: no season stands out.",
            (seasonal ? "That is the start of the interval over which it is fastest. " : "") + $"The rate swings by {Text("swing")} a year either way"
            + (rmax.Low > 0 ? $", which is epsilon = {Text("epsilon")} times its mean. " : "; epsilon, its ratio to rmax, is poorly fixed because rmax may be near 0. ")
            + $"The phase omega is {Say.Fixed(Calendar.Wrap(omega.Middle), 3)} ({Say.Arc(omega.Low, omega.High)})."
            + (p is null ? "" : $" The probability that even a sparse population shrinks in the worst season is {Words.Chance(p["shrinks_in_worst_season"])}."));
        yield return new("Does crowding slow it?", p is not null ? $"{Say.Verdict(p["g_positive"])}: the probability is {Words.Chance(p["g_positive"])}."
            : g.Low > 0 ? "The estimates say that it does." : g.High < 0 ? "The estimates say that it does not." : Say.CannotTell + ".",
            $"Each further unit of {result.Data!.Unit} takes g = {Text("g")} from the yearly growth rate.");
        yield return new("Toward what level does it move?", !HasEquilibrium(result) ? $"{Say.CannotTell} whether there is one."
            : $"A moving one, of {(p is null ? Say.Number(rmax.Middle / g.Middle) : Say.Estimate(result.Derived!["mean_equilibrium"]))} on average.",
            !HasEquilibrium(result) ? "An equilibrium needs both growth when sparse and a brake when crowded" + (p is null ? "." : $", which together have probability {Words.Chance(p["regulated"])}.")
            : $"That is rmax/g, as {result.Data.Unit}. In the best season it reaches {(p is null ? Say.Number((rmax.Middle + swing.Middle) / g.Middle) : Say.Estimate(result.Derived!["peak_equilibrium"]))}"
                + (swing.Middle > rmax.Middle ? ", and in the worst there is probably no level that could hold steady." : ".") + " The population lags behind it.");
    }

    public IEnumerable<Block> Evidence(ModelResult result, Options options)
    {
        yield return new Heading("Season and density");
        yield return GrowthFigures.Season(result);
        if (HasEquilibrium(result))
        {
            yield return GrowthFigures.Equilibrium(result);
        }

        yield return new Heading("Turchin and Ostfeld's analyses");
        Dictionary<string, int> cases = result.Cases!;
        yield return new Paragraph($"Least squares {(result.LeastSquares is null ? "had too little to fit:" : "used")} {Words.Count(cases.GetValueOrDefault("n"), "interval")}. It left out {cases.GetValueOrDefault("left_out_zero")} with a zero, "
            + $"{cases.GetValueOrDefault("left_out_long")} longer than three times the median, {cases.GetValueOrDefault("left_out_excluded")} in excluded periods and {cases.GetValueOrDefault("left_out_covariate")} with a missing covariate. "
            + $"{Fastest(result.Values)} Their stage model allows {Say.Fixed(StageGrowth.Rate(6, 0.5, 0.75, 1 / 12.0), 1)} a year for meadow voles with ordinary breeding and {Say.Fixed(StageGrowth.Rate(6, 1, 0.875, 1 / 18.0), 1)} at their best; "
            + "volefit simulate stage-growth takes your own species' figures.");
        if (result.LeastSquares is { } fit)
        {
            yield return GrowthFigures.Density(result);
            yield return Analyses(fit);
        }
    }

    public string Methods(ModelResult result, Options options) =>
        "We fitted Turchin and Ostfeld's (1997) model r = ln((N′ + removed)/N)/T = rmax (1 + epsilon sin 2π(t + omega)) − g N + noise, where T is the interval in years and t the place in the year of its start. "
        + "The noise had standard deviation sigma/√T, and sites shared the parameters but had independent noise. Least squares was weighted by T, on the linear form with season_sin = rmax epsilon cos 2π omega and season_cos = rmax epsilon sin 2π omega"
        + (options.Step is { } step ? $", using censuses {Say.Number(step)} weeks apart." : ".")
        + (result.Sampler is null ? "" : " In the state-space model, gaps of twice the median interval or more were split into ordinary steps, and each series began at N(centre, 3).");

    public string? Meaning(string parameter) => parameter switch
    {
        "rmax" => "growth when sparse",
        "season_sin" or "season_cos" => "seasonal term",
        "g" => "density dependence",
        "sigma" => "noise over a year",
        "epsilon" => "swing ÷ rmax",
        "omega" => "phase, in years",
        "swing" => "seasonal swing",
        "mean_equilibrium" => "rmax ÷ g",
        "peak_equilibrium" => "highest K(t)",
        _ => parameter.Split('_')[0] is "r" or "residual" or "density" or "best" or "worst" or "ancova" or "interaction" or "box" or "step" ? ParameterTables.Elsewhere : null,
    };

    private static bool HasEquilibrium(ModelResult result) => result.Probabilities?["regulated"] >= Say.Likely
        || (result.Probabilities is null && result.LeastSquares!["g"].Lower > 0 && result.LeastSquares["rmax"].Lower > 0);

    private static Table Analyses(Dictionary<string, LeastSquaresEstimate> fit)
    {
        string[]? Row(string label, string key, Func<string> text) => fit.ContainsKey(key) ? [label, text()] : null;
        string Value(string key, int decimals = 2) => Say.Fixed(fit[key].Estimate, decimals);
        string[]? Line(string label, string name) => Row(label, name + "_slope", () => $"slope {Say.Estimate(fit[name + "_slope"])}, R² = {Value(name + "_r_squared")}");
        string[]? Test(string label, string name) => Row(label, name + "_f", () => $"F = {Value(name + "_f")}, p {(fit[name + "_p"].Estimate < 0.001 ? "< 0.001" : "= " + Value(name + "_p", 3))}");
        string[]?[] rows =
        [
            Row("The sine-logistic model", "r_squared", () => $"R² = {Value("r_squared")}"),
            Line("Density alone", "density_only"), Line("Density, in the best quarter", "best_quarter"), Line("Density, in the worst quarter", "worst_quarter"),
            Test("Four-week classes, after density", "ancova_season"), Test("Density, after four-week classes", "ancova_density"), Test("Density dependence that changes with the season", "interaction"),
            Row("Best Box–Cox power of density (1 is linear)", "box_cox_power", () => $"{Value("box_cox_power")}, R² = {Value("box_cox_r_squared")}"),
            Row("Two seasons in place of the sine", "step_start", () => $"high from {Calendar.Day(fit["step_start"].Estimate)} to {Calendar.Day(fit["step_end"].Estimate)}; R² = {Value("step_r_squared")}, AICc less the sine's {Value("step_aicc_less_sine", 1)}"),
            Row("Correlation of consecutive residuals", "residual_autocorrelation", () => Value("residual_autocorrelation")),
        ];
        return new("The paper's analyses, each weighted by the interval's length. They take the catches as exact. A negative correlation of residuals is the mark of trapping error.", ["Analysis", "Result"], [.. rows.OfType<string[]>()], 2);
    }
}
