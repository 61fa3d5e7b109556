using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The coefficients of a species' groups side by side, with the signs that they share.</summary>
internal static class SignsSection
{
    private const string Caption =
        "Each group's coefficients with their 95% intervals. The last row gives the sign among the intervals that "
        + "exclude 0.";

    public static IEnumerable<Block> Blocks(FitResult result)
    {
        foreach (GroupSigns signs in result.Signs)
        {
            string species = signs.Species is null ? "" : $": {signs.Species}";
            string years = signs.Years is null ? "" : $", {signs.Years}";
            yield return new Heading($"Across the groups{species}{years}");
            yield return TableOf(signs, result.Populations);
        }
    }

    private static Table TableOf(GroupSigns signs, IEnumerable<FittedPopulation> populations)
    {
        string[] coefficients = [.. signs.Coefficients.Keys];
        bool IsAmongThem(FittedPopulation group) =>
            group.Name.Species == signs.Species && group.Name.Years == signs.Years;
        string[] Row(FittedPopulation group) =>
            [group.Name.Group ?? "", .. coefficients.Select(name => EstimateOf(name, group.Fit.Estimation))];

        string[] signRow = ["Sign", .. signs.Coefficients.Values.Select(Say.WithMinus)];
        return new(Caption, ["Group", .. coefficients], [.. populations.Where(IsAmongThem).Select(Row), signRow]);
    }

    private static string EstimateOf(string coefficient, Estimation estimation)
    {
        IEnumerable<Parameter> estimated = estimation.Match(
            posterior => posterior.Parameters.Parameters,
            leastSquares => leastSquares.Estimates.Parameters
        );
        Parameter? parameter = estimated.FirstOrDefault(one => one.Name == coefficient);
        return parameter is null ? Say.Missing : Say.Estimate(estimation, parameter);
    }
}
