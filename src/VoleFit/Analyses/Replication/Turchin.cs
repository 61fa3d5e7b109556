using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Models.SineLogistic;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses.Replication;

internal static class Turchin
{
    public static ModelResult Run(RandomStream random, Work work)
    {
        var model = new SineLogisticModel();
        string[][] published = [.. Datasets.Rows("turchin-ostfeld-1997-estimates")];
        Dictionary<string, double> settings = Setting.Resolve(SimulateAnalysis.SettingsOf(model), ["censuses=19", .. published.Select(row => $"{row[0]}={row[1]}")]);
        Dictionary<string, LeastSquaresEstimate>[] fits = work.Map(40, i =>
            model.LeastSquares(new() { Model = model.Name }, [SimulateAnalysis.Census(model, settings, Observation.Exact, 9, 2, random.Branch(i))], new()).LeastSquares!, "fitting simulated enclosures");
        static ReplicatedCell Rate(string row, string printed, double ours, double within, string? cause = null) =>
            Cells.Of(row, "r, a year", printed, Words.Fixed(ours, 2), Math.Abs(ours - Cells.Number(printed)) <= within, cause is null ? null : () => cause);
        return new()
        {
            Model = model.Name,
            Remarks =
            [
                "We do not have the enclosure counts. The first table therefore shows only that the method recovers the published values from simulated data of the same design.",
                "The paper prints the mean equilibrium as g/rmax, and means rmax/g. Its omega seems to count from the June start, since it has growth peaking in August to October.",
            ],
            Replication =
            [
                new("The estimates (simulated data)", "Median least-squares estimate and standard error in 40 simulated studies of nine enclosures and 19 four-weekly censuses, with sigma 0.8. A match is within one published standard error.",
                    [.. published.Select(row => Cells.Of(row[0], "Estimate", $"{row[1]} ± {row[2]}", $"{Words.Number(Stats.Median(fits.Select(fit => fit[row[0]].Estimate)), 3)} ± {Words.Number(Stats.Median(fits.Select(fit => fit[row[0]].Se!.Value)), 1)}",
                        Math.Abs(Stats.Median(fits.Select(fit => fit[row[0]].Estimate)) - Cells.Number(row[1])) < Cells.Number(row[2])))]),
                new("The stage model", "Litters of six.", [Rate("R = 0.5, P = 3/4, T = 1/12", "6.05", StageGrowth.Rate(6, 0.5, 0.75, 1 / 12.0), 0.005), Rate("R = 1, P = 7/8, T = 1/18", "14.39", StageGrowth.Rate(6, 1, 0.875, 1 / 18.0), 0.005)]),
                new("Table 1", "The fastest increases in the field, from each row's own numbers and weeks, to within 0.1.", [.. Datasets.Rows("turchin-ostfeld-1997-table-1").Select(row =>
                    Rate(row[0], row[4], Math.Log(Cells.Number(row[2]) / Cells.Number(row[1])) * 52 / Cells.Number(row[3]), 0.1, "The printed rate does not follow from the row's own numbers, so one of them is probably misprinted or rounded."))]),
            ],
        };
    }
}
