using System.Globalization;

namespace VoleFit.Tests.Analyses;

public class SummerSweepTests : Scratch
{
    [Theory]
    [InlineData("predator", 0.4)]
    [InlineData("vegetation", 0.4)]
    [InlineData("vegetation", 0.3)]
    public void A_sweep_over_the_summer_follows_the_thesis_polynomial(string model, double assumed)
    {
        string setting = $"assumed_summer={Words.Exact(assumed)}";
        Assert.Equal(0, Numbers("sweep", model, "--vary", "summer_length=0.1:0.9:17", "--set", setting).Exit);

        ThesisAlphas rates = DefaultRates(model, assumed);
        string[] rows = File.ReadAllLines(Path.Combine(Out, "sweep.csv"))[1..];
        Assert.Equal(17, rows.Length);
        foreach (string[] cells in rows.Select(row => row.Split(',')))
        {
            double summer = double.Parse(cells[0], CultureInfo.InvariantCulture);
            bool fades = rates.Root(summer).Magnitude < 1;
            Assert.Equal(fades ? "damped cycle" : "unbounded", cells[1]);
            if (fades)
            {
                // The file keeps five significant digits.
                Assert.Equal(rates.Period(summer), double.Parse(cells[2], CultureInfo.InvariantCulture), 1e-3);
            }
        }
    }

    [Fact]
    public void A_simulation_has_the_period_of_its_summer()
    {
        Run run = Numbers("simulate", "predator", "--set", "summer_length=0.6");

        Assert.Equal(DefaultRates("predator", 0.4).Period(0.6), (double)run.First["dominant_period"], 1e-9);
    }

    [Fact]
    public void Effects_that_are_given_for_the_summer_that_is_run_are_unchanged()
    {
        string usual = File.ReadAllText(Simulated("vegetation"));
        string other = Simulated("vegetation", "--set", "summer_length=0.7", "--set", "assumed_summer=0.7");

        Assert.Equal(usual, File.ReadAllText(other));
    }

    [Fact]
    public void A_year_needs_both_seasons() =>
        Numbers("sweep", "predator", "--vary", "summer_length=0:1").Refuses("summer_length takes 0.01 to 0.99");

    /// <summary>The models' default effects, each over the length of its season.</summary>
    private static ThesisAlphas DefaultRates(string model, double summer)
    {
        double winter = 1 - summer;
        return model == "predator"
            ? new(0, 0.4 / summer, 0, 0.2 / summer, 0.4 / winter, 0.9 / winter, 0.5 / winter, 0.4 / winter)
            : new(0, 0.5 / summer, 0.4 / summer, 0.3 / summer, 0, 0.4 / winter, 0.3 / winter, 0.6 / winter);
    }
}
