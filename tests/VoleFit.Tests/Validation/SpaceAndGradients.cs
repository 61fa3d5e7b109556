using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Summaries;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class SpaceAndGradients(ITestOutputHelper output) : Scratch
{
    [Theory]
    [InlineData(12, 20)]
    [InlineData(30, 30)]
    public void A_simulated_range_of_synchrony_is_recovered(int sites, int years)
    {
        const int Runs = 400;
        List<(RangeOfSynchrony Found, double Truth)> clear = [];
        foreach (RandomStream random in Enumerable.Range(0, Runs).Select(run => new RandomStream(sites).Branch(run)))
        {
            var landscape = new Landscape(sites, scaleKm: 50, random);
            var found = SynchronyCheck.Of(landscape.Panel(years, random), random).All.ByDistance.Classes.RangeKm;
            clear.AddRange(found is null ? [] : [(found, landscape.RangeKm)]);
        }

        double covered = clear.Count(run => run.Found.Q025 < run.Truth && run.Truth < run.Found.Q975);
        double ratio = Stats.Median(clear.Select(run => run.Found.Estimate / run.Truth));
        output.WriteLine($"{sites} sites: clear in {clear.Count} of {Runs}, covered in {covered}, ratio {ratio:F3}");
        Assert.InRange(covered / clear.Count, 0.9, 1);
        Assert.InRange(ratio, 0.85, 1.15);
    }

    [Fact]
    public void Synchrony_that_ignores_distance_seldom_gets_a_range()
    {
        const int Runs = 1000;
        bool HasRange(int run)
        {
            RandomStream random = new RandomStream(1).Branch(run);
            var panel = new Landscape(sites: 15, scaleKm: 1e-9, random).Panel(years: 25, random);
            return SynchronyCheck.Of(panel, random).All.ByDistance.Classes.RangeKm is not null;
        }

        int ranges = Enumerable.Range(0, Runs).Count(HasRange);
        output.WriteLine($"a range in {ranges} of {Runs}");
        Assert.InRange(ranges, 0, Runs / 20);
    }

    [Fact]
    public void Shorter_breeding_seasons_show_Taylors_rising_period()
    {
        List<string> rows = ["group,l,site,year,season,count,effort"];
        double[] shapes = [0.5, 0.85, 1.2, 1.55, 1.9, 2.25, 2.6, 3];
        foreach ((int group, double shape) in shapes.Index())
        {
            string[] settings =
            [
                "--set",
                $"l={shape}",
                "--set",
                "g=0.1",
                "--durations",
                "50",
                "--seed",
                $"{group + 1}",
            ];
            string[] census = File.ReadAllLines(Simulated(["vole-weasel", .. settings]));
            Assert.Equal("site,year,season,count,effort", census[0]);
            rows.AddRange(census.Skip(1).Select(row => $"g{group},{shape},{row}"));
        }

        var gradient = Numbers("fit", Write(string.Join('\n', rows)), "--gradient", "l").Json["gradients"][0];

        var period = gradient["slopes"]["period"];
        output.WriteLine(
            $"{gradient["answer"]}: slope {period["slope"].ToJsonString()}, line {period["line"]["median"].ToJsonString()}"
        );
        Assert.Equal("yes", (string)gradient["answer"]);
        Assert.InRange((double)period["slope"]["q025"], 0, 1);
    }
}
