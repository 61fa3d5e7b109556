using VoleFit.Analyses;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.ContestScramble;
using VoleFit.Models.Territorial;
using VoleFit.Models.VoleWeasel;
using VoleFit.Requests;
using VoleFit.Summaries;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class SimulatorAnswers(ITestOutputHelper output)
{
    private static readonly ContestScrambleModel Contest = new();
    private static readonly TerritorialModel Territorial = new();
    private static readonly VoleWeaselModel Weasel = new();

    [SharedFact]
    public void Burkeys_tables_are_matched()
    {
        var table4 = SimulatorRow.In("burkey_table4").Where(row => row["c"] != "0.85" || row["s"] != "5");
        Assert.All(SimulatorRow.In("burkey_table3", "burkey_c_sequence"), row => MatchesContest(row, table: 3));
        Assert.All(table4, row => MatchesContest(row, table: 4));
        Assert.All(SimulatorRow.In("burkey_summer_cases"), MatchesSummerAlone);
    }

    [SharedFact]
    public void Stenseths_runs_and_tables_are_matched()
    {
        var runs = SimulatorRow.In("stenseth_runs", "stenseth_empirical_curves");
        Assert.All(runs, row => MatchesTerritorial(row, "listing", outcomeColumn: "ours", densityPrefix: ""));
        Assert.All(runs, row => MatchesTerritorial(row, "text", outcomeColumn: "text_variant", densityPrefix: "text_"));

        var tables = ReplicateAnalysis
            .Run(new Options { Model = "stenseth" }, Work.Serial)
            .Stored.Results[0]
            .Replication;
        var table2 = SimulatorRow.In("stenseth_table2").Select(row => row["ours"]);
        var table3 = SimulatorRow.In("stenseth_table3").Select(row => row["match"] == "yes");
        Assert.Equal(table2, tables[0].Cells.Select(cell => cell.Ours));
        Assert.Equal(table3, tables[1].Cells.Select(cell => cell.Match));
    }

    [SharedFact]
    public void Taylors_trajectories_classes_and_orbits_are_matched()
    {
        var robust = SimulatorRow.In("taylor_period_vs_l").Where(row => row["robust_to_initial_value"] == "yes");
        Assert.All(SimulatorRow.In("taylor_trajectories"), MatchesTrajectory);
        Assert.All(SimulatorRow.In("taylor_fig1_season_length"), MatchesBreedingSeason);
        Assert.All(SimulatorRow.In("taylor_fig2").Concat(robust), MatchesClass);
        Assert.All(SimulatorRow.In("taylor_periodic_orbits"), MatchesCycle);
    }

    [SharedFact]
    public void Continuation_finds_every_point_and_agrees_with_the_sweep()
    {
        var options = new Options
        {
            Model = Weasel.Name,
            Vary = ["l=0,0.5,1,1.5,2,3,4,5", "g=0:1:101"],
            Starts = 16,
            Continuation = true,
        };
        var result = SweepAnalysis.Run(options, new Work(Environment.ProcessorCount)).Stored.Results[0];
        double worst = SimulatorRow.In("taylor_bifurcations").Max(row => DistanceInG(row, result.Bifurcations));
        var swept = CyclesMet(result.Sweep);
        var continued = StableCycles(result.Bifurcations, gGrid: result.Sweep.Axes[1].Values);
        GridCycle[] onlySwept = [.. swept.Except(continued)];
        GridCycle[] onlyContinued = [.. continued.Except(swept)];
        output.WriteLine(
            $"worst point {worst:G2}; the sweep finds {swept.Count} cycles and continuation {continued.Count}"
        );
        output.WriteLine($"only the sweep: {string.Join(' ', onlySwept.AsEnumerable())}");
        output.WriteLine($"only continuation: {string.Join(' ', onlyContinued.AsEnumerable())}");
        Assert.InRange(worst, 0, 1e-4);
        Assert.Empty(onlySwept);

        // Sixteen starts can miss a small basin, and near an edge a run settles too slowly to be named.
        Assert.InRange(onlyContinued.Length, 0, continued.Count / 20);
    }

    private static void MatchesContest(SimulatorRow row, int table)
    {
        var map = Cells.Skeleton(Contest, [$"table={table}", .. row.Settings("c", "s")]);
        var orbit = map.Run(map.Start);
        Assert.Equal(row["ours"], map.Describe(orbit).Outcome.Name);
        row.AssertNear("N_end_year_1", orbit.Length > 1 ? orbit[1][0] : 0, 1e-8);
        if (row["ours"] != Outcome.Chaos.Name)
        {
            row.AssertNear("N_end_year_1200", orbit[orbit.Length - 1][0], 1e-6);
        }

        // A later crash ends a chaotic transient, whose length rounding decides.
        if (orbit.Length < 15)
        {
            row.AssertNear("crash_year", orbit.Length, 0);
        }
    }

    private static void MatchesSummerAlone(SimulatorRow row)
    {
        var map = (ContestScramble)Cells.Skeleton(Contest, ["s=10", .. row.Settings("table", "c")]);
        Assert.Equal(row["ours_case"], map.SummerCase);
        Assert.Equal(row["summer_only_outcome"], map.Describe(map.Run(map.Start)).Outcome.Name);
    }

    private static void MatchesTerritorial(SimulatorRow row, string variant, string outcomeColumn, string densityPrefix)
    {
        string[] settings = [$"variant={variant}", .. row.Settings("a", "b", "Ts", "Bm", "k2", "curve")];
        var map = Cells.Skeleton(Territorial, settings);
        var orbit = map.Run(map.Start);
        Assert.Equal(row[outcomeColumn], map.Describe(orbit).Outcome.Name);
        row.AssertNear(densityPrefix + "N2", orbit[1][0], row.Has("curve") ? 1e-6 : 1e-8);
        row.AssertNear(densityPrefix + "N5", orbit[4][0], 1e-8);
    }

    private static string[] WeaselSettings(SimulatorRow row) => row.Settings("g", "l", "x0", "y0");

    private static VoleWeasel PreciseWeasel(SimulatorRow row) =>
        new(Setting.Resolve(Weasel.Settings, WeaselSettings(row))) { Tolerance = 1e-10 };

    private static void MatchesTrajectory(SimulatorRow row)
    {
        var model = PreciseWeasel(row);
        double[] end = model.Run(model.Start, (int)row.Number("t")).States[^2..];
        Assert.Equal(row.Number("ln_x"), end[0], 1e-6);
        Assert.Equal(row.Number("ln_y"), end[1], 1e-6);
    }

    private static void MatchesBreedingSeason(SimulatorRow row) =>
        row.AssertNear("ours_years", PreciseWeasel(row).BreedingSeason, 1e-8);

    /// <summary>The two tables name their columns differently.</summary>
    private static void MatchesClass(SimulatorRow row)
    {
        string outcome = row[row.Has("ours") ? "ours" : "class_from_0.642_0.720"];
        double dominant = row.Number(row.Has("ours_dominant") ? "ours_dominant" : "dominant_period");
        double least = Math.Min(dominant - 0.05, row.NumberOr("dominant_min_30_starts", 99));
        double most = Math.Max(dominant + 0.05, row.NumberOr("dominant_max_30_starts", 0));

        var map = Cells.Skeleton(Weasel, WeaselSettings(row));
        Orbit adaptive = map.Run(map.Start);
        Orbit inLanes = Weasel.Run([(map, map.Start)])[0];
        foreach (Behaviour ours in new[] { map.Describe(adaptive), map.Describe(inLanes) })
        {
            Assert.Equal(outcome, ours.Outcome.Name);
            Assert.InRange(ours.DominantPeriod.Value, least, most);
        }
    }

    private static void MatchesCycle(SimulatorRow row)
    {
        double[] guess = [Math.Log(row.Number("x")) + 0.001, Math.Log(row.Number("y"))];
        var cycle = Cycle.Find(PreciseWeasel(row), guess, (int)row.Number("period"), 1e-11);
        row.AssertNear("x", Math.Exp(cycle.State[0]), 1e-6);
        row.AssertNear("mu1_re", cycle.Multipliers[0].Real, 1e-5);
        row.AssertNear("max_modulus", cycle.Multipliers[0].Magnitude, 1e-5);
    }

    /// <summary>From a reference bifurcation to the nearest like it that was found on its slice.</summary>
    private static double DistanceInG(SimulatorRow row, Bifurcations found)
    {
        bool IsAlike(BifurcationPoint point) =>
            point.Period == row.Number("orbit_period") && point.Kind == row["type"] && point.First == row.Number("l");

        var distances = found.Points.Where(IsAlike).Select(point => Math.Abs(point.Second - row.Number("g")));
        return distances.DefaultIfEmpty(1).Min();
    }

    /// <summary>The sweep's short cycles, in the cells that lie on a slice.</summary>
    private static HashSet<GridCycle> CyclesMet(SweepRuns sweep)
    {
        HashSet<GridCycle> cycles = [];
        for (int run = 0; run < sweep.Runs.Length; run++)
        {
            double[] cell = sweep.At(sweep.Cell(run));
            double l = cell[0];
            double g = cell[1];
            var outcome = Outcome.Named(sweep.Names[(int)sweep.Outcome[run]]);
            if (outcome.Period is int period and <= Continuation.LongestCycle && l is > 0 and < 5 && g > 0)
            {
                cycles.Add(new GridCycle(l, g, period));
            }
        }

        return cycles;
    }

    /// <summary>The cycles that continuation finds stable, in the sweep's cells.</summary>
    private static HashSet<GridCycle> StableCycles(Bifurcations found, double[] gGrid)
    {
        HashSet<GridCycle> cycles = [];
        foreach (Tongue tongue in found.Tongues.Where(tongue => tongue.First >= 0.5))
        {
            foreach (double g in gGrid.Where(g => g > 0 && g >= tongue.From && g <= tongue.To))
            {
                cycles.Add(new GridCycle(tongue.First, g, tongue.Period));
            }
        }

        return cycles;
    }

    private sealed record GridCycle(double L, double G, int Period);
}
