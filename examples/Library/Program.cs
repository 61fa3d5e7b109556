using VoleFit;
using VoleFit.Reports;

Result result = Analysis.Fit(args[0], new AnalysisOptions { { "seed", 2 } });
Population voles = result.Populations[0];
Console.WriteLine(
    $"w1 = {voles.Estimates["w1"].Median:F2}, P(cyclic) = {voles.Probabilities["cyclic"]:F2}, converged: {result.Converged}"
);
Report.Write(result, args[1]);
