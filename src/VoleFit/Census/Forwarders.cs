using System.Runtime.CompilerServices;
using VoleFit.Requests;

namespace VoleFit.Census;

internal static partial class Selection
{
    [OverloadResolutionPriority(-1)]
    public static CensusTable Select(
        this CensusTable census,
        IReadOnlyList<string> sites,
        IReadOnlyList<string> species,
        string? years
    ) => census.Select(sites, species, years is null ? null : YearRange.Parse(years));
}
