using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Models.SeasonalAr;
using VoleFit.Results;

namespace VoleFit.Analyses;

/// <summary><c>volefit fit</c>: fits a model to each population of a census, and checks it.</summary>
internal static class FitAnalysis
{
    public static IFittable Choose(CensusTable census, Options options) => Catalogue.Find<IFittable>(options.Model ?? SeasonalModel.Id, "fitted");

    public static Output Run(CensusTable census, Options options, Work work)
    {
        IFittable model = Choose(census, options);
        _ = Observation.For(census.Measure, options.Observation);
        Output output = Populations.Analyse("fit", census, options, work, (part, partWork) => One(model, part, options, partWork));
        GroupSigns[] signs = [.. output.Result.Results.GroupBy(result => result.Species).Where(groups => groups.Count() > 1)
            .Select(groups => new GroupSigns(groups.Key, model.Coefficients.ToDictionary(name => name, name => Sign(groups, name))))];
        return output with { Result = output.Result with { Signs = signs.Length > 0 ? signs : null } };
    }

    public static Analysed One(IFittable model, CensusTable census, Options options, Work work)
    {
        Panel panel = Panel.Of(census, options.Offset);
        model.Require(panel, options);
        Cautions.RequireVariation(panel);
        ModelResult result = model.LeastSquares(Populations.Describe(model.Name, panel) with { Trend = TrendTest.Run(panel) }, panel, options);
        Posterior? posterior = null;
        if (options.Method != OptionRules.LeastSquares)
        {
            (result, posterior) = StateSpaceFit.Run(result, model.StateSpace(panel, options), options, work);
            result = model.Findings(result, posterior, options);
        }
        else if (result.LeastSquares is null)
        {
            throw new InputException("least squares needs more runs of consecutive censuses, whose values vary, than this census has. Leave out --method: the Bayesian fit can bridge gaps.");
        }

        return new(result with { Warnings = [.. Cautions.Of(result, census, panel), .. result.Warnings] }, panel, posterior);
    }

    private static string Sign(IEnumerable<ModelResult> groups, string name)
    {
        (double? Low, double? High)[] intervals = [.. groups.Select(result => result.Parameters?.GetValueOrDefault(name) is { } s ? (s.Q025, s.Q975)
            : (result.LeastSquares?.GetValueOrDefault(name)?.Lower, result.LeastSquares?.GetValueOrDefault(name)?.Upper))];
        return (intervals.Any(i => i.Low > 0), intervals.Any(i => i.High < 0)) switch { (true, true) => "mixed", (true, _) => "+", (_, true) => "-", _ => "none" };
    }
}
