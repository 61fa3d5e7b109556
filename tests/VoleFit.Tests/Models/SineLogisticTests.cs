using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Models.SineLogistic;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class SineLogisticTests : Scratch
{
    [Theory]
    [InlineData("poisson")]
    [InlineData("negative-binomial")]
    [InlineData("lognormal")]
    public void Gradient_matches_finite_differences_with_gaps_removal_and_a_covariate(string name)
    {
        var random = new RandomStream(1);
        var panel = Targets.WithCovariate(Targets.Ragged(2, 16, 12, Observation.Named(name), 4));
        panel = panel with
        {
            Dates = [.. Enumerable.Range(0, 16).Select(k => new DateOnly(2000, 1, 1).AddDays((25 * k) + (k > 9 ? 80 : 0)))],
            Removed = [.. panel.Values.Select(_ => random.Next(4) == 0 ? 2.0 : 0)],
        };
        var options = new Options { Covariate = ["snow"], Exclude = ["2000-04-01..2000-04-20"], Prior = ["g=lognormal(-1,1)", "rmax=uniform(-5,9)"] };
        Targets.AssertGradient(new SineStateSpace(panel, Observation.Named(name), options).NewTarget(), 1);
    }

    [Theory]
    [InlineData("R=0.5", "P=0.75", "T=1/12", 6.052)]
    [InlineData("R=1", "P=7/8", "T=1/18", 14.387)]
    public void The_stage_model_gives_the_papers_rates(string recruitment, string survival, string step, double rate) =>
        Assert.Equal(rate, (double)Numbers("simulate", "stage-growth", "--set", recruitment, "--set", survival, "--set", step).First["values"]["r"], 5e-4);

    [Fact]
    public void Least_squares_recovers_a_run_with_removal_and_almost_no_noise()
    {
        var (growth, n, text) = (SineGrowth.Of(6, 0.53, 0.08, 0.08), 10.0, "date,density,removed\n");
        for (var day = new DateOnly(1990, 6, 1); day.Year < 1993; day = day.AddDays(28))
        {
            var next = n * Math.Exp(28 / 365.25 * growth.Rate(Calendar.PlaceInYear(day), n));
            var removed = day.Month % 3 == 0 ? Math.Floor(next / 2) : 0;
            (text, n) = (text + $"{day:O},{n:G9},{removed}\n", next - removed);
        }

        var fit = Numbers("fit", Write(text), "--method", "least-squares").First["least_squares"];
        Assert.All(new[] { ("rmax", 6), ("epsilon", 0.53), ("omega", 0.08), ("g", 0.08) }, p => Assert.Equal(p.Item2, (double)fit[p.Item1]["estimate"], 1e-5));
    }

    [Fact]
    public void Step_and_exclude_choose_the_intervals()
    {
        var census = Simulated("sine-logistic", "--site-counts", "1", "--set", "weeks=2", "--set", "censuses=41", "--observation", "exact");
        int Cases(string kind, params string[] options) => (int)Numbers(["fit", census, "--method", "least-squares", .. options]).First["cases"][kind];
        Assert.Equal((40, 20, 3), (Cases("n"), Cases("n", "--step", "4"), Cases("left_out_excluded", "--exclude", "1990-06-10..1990-07-01")));
    }

    [Fact]
    public void A_phase_at_the_new_year_has_a_narrow_interval_through_zero()
    {
        Assert.Equal(0, Reported("fit", Simulated("sine-logistic", "--set", "omega=0", "--durations", "3", "--site-counts", "3")).Exit);
        var omega = ResultFolder.Read(Out).Result.Results[0].Parameters["omega"];
        Assert.InRange(omega.Sd, 0, 0.05);
        Assert.Equal(Math.Round(omega.Mean), omega.Mean, 4 * omega.Sd);
        Assert.All(["When is growth fastest?", "The model is sine-logistic"], words => Assert.Contains(words, PdfText));
    }

    [Fact]
    public void Dates_that_cannot_give_a_sine_are_refused()
    {
        Numbers("fit", Write("date,count\n" + string.Concat(Enumerable.Range(0, 30).Select(i => $"{1990 + (i / 5)}-07-{1 + (i % 5 * 7):00},{3 + (i % 7)}\n")))).Refuses("too little of the year");
        Numbers("fit", Write("date,count\n" + string.Concat(Enumerable.Range(1, 6).Select(i => $"1990-{2 * i:00}-01,{i}\n")))).Refuses("too few intervals");
        Numbers("fit", Write("date,count\n1990-01-01,3\n1990-02-01,4\n1990-01-01,5\n")).Refuses("line 4", "line 2");
    }
}
