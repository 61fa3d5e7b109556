using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.TwoSpecies;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

internal sealed class TwoSpeciesStory : IModelStory
{
    private static readonly string[] Entries = ["11", "12", "21", "22"];
    private static readonly string[] Effects = ["resource on itself", "consumer on resource", "resource on consumer", "consumer on itself"];

    public string Title => "A resource and its consumer";

    public IEnumerable<string> References => [Sources.Svennungsen, Sources.Royama];

    public IEnumerable<Answer> Answers(ModelResult result, Options options)
    {
        (string resource, string consumer) = (result.Parts[0].Species!, result.Parts[1].Species!);
        Answer Effect(string question, string name, double sign)
        {
            double? p = result.Criteria!.First(c => c.Key == name).Probability;
            LeastSquaresEstimate? fit = result.LeastSquares?[name];
            return new(question, p is { } known ? $"{Say.Verdict(known)}: the probability is {Words.Chance(known)}."
                : fit!.Lower * fit.Upper <= 0 ? Say.CannotTell + "." : $"The estimates say that it does{(sign * fit.Estimate > 0 ? "" : " not")}.",
                $"Its effect on next year's log abundance, {name}, is {(p is null ? Say.Estimate(fit!) : Say.Estimate(result.Parameters![name]))}, with the 95% interval in brackets.");
        }

        CriterionResult weakest = result.Criteria!.MinBy(c => c.Probability ?? c.Margin)!;
        return
        [
            new("Do they behave as a consumer and its resource?",
                result.Probabilities is { } p ? $"{Say.Verdict(p["feasible"])}: all the criteria hold together with probability {Words.Chance(p["feasible"])}."
                    : $"The estimates {(weakest.Margin > 0 ? "meet" : "fail")} the criteria; least squares gives no probability.",
                $"No signs were imposed. The weakest criterion is “{weakest.Meaning}”{(weakest.Probability is { } least ? $" ({Words.Chance(least)})" : "")}. Two series can move together without one driving the other."),
            Effect($"Does {consumer} hold {resource} down?", "beta12", -1),
            Effect($"Does {resource} lift {consumer}?", "beta21", 1),
            CycleAnswers.IsRegulated(result),
            CycleAnswers.DoesCycle(result with { Checks = result.Parts[0].Checks }),
        ];
    }

    public IEnumerable<Block> Evidence(ModelResult result, Options options)
    {
        bool seasonal = IsSeasonal(result);
        yield return new Heading("How the two species act on each other");
        yield return ParameterFigures.Coefficients(result, [.. (seasonal ? ["S", "W", "beta"] : (string[])["beta"]).SelectMany(matrix => Entries.Zip(Effects, (entry, effect) => (matrix + entry, $"{Words.Capital(effect)} ({matrix}{entry})")))],
            "The effect of one log abundance on the next" + (seasonal ? ", over the summer (S), the winter (W) and the year from fall to fall (beta)." : ", a year later.") + " An effect on itself below 1 is self-limitation.");
        yield return result.Probabilities is { } p
            ? ParameterFigures.Probabilities("criteria", "The criteria for a consumer and its resource: the share of draws in which each holds.",
                [.. result.Criteria!.Select(c => (c.Meaning, c.Probability!.Value, Palette.Sky)), ("All together", p["feasible"], Palette.Blue)])
            : CriteriaSection.MarginTable(result.Criteria!) with { Caption = "The criteria at the estimates. The margin is how far a condition is from failing." };
        Func<string, double>[] draws = [.. Enumerable.Range(0, result.Sample?["beta11"].Length ?? 0).Select(i => (Func<string, double>)(name => result.Sample![name][i]))];
        double Middle(string name) => result.Parameters?[name].Median ?? result.LeastSquares![name].Estimate;
        yield return new Figure("isoclines", "The isoclines. In a feasible pair the resource's falls and the consumer's rises." + (draws.Length > 0 ? " Each thin line is one posterior draw, so the fans show the uncertainty." : ""),
            seasonal ? 2 : 1, 290, () => (seasonal ? ["beta", "gamma"] : (string[])["beta"]).Select(matrix => MechanismFigures.Isoclines(
                !seasonal ? "" : matrix == "beta" ? "Fall to fall" : "Spring to spring", Matrix2.Named(matrix, Middle), Stats.Thin(draws, 100).Select(draw => Matrix2.Named(matrix, draw)))),
            MechanismFigures.IsoclineLegend);
        yield return ParameterFigures.Triangle(result);
        if (seasonal)
        {
            yield return MechanismFigures.SummerPath([.. draws.DefaultIfEmpty(Middle).Select(TwoSpeciesSystem.Mechanism)], options.SummerLength ?? SeasonalCoefficients.UsualSummerLength);
        }
    }

    public string Methods(ModelResult result, Options options) =>
        $"We fitted a first-order autoregression to the unstandardised log abundances of {result.Parts[0].Species} (the resource) and {result.Parts[1].Species} (the consumer), with no signs imposed. "
        + (IsSeasonal(result) ? "One matrix, S, stepped from spring to fall and another, W, from fall to spring, so that beta = S W and gamma = W S. The twelve rates take summer as "
            + $"{Words.Percent(options.SummerLength ?? SeasonalCoefficients.UsualSummerLength)} of the year. " : "The matrix beta stepped from one year to the next. ")
        + "The criteria for a consumer and its resource are Svennungsen's (2005); alpha1 = trace beta and alpha2 = −det beta give the place in Royama's (1992) triangle.";

    public string? Meaning(string parameter) => parameter switch
    {
        ['a' or 'b', '_', var season, var kind] => $"{(parameter[0] == 'a' ? "resource" : "consumer")}, {(season == 's' ? "summer" : "winter")}: "
            + kind switch { '0' => "growth", '1' => "self-limitation", _ => parameter[0] == 'a' ? "eaten" : "fed" },
        "resource_isocline" or "consumer_isocline" => "slope on log axes",
        [.., _, '1' or '2', '1' or '2'] => Effects[Array.IndexOf(Entries, parameter[^2..])],
        _ => null,
    };

    private static bool IsSeasonal(ModelResult result) => result.Criteria!.Any(c => c.Key == "gamma12");
}
