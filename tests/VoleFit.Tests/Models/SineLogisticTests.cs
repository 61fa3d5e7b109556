using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.SineLogistic;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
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
        const int CensusCount = 16;
        Observation observation = Observation.Named(name);
        var random = new RandomStream(1);
        Panel ragged = Targets.WithCovariate(Targets.Ragged(sites: 2, CensusCount, perYear: 12, observation, seed: 4));
        DateOnly[] dates = [.. Enumerable.Range(0, CensusCount).Select(DateWithOneLongGap)];
        double[] removed = [.. ragged.Values.Select(_ => random.Next(4) == 0 ? 2.0 : 0)];
        var options = new Options
        {
            Covariate = ["snow"],
            Exclude = ["2000-04-01..2000-04-20"],
            Prior = ["g=lognormal(-1,1)", "rmax=uniform(-5,9)"],
        };

        var model = new SineStateSpace(ragged with { Dates = dates, Removed = removed }, observation, options);

        Targets.AssertGradient(model.NewTarget(), seed: 1);
    }

    [Theory]
    [InlineData("R=0.5", "P=0.75", "T=1/12", 6.052)]
    [InlineData("R=1", "P=7/8", "T=1/18", 14.387)]
    public void The_stage_model_gives_the_papers_rates(string recruitment, string survival, string step, double rate)
    {
        Run run = Numbers("simulate", "stage-growth", "--set", recruitment, "--set", survival, "--set", step);

        Assert.Equal(rate, (double)run.First["values"]["r"], 5e-4);
    }

    [Fact]
    public void Least_squares_recovers_a_run_with_removal_and_almost_no_noise()
    {
        string census = Write(HalvedEveryThirdMonth(SineGrowth.Of(6, 0.53, 0.08, 0.08)));

        JsonNode fit = Numbers("fit", census, "--method", "least-squares").First["least_squares"];

        Assert.Equal(6, (double)fit["rmax"]["estimate"], 1e-5);
        Assert.Equal(0.53, (double)fit["epsilon"]["estimate"], 1e-5);
        Assert.Equal(0.08, (double)fit["omega"]["estimate"], 1e-5);
        Assert.Equal(0.08, (double)fit["g"]["estimate"], 1e-5);
    }

    [Fact]
    public void Step_and_exclude_choose_the_intervals()
    {
        string[] fortnightly = ["--set", "weeks=2", "--set", "censuses=41"];
        string census = Simulated(["sine-logistic", "--site-counts", "1", .. fortnightly, "--observation", "exact"]);
        JsonNode Cases(params string[] options) =>
            Numbers(["fit", census, "--method", "least-squares", .. options]).First["cases"];

        Assert.Equal(40, (int)Cases()["n"]);
        Assert.Equal(20, (int)Cases("--step", "4")["n"]);
        Assert.Equal(3, (int)Cases("--exclude", "1990-06-10..1990-07-01")["left_out_excluded"]);
    }

    [Fact]
    public void A_phase_at_the_new_year_has_a_narrow_interval_through_zero()
    {
        string census = Simulated("sine-logistic", "--set", "omega=0", "--durations", "3", "--site-counts", "3");

        Assert.Equal(0, Reported("fit", census).Exit);

        Summary omega = SavedFit.Estimation.Posterior.Parameters[SineParameters.Omega];
        Assert.InRange(omega.Sd, 0, 0.05);
        Assert.Equal(Math.Round(omega.Mean), omega.Mean, 4 * omega.Sd);
        string report = PdfText;
        Assert.Contains("When is growth fastest?", report);
        Assert.Contains("The model is sine-logistic", report);
    }

    [Fact]
    public void Dates_that_cannot_give_a_sine_are_refused()
    {
        static string WeekOfJuly(int row) => $"{1990 + (row / 5)}-07-{1 + (row % 5 * 7):00},{3 + (row % 7)}\n";
        static string EveryOtherMonth(int row) => $"1990-{2 * row:00}-01,{row}\n";
        Run FitOf(IEnumerable<string> rows) => Numbers("fit", Write("date,count\n" + string.Concat(rows)));

        FitOf(Enumerable.Range(0, 30).Select(WeekOfJuly)).Refuses("too little of the year");
        FitOf(Enumerable.Range(1, 6).Select(EveryOtherMonth)).Refuses("too few intervals");
        FitOf(["1990-01-01,3\n", "1990-02-01,4\n", "1990-01-01,5\n"]).Refuses("line 4", "line 2");
    }

    private static DateOnly DateWithOneLongGap(int census)
    {
        int gap = census > 9 ? 80 : 0;
        return new DateOnly(2000, 1, 1).AddDays((25 * census) + gap);
    }

    /// <summary>A census whose only noise is the rounding of its densities.</summary>
    private static string HalvedEveryThirdMonth(SineGrowth growth)
    {
        const int DaysApart = 28;

        string text = "date,density,removed\n";
        double density = 10;
        for (var day = new DateOnly(1990, 6, 1); day.Year < 1993; day = day.AddDays(DaysApart))
        {
            double grown = density * Math.Exp(DaysApart / 365.25 * growth.Rate(Calendar.PlaceInYear(day), density));
            double removed = day.Month % 3 == 0 ? Math.Floor(grown / 2) : 0;
            text += $"{day:O},{density:G9},{removed}\n";
            density = grown - removed;
        }

        return text;
    }
}
