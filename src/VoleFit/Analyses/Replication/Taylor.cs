using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.VoleWeasel;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses.Replication;

internal static class Taylor
{
    private static readonly VoleWeaselModel Model = new();
    private static readonly string[][] Starts = [["x0=0.642", "y0=0.720"], ["x0=0.686", "y0=0.708"]];

    public static ReplicatedTable FigureTwo() => new("Figure 2", "What each of the figure's two starts settles into, at l = 1. Where the paper has two outcomes, the starts must give one each.",
        [.. Datasets.Rows("taylor-2013-figure-2").SelectMany(row =>
        {
            string[] ours = [.. Starts.Select(start => Cells.Outcome(Cells.Skeleton(Model, ["g=" + row[0], .. start])).Outcome)], published = row[1].Split(" and ");
            return ours.Select((outcome, i) => Cells.Of("g = " + row[0], string.Join(", ", Starts[i]), row[1], outcome, published.Contains(outcome) && ours.Distinct().Count() == published.Length));
        })]);

    public static ModelResult Run(Options options, Work work)
    {
        ModelResult map = SweepAnalysis.Run(options with { Model = Model.Name, Vary = ["l=0:5:41", "g=0:1:41"], Starts = 8, Continuation = true }, work).Result.Results[0];
        double Dominant(params string[] settings) => Cells.Outcome(Cells.Skeleton(Model, settings)).DominantPeriod ?? double.NaN;
        string[] quasi = Datasets.Rows("taylor-2013-figure-2").First(), both = [.. SweepAnalysis.Run(options with { Model = Model.Name, Set = ["l=1.5", "g=0.2"], Starts = 48 }, work).Result.Results[0].Sweep!.Names.Order()];
        double[] periods = [.. Enumerable.Range(1, 7).Select(i => Dominant("g=0.1", $"l={Words.Exact(i / 2.0)}"))];
        static double Season(string l) => ((VoleWeasel)Cells.Skeleton(Model, "l=" + l)).BreedingSeason;
        Skeleton chaotic = Cells.Skeleton(Model, "g=" + quasi[0]);
        return map with
        {
            Probabilities = null,
            Remarks =
            [
                $"The attractor at g = {quasi[0]}, which the paper calls quasi-periodic, has a Lyapunov exponent of {Words.Fixed(chaotic.Run(chaotic.Start).Lyapunov())} a year here. A positive one means chaos.",
                "The paper's Figures 3 and 4 are maps, and are redrawn below for comparison by eye.",
            ],
            Replication =
            [
                FigureTwo(),
                new("Figure 1", "The breeding season, as a share of the year.", [.. Datasets.Rows("taylor-2013-figure-1").Select(row =>
                    Cells.Of("l = " + row[0], "Season", row[1], Words.Fixed(Season(row[0]), 3), Math.Abs(Season(row[0]) - Cells.Number(row[1])) < 0.005,
                        () => "The caption seems to be wrong: the paper's text pairs l = 3.9 with three months.") )]),
                new("Claims in the text", "From the figure's first start, or from 48 random ones for coexistence.",
                [
                    Cells.Of($"Dominant period at g = {quasi[0]}", "Result", quasi[2], Words.Fixed(Dominant("g=" + quasi[0])), Math.Abs(Dominant("g=" + quasi[0]) - Cells.Number(quasi[2])) < 0.05),
                    Cells.Of("Cycles that coexist at l = 1.5, g = 0.2", "Result", "4-year and 9-year", Words.List(both)),
                    Cells.Of("Dominant period at g = 0.1, l = 0.5 to 3.5", "Result", "rises with l", string.Join(", ", periods.Select(period => Words.Fixed(period, 1))), periods.Zip(periods[1..]).All(pair => pair.Second >= pair.First)),
                ]),
            ],
        };
    }
}
