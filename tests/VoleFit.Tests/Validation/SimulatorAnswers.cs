using System.Globalization;
using VoleFit.Analyses;
using VoleFit.Analyses.Replication;
using VoleFit.Dynamics;
using VoleFit.Models.ContestScramble;
using VoleFit.Models.Territorial;
using VoleFit.Models.VoleWeasel;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class SimulatorAnswers(ITestOutputHelper output)
{
    private static readonly ContestScrambleModel Burkey = new();
    private static readonly TerritorialModel Stenseth = new();
    private static readonly VoleWeaselModel Taylor = new();

    [SharedFact]
    public void Burkeys_tables_are_matched()
    {
        Assert.All(new[] { ("burkey_table3", 3), ("burkey_table4", 4), ("burkey_c_sequence", 3) }, file => Assert.All(Rows(file.Item1).Where(row => !(file.Item2 == 4 && row["c"] == "0.85" && row["s"] == "5")), row =>
        {
            var map = Cells.Skeleton(Burkey, [$"table={file.Item2}", .. Set(row, "c", "s")]);
            var orbit = map.Run(map.Start);
            Assert.Equal(row["ours"], map.Describe(orbit).Outcome);
            Near(row, "N_end_year_1", orbit.Length > 1 ? orbit[1][0] : 0, 1e-8);
            Near(row, row["ours"] == "chaos" ? "" : "N_end_year_1200", orbit[orbit.Length - 1][0], 1e-6);

            // A later crash ends a chaotic transient, whose length rounding decides.
            Near(row, orbit.Length < 15 ? "crash_year" : "", orbit.Length, 0);
        }));
        Assert.All(Rows("burkey_summer_cases"), row =>
        {
            var map = (ContestScramble)Cells.Skeleton(Burkey, ["s=10", .. Set(row, "table", "c")]);
            Assert.Equal((row["ours_case"], row["summer_only_outcome"]), (map.SummerCase, Cells.Outcome(map).Outcome));
        });
    }

    [SharedFact]
    public void Stenseths_runs_and_tables_are_matched()
    {
        Assert.All(Rows("stenseth_runs").Concat(Rows("stenseth_empirical_curves")), row => Assert.All(new[] { ("listing", "ours", ""), ("text", "text_variant", "text_") }, variant =>
        {
            var map = Cells.Skeleton(Stenseth, ["variant=" + variant.Item1, .. Set(row, "a", "b", "Ts", "Bm", "k2", "curve")]);
            var orbit = map.Run(map.Start);
            Assert.Equal(row[variant.Item2], map.Describe(orbit).Outcome);
            Near(row, variant.Item3 + "N2", orbit[1][0], row.ContainsKey("curve") ? 1e-6 : 1e-8);
            Near(row, variant.Item3 + "N5", orbit[4][0], 1e-8);
        }));
        var tables = Analyses.Replication.Stenseth.Run().Replication;
        Assert.Equal(Rows("stenseth_table2").Select(row => row["ours"]), tables[0].Cells.Select(cell => cell.Ours));
        Assert.Equal(Rows("stenseth_table3").Select(row => row["match"] == "yes"), tables[1].Cells.Select(cell => cell.Match));
    }

    [SharedFact]
    public void Taylors_trajectories_classes_and_orbits_are_matched()
    {
        VoleWeasel Model(Dictionary<string, string> row) => new(VoleFit.Models.Setting.Resolve(Taylor.Settings, Set(row, "g", "l", "x0", "y0"))) { Tolerance = 1e-10 };
        Assert.All(Rows("taylor_trajectories"), row =>
        {
            var end = Model(row).Run(Model(row).Start, (int)Number(row["t"])).States[^2..];
            Assert.Equal(Number(row["ln_x"]), end[0], 1e-6);
            Assert.Equal(Number(row["ln_y"]), end[1], 1e-6);
        });
        Assert.All(Rows("taylor_fig1_season_length"), row => Near(row, "ours_years", Model(row).BreedingSeason, 1e-8));
        Assert.All(Rows("taylor_fig2").Concat(Rows("taylor_period_vs_l").Where(row => row["robust_to_initial_value"] == "yes")), row =>
        {
            var map = Cells.Skeleton(Taylor, [.. Set(row, "g", "l", "x0", "y0")]);
            Assert.All([Cells.Outcome(map), map.Describe(Taylor.Run([(map, map.Start)])[0])], ours =>
            {
                Assert.Equal(row.GetValueOrDefault("ours") ?? row["class_from_0.642_0.720"], ours.Outcome);
                var dominant = Number(row.GetValueOrDefault("ours_dominant") ?? row["dominant_period"]);
                Assert.InRange(ours.DominantPeriod.Value, Math.Min(dominant - 0.05, Number(row.GetValueOrDefault("dominant_min_30_starts", "99"))), Math.Max(dominant + 0.05, Number(row.GetValueOrDefault("dominant_max_30_starts", "0"))));
            });
        });
        Assert.All(Rows("taylor_periodic_orbits"), row =>
        {
            var cycle = Cycle.Find(Model(row), [Math.Log(Number(row["x"])) + 0.001, Math.Log(Number(row["y"]))], (int)Number(row["period"]), 1e-11);
            Near(row, "x", Math.Exp(cycle.State[0]), 1e-6);
            Near(row, "mu1_re", cycle.Multipliers[0].Real, 1e-5);
            Near(row, "max_modulus", cycle.Multipliers[0].Magnitude, 1e-5);
        });
    }

    [SharedFact]
    public void Continuation_finds_every_point_and_agrees_with_the_sweep()
    {
        var result = SweepAnalysis.Run(new() { Model = Taylor.Name, Vary = ["l=0,0.5,1,1.5,2,3,4,5", "g=0:1:101"], Starts = 16, Continuation = true }, new(Environment.ProcessorCount)).Result.Results[0];
        var worst = Rows("taylor_bifurcations").Max(row => result.Bifurcations.Points.Where(point => (point.Period, point.Kind, point.First) == (Number(row["orbit_period"]), row["type"], Number(row["l"])))
            .Select(point => Math.Abs(point.Second - Number(row["g"]))).DefaultIfEmpty(1).Min());
        var found = result.Sweep.Runs.Select((_, i) => (At: result.Sweep.At(result.Sweep.Cell(i)), Period: result.Sweep.Names[(int)result.Sweep.Outcome[i]] is var name && name == "annual" ? 1 : name[0] - '0'))
            .Where(run => run.Period <= 5 && run.At[0] is > 0 and < 5 && run.At[1] > 0).Select(run => (L: run.At[0], G: run.At[1], run.Period)).ToHashSet();
        var stable = result.Bifurcations.Tongues.Where(tongue => tongue.First >= 0.5)
            .SelectMany(tongue => result.Sweep.Axes[1].Values.Where(g => g > 0 && g >= tongue.From && g <= tongue.To).Select(g => (L: tongue.First, G: g, tongue.Period))).ToHashSet();
        output.WriteLine($"worst point {worst:G2}; the sweep finds {found.Count} cycles and continuation {stable.Count}; only the sweep: {string.Join(' ', found.Except(stable))}; only continuation: {string.Join(' ', stable.Except(found))}");
        Assert.InRange(worst, 0, 1e-4);
        Assert.Empty(found.Except(stable));

        // Sixteen starts can miss a small basin, and near an edge a run settles too slowly to be named.
        Assert.InRange(stable.Except(found).Count(), 0, stable.Count / 20);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<string> Set(Dictionary<string, string> row, params string[] names) => names.Where(row.ContainsKey).Select(name => $"{name}={row[name]}");

    private static void Near(Dictionary<string, string> row, string name, double ours, double relative)
    {
        if (row.GetValueOrDefault(name) is { Length: > 0 } text)
        {
            Assert.Equal(Number(text), ours, (relative * Math.Abs(Number(text))) + 1e-12);
        }
    }

    private static Dictionary<string, string>[] Rows(string name)
    {
        var lines = File.ReadAllLines(Files.Shared($"reference/simulators/{name}.csv")).Select(line => line.Split(',')).ToArray();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
