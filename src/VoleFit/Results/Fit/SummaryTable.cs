using VoleFit.Census;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>summary.csv of a fit: each parameter's posterior, its diagnostics and its least-squares estimate.</summary>
internal static class SummaryTable
{
    public const string FileName = "summary.csv";

    private const string Header =
        "model,species,group,parameter,mean,sd,q025,median,q975,mcse_mean,rhat,ess_bulk,ess_tail,"
        + "least_squares,least_squares_se,years";

    public static ResultFile Of(IReadOnlyList<FittedPopulation> populations) => new(FileName, () => Text(populations));

    private static string Text(IEnumerable<FittedPopulation> populations)
    {
        var csv = new CsvText(Header.Split(','));
        foreach (FittedPopulation population in populations)
        {
            Estimation estimation = population.Fit.Estimation;
            ByParameter<Summary> sampled = estimation.Posterior is { } all
                ? new(all.Parameters.Concat(all.Derived))
                : [];
            ByParameter<LeastSquaresEstimate> fitted = estimation.LeastSquares?.Estimates ?? [];
            (string? species, string? group, string? years) = population.Name;
            foreach (Parameter parameter in sampled.Parameters.UnionBy(fitted.Parameters, one => one.Name))
            {
                object?[] what = [population.Fit.Model, species, group, parameter.Name];
                LeastSquaresEstimate? fit = fitted.Find(parameter);
                csv.Row([.. what, .. Cells(sampled.Find(parameter)), fit?.Estimate, fit?.Se, years]);
            }
        }

        return csv.ToString();
    }

    private static object?[] Cells(Summary? draws)
    {
        object?[] values = [draws?.Mean, draws?.Sd, draws?.Q025, draws?.Median, draws?.Q975];
        return [.. values, draws?.McseMean, draws?.Rhat, draws?.EssBulk, draws?.EssTail];
    }
}
