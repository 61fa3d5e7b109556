using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;
using VoleFit.Models.VoleWeasel;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Dynamics;

public class DynamicsTests : Scratch
{
    private static readonly VoleWeaselModel WeaselModel = new();

    [Theory]
    [InlineData(4, 0.693147)]
    [InlineData(2.5, -0.693147)]
    [InlineData(3.2, -0.916291)]
    public void The_logistic_maps_Lyapunov_exponent_is_its_closed_form(double r, double exponent)
    {
        var map = new Logistic(r);
        Assert.Equal(exponent, map.Run(map.Start).Lyapunov(), 0.01);
    }

    [Fact]
    public void A_run_that_overflows_keeps_the_steps_before_and_has_no_exponent()
    {
        var map = new Logistic(r: 9);
        var orbit = map.Run(map.Start);
        Assert.Equal(Fate.Overflow, orbit.Fate);
        Assert.All(orbit.States, state => Assert.True(double.IsFinite(state)));
        Assert.Equal(new Behaviour(Outcome.Overflow), map.Describe(orbit));
        Assert.Equal(double.NaN, orbit.Lyapunov());
    }

    [Fact]
    public void The_default_vole_weasel_run_is_chaotic()
    {
        Assert.Equal(0, Reported("simulate", "vole-weasel").Exit);
        var result = ResultFolder.Read(Out).Stored.Results[0];
        Assert.Equal("quasi-periodic", result.Outcome);
        Assert.Equal(3.75, result.DominantPeriod.Value, 0.05);
        Assert.Equal(0.09, result.Lyapunov.Value, 0.02);
        Assert.Equal(60, CensusReader.Read(Path.Combine(Out, "census.csv")).Rows.Count);
    }

    [Fact]
    public void Field_units_give_the_scaled_model()
    {
        var scaled = Numbers("simulate", "vole-weasel", "--set", "g=0.6").First;
        var field = Numbers("simulate", "vole-weasel", "--set", "G=90").First;
        double scaledVoles = (double)scaled["skeleton"]["states"][0][0];
        double fieldVoles = (double)field["skeleton"]["states"][0][0];
        Assert.Equal(0.642180, (double)field["values"]["max_modulus"], 1e-5);
        Assert.Equal(150, fieldVoles / scaledVoles, 0.05);
    }

    [Fact]
    public void The_dominant_period_is_that_of_a_sine_at_every_width()
    {
        static double TwoSines(int time) => 2 + Math.Sin(Math.Tau * time * 0.265) + (0.5 * Math.Sin(time));
        double[] series = [.. Enumerable.Range(0, 1000).Select(TwoSines)];
        Assert.Equal(1000 / 265.0, Rhythm.DominantPeriod<OneLane>(series));
        Assert.Equal(1000 / 265.0, Rhythm.DominantPeriod<EightLanes>(series));
    }

    [Fact]
    public void Runs_in_lanes_settle_where_the_adaptive_solver_does()
    {
        Skeleton[] models =
        [
            Weasel("g=0.4"),
            Weasel("g=0.5", "x0=0.686", "y0=0.708"),
            Weasel("g=0.1", "l=2.5"),
            Weasel("g=0.1", "l=0.5"),
            Weasel("g=0.3", "r=40", "a=200"),
        ];
        var runs = Array.ConvertAll(models, model => (model, model.Start));
        foreach (var orbits in new[] { LaneRuns<OneLane>.Of(runs), LaneRuns<EightLanes>.Of(runs) })
        {
            foreach (var orbit in orbits)
            {
                var adaptive = orbit.Skeleton.Run(orbit.Skeleton.Start, years: 5);
                Assert.Equal(adaptive[5][0], orbit[5][0], 1e-3);
            }

            var outcomes = orbits[..4].Select(orbit => orbit.Skeleton.Describe(orbit).Outcome.Name);
            Assert.Equal(["annual", "3-year", "5-year", "3-year"], outcomes);
        }
    }

