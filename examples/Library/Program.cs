using VoleFit;
using VoleFit.Reports;

Result result = Analysis.Fit(args[0], new AnalysisOptions { { "seed", 2 } });
Population voles = result.Populations[0];
double w1 = voles.Estimates["w1"].Median;
double cyclic = voles.Probabilities["cyclic"];
Console.WriteLine($"w1 = {w1:F2}, P(cyclic) = {cyclic:F2}, converged: {result.Converged}");
Report.Write(result, args[1]);
