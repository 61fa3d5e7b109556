using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Is the population regulated, and does it cycle? For any model with a place in Royama's triangle.</summary>
internal static class CycleAnswers
{
    private const string Regulated = "Is the population regulated?", Cycles = "Does it cycle?";
    private const string Regulation = "A regulated population returns toward its usual level after a good or a bad year, and does not drift away.";
    private static readonly string[] Rhythm = ["autocorrelation_1", "autocorrelation_2", "dominant_period"];

    public static Answer IsRegulated(ModelResult result)
    {
        if (result.Probabilities is not { } p)
        {
            return new(Regulated, Point(result).Stationary ? "The estimates say that it is." : "The estimates say that it is not.",
                $"{Regulation} Least squares gives no probability for this. The yearly coefficients are "
                + Words.List(result.LeastSquares!.Where(fit => fit.Key.StartsWith("alpha", StringComparison.Ordinal)).Select(fit => $"{fit.Key} = {Say.Estimate(fit.Value)}")) + ", with 95% intervals in brackets.");
        }

        return new(Regulated, $"{Say.Verdict(p["stationary"])}: the probability is {Words.Chance(p["stationary"])}.",
            Regulation + (result.Trend is { Flagged: true } ? " This census also has a trend, which the model does not allow for: see the cautions below." : ""));
    }

    public static Answer DoesCycle(ModelResult result)
    {
        if (result.Probabilities is not { } p)
        {
            Royama point = Point(result);
            return new(Cycles, !point.Cyclic ? "The estimates show no lasting cycle." : point.Damping < 0.5 ? "The estimates show no cycle that anyone would see."
                : $"The estimates show a cycle of about {Say.Fixed(point.Period, 1)} years.",
                (point.Cyclic ? $"They give swings with a period of {Say.Fixed(point.Period, 1)} years that keep {Words.Percent(point.Damping)} of their size each year. " : "")
                + "Least squares gives no probability or interval for this.");
        }

        double visible = p["visible_cycle"];
        Summary? period = result.Derived?.GetValueOrDefault("period"), damping = result.Derived?.GetValueOrDefault("damping");
        string[] missed = [.. Rhythm.Select(key => result.Checks?.GetValueOrDefault(key)).OfType<Check>().Where(check => check.Fails).Select(check => check.Label)];
        bool tooSlow = 2 * period?.Median > result.Data!.LastYear - result.Data.FirstYear + 1;
        if (result.Model == "annual-ar" && !result.Parameters!.ContainsKey("alpha2"))
        {
            return new(Cycles, "A model of order 1 cannot say.", "A cycle needs delayed density dependence. Fit it with --order 2.");
        }

        string verdict = visible >= Say.Likely && tooSlow ? $"{Say.CannotTell}: the model's waves are too slow to show twice in this census."
            : visible >= Say.Likely ? Say.Verdict(visible) + (period is null ? "." : $", about every {Say.Fixed(period.Median, 1)} years.")
            : visible > 1 - Say.Likely ? Say.CannotTell + "."
            : missed.Length > 0 ? "The model finds no clear cycle, but it misses the census's own rhythm."
            : $"{Say.Verdict(visible)}: the model finds no cycle that lasts.";
        string detail = $"The probability that numbers rise and fall in waves is {Words.Chance(p["cyclic"])}; that of waves which keep at least half their size from year to year, "
            + $"and so would be seen, is {Words.Chance(visible)}. ";
        detail += period is null || damping is null ? "" : $"If there are waves, their period is {Say.Fixed(period.Median, 1)} years (95% interval {Say.Fixed(period.Q025, 1)} to {Say.Fixed(period.Q975, 1)}) "
            + $"and they keep {Words.Percent(damping.Median)} of their size each year ({Words.Percent(damping.Q025)} to {Words.Percent(damping.Q975)}). ";
        detail += p.GetValueOrDefault("two_year") >= 0.5 ? $"High and low years more likely alternate and fade ({Words.Chance(p["two_year"])}). " : "";
        detail += missed.Length > 0 ? $"The model does not reproduce the census's {Words.List(missed)}, so do not rest a conclusion about cycles on it alone. " : "";
        detail += missed.Length > 0 && result.Checks!.GetValueOrDefault("dominant_period") is { } own ? $"The census's own strongest rhythm is about {Say.Fixed(own.Observed, 1)} years." : "";
        return new(Cycles, verdict, detail.TrimEnd());
    }

    /// <summary>The place in the triangle of alpha1, alpha2 and as many more as there are.</summary>
    public static Royama Point<T>(Dictionary<string, T> named, Func<T, double> value) =>
        Royama.Dominant([.. Enumerable.Range(1, named.Count).Select(lag => $"alpha{lag}").TakeWhile(named.ContainsKey).Select(name => value(named[name]))]);

    private static Royama Point(ModelResult result) => Point(result.LeastSquares!, fit => fit.Estimate);
}
