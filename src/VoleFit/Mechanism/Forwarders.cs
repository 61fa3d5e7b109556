using VoleFit.Census;
using VoleFit.Parameters;

namespace VoleFit.Mechanism;

internal readonly partial record struct Matrix2
{
    public static Matrix2 Named(string name, Func<string, double> read) =>
        new(read(name + "11"), read(name + "12"), read(name + "21"), read(name + "22"));
}

internal readonly partial record struct SeasonalMechanism
{
    public (SeasonalCoefficients Coefficients, double Rho) SeenIn(bool resource) =>
        SeenIn(resource ? SpeciesRole.Resource : SpeciesRole.Consumer);
}

internal static partial class Feasibility
{
    public static IReadOnlyList<MatrixCriterion> All => Of(new MatrixParameters("{0}", Season.None));
}
