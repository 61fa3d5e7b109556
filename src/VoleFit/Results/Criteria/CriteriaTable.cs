using VoleFit.Census;
using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>summary.csv of <c>criteria</c>: one row for each set of coefficients and range of rho.</summary>
internal static class CriteriaTable
{
    private const string Header =
        "group,s1,s2,w1,w2,alpha1,alpha2,predator_consistent,predator_fails,a_w1,vegetation_consistent,"
        + "vegetation_fails,rho_low,rho_high,b_s1_low,b_s1_high,b_w1_low,b_w1_high";

    public static ResultFile Of(CriteriaResult result) => new(SummaryTable.FileName, () => Text(result));

    private static string Text(CriteriaResult result)
    {
        var csv = new CsvText(Header.Split(','));
        foreach (CoefficientSet set in result.Sets)
        {
            (double s1, double s2, double w1, double w2) = set.Coefficients;
            (double alpha1, double alpha2) = set.Coefficients.Annual;
            object?[] given = [set.Name, s1, s2, w1, w2, alpha1, alpha2];
            object?[] predator = [.. Standing(set, Criteria.Predator), set.Mechanism.WinterLimitation];
            foreach (RhoRange? rho in set.Mechanism.Rho.DefaultIfEmpty())
            {
                csv.Row([.. given, .. predator, .. Standing(set, Criteria.Vegetation), .. Cells(rho)]);
            }
        }

        return csv.ToString();
    }

    private static object?[] Standing(CoefficientSet set, string scenario)
    {
        string failed = string.Join(' ', set.Failed(scenario).Select(criterion => criterion.Key));
        return [set.Consistency[Claim.ConsistentWith(scenario)], failed];
    }

    private static object?[] Cells(RhoRange? rho) =>
        rho is null ? new object?[6] : [rho.Low, rho.High, .. rho.SummerLimitation, .. rho.WinterLimitation];
}
