namespace VoleFit.Requests;

internal enum FitMethod
{
    Bayes,

    /// <summary>The papers' own analysis, alone.</summary>
    LeastSquares,
}

internal static class FitMethodNames
{
    public static string Name(this FitMethod method) => method == FitMethod.Bayes ? "bayes" : "least-squares";
}
