namespace VoleFit.Models.Territorial;

/// <summary>
/// How the share of females that are mature depends on density: in theory, or as measured in a genus.
/// </summary>
internal enum MaturityCurve
{
    Quadratic,
    Clethrionomys,
    Apodemus,
    Microtus,
}
