using VoleFit.Analyses;
using VoleFit.Analyses.Replication;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.VoleWeasel;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Dynamics;

public class DynamicsTests : Scratch
{
    private static readonly VoleWeaselModel Weasel = new();

    [Theory]
    [InlineData(4, 0.693147)]
    [InlineData(2.5, -0.693147)]
    [InlineData(3.2, -0.916291)]
    public void The_logistic_maps_Lyapunov_exponent_is_its_closed_form(double r, double exponent) => Assert.Equal(exponent, new Logistic(r).Run([0.31]).Lyapunov(), 0.01);

    [Fact]
    public void The_default_vole_weasel_run_is_chaotic()
    {
        Assert.Equal(0, Reported("simulate", "vole-weasel").Exit);
        var result = ResultFolder.Read(Out).Result.Results[0];
        Assert.Equal("quasi-periodic", result.Outcome);
        Assert.Equal(3.75, result.DominantPeriod.Value, 0.05);
        Assert.Equal(0.09, result.Lyapunov.Value, 0.02);
        Assert.Equal(60, VoleFit.Census.CensusReader.Read(Path.Combine(Out, "census.csv")).Rows.Count);
    }

    [Fact]
    public void Field_units_give_the_scaled_model()
    {
        var (scaled, field) = (Numbers("simulate", "vole-weasel", "--set", "g=0.6").First, Numbers("simulate", "vole-weasel", "--set", "G=90").First);
        Assert.Equal(0.642180, (double)field["values"]["max_modulus"], 1e-5);
        Assert.Equal(150, (double)field["skeleton"]["states"][0][0] / (double)scaled["skeleton"]["states"][0][0], 0.05);
    }

    [Fact]
    public void The_dominant_period_is_that_of_a_sine_at_every_width()
    {
        double[] series = [.. Enumerable.Range(0, 1000).Select(t => 2 + Math.Sin(Math.Tau * t * 0.265) + (0.5 * Math.Sin(t)))];
        Assert.All([Rhythm.DominantPeriod<OneLane>(series), Rhythm.DominantPeriod<EightLanes>(series)], period => Assert.Equal(1000 / 265.0, period));
    }

    [Fact]
    public void Runs_in_lanes_settle_where_the_adaptive_solver_does()
    {
        (Skeleton, double[])[] runs = [.. ((string[])["g=0.4", "g=0.5 x0=0.686 y0=0.708", "g=0.1 l=2.5", "g=0.1 l=0.5", "g=0.3 r=40 a=200"]).Select(one => Cells.Skeleton(Weasel, one.Split(' '))).Select(one => (one, one.Start))];
        foreach (var orbits in new[] { LaneRuns<OneLane>.Of(runs), LaneRuns<EightLanes>.Of(runs) })
        {
            Assert.All(orbits, orbit => Assert.Equal(orbit.Skeleton.Run(orbit.Skeleton.Start, 5)[5][0], orbit[5][0], 1e-3));
            Assert.Equal(["annual", "3-year", "5-year", "3-year"], orbits[..4].Select(orbit => orbit.Skeleton.Describe(orbit).Outcome.Name));
        }
    }

    [Fact]
    public void A_run_that_spirals_into_the_annual_cycle_is_annual_and_has_no_amplitude()
    {
        var model = (VoleWeasel)Cells.Skeleton(Weasel, "g=0.25", "l=1.5");
        var annual = Cycle.Find(model, [-4.6, -4.15], 1);
        Assert.True(annual.Stable);
        var spiral = model.Run([annual.State[0] + 0.01, annual.State[1]], 1500);
        int misleading = 0;
        for (int years = 110; years < 1500; years++)
        {
            // A long transient comes first.
            var orbit = spiral with { States = [.. Enumerable.Range(0, 2000).Select(i => -4 + Math.Sin(i)), .. spiral.States[..(2 * years)]] };
            if (orbit.Period(9, 100, (a, b) => Math.Abs(a - b) < 1e-4) > 1)
            {
                misleading++;
                Assert.Equal(new("annual", 1, 1, 0), model.Describe(orbit));
            }
        }

        Assert.NotEqual(0, misleading);
    }

