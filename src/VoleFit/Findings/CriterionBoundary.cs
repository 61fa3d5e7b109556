using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Findings;

internal static class CriterionBoundary
{
    /// <summary>
    /// The criterion fails, but by nothing. That cannot be said of vegetation, whose margin is also zero wherever no
    /// range of rho works.
    /// </summary>
    public static bool IsOn(CriterionResult criterion) =>
        criterion.Scenario == Criteria.Predator && criterion.Margin == 0;
}