    [Fact]
    public void A_run_that_spirals_into_the_annual_cycle_is_annual_and_has_no_amplitude()
    {
        var model = Weasel("g=0.25", "l=1.5");
        var annual = Cycle.Find(model, [-4.6, -4.15], period: 1);
        Assert.True(annual.Stable);

        var spiral = model.Run([annual.State[0] + 0.01, annual.State[1]], years: 1500);
        double[] transient = [.. Enumerable.Range(0, 2000).Select(i => -4 + Math.Sin(i))];
        int misleading = 0;
        for (int years = 110; years < 1500; years++)
        {
            var orbit = spiral with { States = [.. transient, .. spiral.States[..(2 * years)]] };
            if (orbit.Period(longest: 9, years: 100, (a, b) => Math.Abs(a - b) < 1e-4) > 1)
            {
                misleading++;
                var behaviour = model.Describe(orbit);
                Assert.Equal(new Behaviour(Outcome.Annual, DominantPeriod: 1, Amplitude: 0), behaviour);
                Assert.Equal(1, behaviour.Period);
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
        var model = Weasel($"g={g:R}", "l=0.5");
        var orbit = model.Run([Math.Log(0.0093), Math.Log(0.0202)]);
        Assert.Equal(outcome, model.Describe(orbit).Outcome.Name);
    }

    [Fact]
    public void The_noisy_models_fixed_steps_follow_the_adaptive_solver()
    {
        var model = Weasel("g=0.1", "l=2");
        var orbit = model.Run(model.Start, years: 60);
        for (int year = 20; year < 60; year++)
        {
            double[] state = [.. orbit[year]];
            model.Expect(state, YearPart.Summer);
            Assert.Equal(orbit[year + 1][0], model.Expect(state, YearPart.Winter), 0.005);
        }
    }

    [Theory]
    [InlineData("burkey", "Table 3", 78)]
    [InlineData("burkey", "The c sequence", 7)]
    [InlineData("stenseth", "Table 2", 21)]
    [InlineData("svennungsen", "Table 1", 12)]
    public void The_papers_replicate_as_far_as_they_can(string paper, string table, int cells)
    {
        var result = ReplicateAnalysis.Run(new Options { Model = paper }, Work.Serial).Stored.Results[0];
        var replicated = result.Replication.Single(one => one.Title == table);
        Assert.Equal(cells, replicated.Cells.Count(cell => cell.Match));
    }

    [Fact]
    public void Continuation_finds_the_three_year_tongue_where_the_sweep_does()
    {
        static Skeleton ModelAt(double l, double g) => g < 0 ? null : Weasel($"l={l}", $"g={g}");
        var slice = new Continuation(ModelAt, first: (0, 5), second: (0.3, 0.6)).Slice(at: 1);
        var tongue = slice.Tongues.Single(one => one is { Period: 3, From: > 0.4 });
        Assert.Equal(0.446066, tongue.From, 1e-5);
        Assert.Equal(0.513685, tongue.To, 1e-5);
        Assert.Contains(slice.Points, point => point is { Period: 3, Bifurcation: BifurcationKind.Fold });

        Assert.Equal(0, Reported("sweep", "vole-weasel", "--vary", "g=0.42,0.46,0.5,0.53", "--starts", "24").Exit);
        var threeYear = File.ReadAllLines(Path.Combine(Out, "shares.csv")).Where(line => line.Contains("3-year"));
        Assert.Equal(["0.46", "0.5"], threeYear.Select(line => line.Split(',')[0]));
    }

    [Theory]
    [InlineData("contest-scramble --vary c=0.75:1.3:12 --vary s=1:9", "invalid crash stable")]
    [InlineData("seasonal-ar --vary s2=-1.5:0:7 --vary w2=-1:0:5", "unbounded")]
    [InlineData("sine-logistic --vary rmax=2:50:9", "stable")]
    public void A_sweep_names_every_outcome_and_carries_on(string args, string outcomes)
    {
        Assert.Equal(0, Reported(["sweep", .. args.Split(' ')]).Exit);
        var sweep = ResultFolder.Read(Out).Stored.Results[0].Sweep;
        Assert.Superset(outcomes.Split(' ').ToHashSet(), sweep.Names.ToHashSet());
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

    private static VoleWeasel Weasel(params string[] settings) => (VoleWeasel)Cells.Skeleton(WeaselModel, settings);

    private sealed class Logistic(double r) : Skeleton
    {
        public override double[] Start => [0.31];

        public override Fate Step(Span<double> state)
        {
            state[0] = r * state[0] * (1 - state[0]);
            return Fate.GoesOn;
        }
    }
}
