using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Tests.Analyses;

/// <summary>Fits that take a moment.</summary>
internal static class Fits
{
    public static Options LeastSquares { get; } = new() { Method = "least-squares" };

    /// <summary>Too short to converge.</summary>
    public static Options Brief { get; } = new() { Chains = 2, Draws = 50 };

    public static FitResult Of(CensusTable census, Options options) =>
        (FitResult)FitAnalysis.Run(census, options, Work.Serial).Result;

    public static string Json(this CommandResult result) => ResultJson.Write(result.ToStored());

    public static CommandResult Read(string json) => ResultJson.Read(json, ResultJson.FileName).Result;
}