    [Theory]
    [InlineData(0.685, "2-year")]
    [InlineData(0.6915, "2-year")]
    [InlineData(0.6925, "annual")]
    [InlineData(0.6935, "annual")]
    public void Runs_are_named_rightly_on_both_sides_of_the_period_doubling_at_0_69201(double g, string outcome)
    {
        var model = (VoleWeasel)Cells.Skeleton(Weasel, $"g={g:R}", "l=0.5");
        Assert.Equal(outcome, model.Describe(model.Run([Math.Log(0.0093), Math.Log(0.0202)])).Outcome);
    }

    [Fact]
    public void The_noisy_models_fixed_steps_follow_the_adaptive_solver()
    {
        var model = (VoleWeasel)Cells.Skeleton(Weasel, "g=0.1", "l=2");
        var orbit = model.Run(model.Start, 60);
        Assert.All(Enumerable.Range(20, 40), year =>
        {
            double[] state = [.. orbit[year]];
            model.Expect(state, summer: true);
            Assert.Equal(orbit[year + 1][0], model.Expect(state, summer: false), 0.005);
        });
    }

    [Theory]
    [InlineData("burkey", "Table 3", 78)]
    [InlineData("burkey", "The c sequence", 7)]
    [InlineData("stenseth", "Table 2", 21)]
    [InlineData("svennungsen", "Table 1", 12)]
    public void The_papers_replicate_as_far_as_they_can(string paper, string table, int cells) => Assert.Equal(cells,
        ReplicateAnalysis.Run(new() { Model = paper }, Work.Serial).Result.Results[0].Replication.Single(one => one.Title == table).Cells.Count(cell => cell.Match));

    [Fact]
    public void Continuation_finds_the_three_year_tongue_where_the_sweep_does()
    {
        var slice = new Continuation((l, g) => g < 0 ? null : Cells.Skeleton(Weasel, $"l={l}", $"g={g}"), (0, 5), (0.3, 0.6)).Slice(1);
        var tongue = slice.Tongues.Single(one => one is { Period: 3, From: > 0.4 });
        Assert.Equal(0.446066, tongue.From, 1e-5);
        Assert.Equal(0.513685, tongue.To, 1e-5);
        Assert.Contains(slice.Points, point => point is { Period: 3, Kind: "fold" });
        Assert.Equal(0, Reported("sweep", "vole-weasel", "--vary", "g=0.42,0.46,0.5,0.53", "--starts", "24").Exit);
        Assert.Equal(["0.46", "0.5"], File.ReadAllLines(Path.Combine(Out, "shares.csv")).Where(line => line.Contains("3-year")).Select(line => line.Split(',')[0]));
    }

    [Theory]
    [InlineData("contest-scramble --vary c=0.75:1.3:12 --vary s=1:9", "invalid crash stable")]
    [InlineData("seasonal-ar --vary s2=-1.5:0:7 --vary w2=-1:0:5", "unbounded")]
    [InlineData("sine-logistic --vary rmax=2:50:9", "stable")]
    public void A_sweep_names_every_outcome_and_carries_on(string args, string outcomes)
    {
        Assert.Equal(0, Reported(["sweep", .. args.Split(' ')]).Exit);
        Assert.Superset(outcomes.Split(' ').ToHashSet(), ResultFolder.Read(Out).Result.Results[0].Sweep.Names.ToHashSet());
    }

    [Theory]
    [InlineData("simulate territorial --set Bn=2", "\"Bm\"")]
    [InlineData("simulate contest-scramble --set s=2.5", "whole numbers from 1 to 10")]
    [InlineData("simulate contest-scramble --set c=0.3", "Upkeep")]
    [InlineData("simulate territorial --set variant=prose", "text or listing")]
    [InlineData("sweep vole-weasel --vary g=0:1:5000 --vary l=0:5:5000", "minutes")]
    [InlineData("sweep vole-weasel --vary g=-1:1:5", "0 to 100")]
    [InlineData("sweep vole-weasel", "--vary")]
    public void Bad_parameters_are_refused(string args, string words) => Numbers(args.Split(' ')).Refuses(words);

    private sealed class Logistic(double r) : Skeleton
    {
        public override double[] Start => [0.31];

        public override string Advance(Span<double> state)
        {
            state[0] = r * state[0] * (1 - state[0]);
            return null;
        }
    }
}
