using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Territorial;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses.Replication;

internal static class Stenseth
{
    private static readonly TerritorialModel Model = new();
    private static readonly string[] Curves = ["Clethrionomys", "Apodemus"];

    public static ModelResult Run()
    {
        ReplicatedTable[] text = [Percentages("text"), Correlations("text")];
        return new()
        {
            Model = Model.Name,
            Source = Model.Source,
            Remarks =
            [
                "These runs use the variant “listing”. The paper's program never assigns TR, and its results behave as if that stayed zero, which charges summer mortality twice. That is our inference.",
                $"The variant “text”, which the prose describes and VoleFit uses by default, matches {Words.List(text.Select(table => $"{table.Cells.Count(cell => cell.Match)} of {table.Cells.Count} in {table.Title}"))}.",
                "The paper gives neither a start nor a threshold. We start from 10, and call a run cyclic if the standard deviation of log10 density over years 20 to 50 is above 0.001.",
            ],
            Replication =
            [
                Percentages("listing"),
                Correlations("listing"),
                new("Measured maturity curves", "The 18 runs of Table 2 on each curve, from a density of 50.", [.. Curves.Select(curve =>
                {
                    string[] outcomes = [.. Grid("variant=listing", "curve=" + curve).Select(run => run.Behaviour.Outcome)];
                    return Cells.Of(curve, "Outcome", curve == Curves[0] ? "always stable" : "mostly stable", Words.List(outcomes.CountBy(outcome => outcome).Select(kind => $"{kind.Value} {kind.Key}")),
                        outcomes.Count(outcome => outcome == "stable") > (curve == Curves[0] ? 17 : 9), () => "Nobody breeds below the curve's lower zero, so some runs die out. The paper may have counted those as stable.");
                })]),
            ],
        };
    }

    private static IEnumerable<(string[] Settings, Behaviour Behaviour)> Grid(params string[] more) =>
        from days in (int[])[80, 120, 160]
        from litter in (int[])[2, 4, 8]
        from half in (string[])["0.5", "10"]
        let settings = (string[])[$"Ts={days}", $"Bm={litter}", "k2=" + half, .. more]
        select (settings, Cells.Outcome(Cells.Skeleton(Model, settings)));

    private static ReplicatedTable Percentages(string variant) => new("Table 2", "The percentage of runs that are cyclic, among 18 combinations of Ts, Bm and k2 at each b.", [.. Datasets.Rows("stenseth-1985-table-2").Select(row =>
        Cells.Of(row[1] == "all" ? "all runs" : $"{row[1]} = {row[2]}", "b = " + row[0], row[3],
            Words.Fixed(Grid("variant=" + variant, "b=" + row[0]).Where(run => row[1] == "all" || run.Settings.Contains($"{row[1]}={row[2]}")).Average(run => run.Behaviour.Outcome == "cyclic" ? 100 : 0), 0),
            cause: () => row[3] == "30" ? "A misprint: a percentage of six runs cannot be 30." : "Two runs, with Bm = 8, k2 = 10 and Ts = 120 or 160, are cyclic here and must have been stable in the paper. b does little but rescale density, so it is hard to see how."))]);

    private static ReplicatedTable Correlations(string variant)
    {
        var runs = ((string[])["0.005", "0.003", "0.0001"]).SelectMany(b => Grid("variant=" + variant, "b=" + b)).ToArray();
        return new("Table 3", "Pearson's correlation of the cyclicity index with each parameter over the 54 runs. Weak means not significant at 5%.", [.. Datasets.Rows("stenseth-1985-table-3").Select(row =>
        {
            double r = Stats.Correlation([.. runs.Select(run => Cells.Number(run.Settings.First(one => one.StartsWith(row[0] + "=", StringComparison.Ordinal)).Split('=')[1]))], [.. runs.Select(run => run.Behaviour.Amplitude ?? double.NaN)]);
            string ours = (StudentT.CDF(0, 1, runs.Length - 2, -Math.Abs(r) * Math.Sqrt((runs.Length - 2) / (1 - (r * r)))) < 0.025 ? "" : "weakly ") + (r > 0 ? "positive" : "negative");
            return Cells.Of(row[0], "Correlation", row[1], $"{ours}, r = {Words.Fixed(r)}", ours == row[1], () => "b does little but rescale density, so this correlation is near zero and its sign is chance.");
        })]);
    }
}
