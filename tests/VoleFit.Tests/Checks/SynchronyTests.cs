using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;

namespace VoleFit.Tests.Checks;

public class SynchronyTests : Scratch
{
    [Fact]
    public void Two_sites_alike_and_one_opposite_average_minus_a_third()
    {
        int[][] counts =
        [
            [1, 8, 2, 4],
            [3, 24, 6, 12],
            [8, 1, 4, 2],
            [5, 5, 5, 5],
        ];
        IEnumerable<string> rows = counts.SelectMany(
            (site, name) => site.Select((count, year) => $"s{name},{2000 + year},{count}")
        );
        Panel panel = Panel.Of(Files.Census(string.Join('\n', ["site,year,count", .. rows])));

        var all = SynchronyCheck.Of(panel, new RandomStream(1)).All;

        // The site that never varies has no correlation.
        Assert.Equal(3, all.Pairs);
        Assert.Equal(-1 / 3.0, all.Mean, 1e-12);
    }

    [Fact]
    public void Residuals_correlate_by_the_share_of_noise_that_is_shared()
    {
        const int Years = 100;
        string[] settings = ["shared_s=0.6", "sigma_s=0.3", "shared_w=0", "sigma_w=0.5", "effort=2000"];
        string census = Simulated([
            "seasonal-ar",
            "--site-counts",
            "4",
            "--durations",
            $"{Years}",
            .. settings.SelectMany(one => new[] { "--set", one }),
        ]);

        JsonNode synchrony = Numbers("fit", census, "--order", "2", "--draws", "200").First["synchrony"];

        // A correlation r over n years has a standard error of at most (1 − r²)/√n.
        double inSummer = 0.36 / (0.36 + 0.09);
        Assert.Equal(
            inSummer,
            (double)synchrony["fall"]["residuals"]["median"],
            3 * (1 - (inSummer * inSummer)) / Math.Sqrt(Years)
        );
        Assert.Equal(0, (double)synchrony["spring"]["residuals"]["median"], 3 / Math.Sqrt(Years));
    }

    [SharedFact]
    public void Porsanger_has_its_known_synchrony()
    {
        var synchrony = SynchronyCheck.Of(
            Panel.Of(CensusReader.Read(Files.Shared("data/porsanger.csv"))),
            new RandomStream(1)
        );

        Assert.Equal(0.533978, synchrony.Spring.Mean, 1e-6);
        Assert.Equal(0.611606, synchrony.Fall.Mean, 1e-6);
    }

    [Fact]
    public void A_range_of_synchrony_is_recovered()
    {
        var random = new RandomStream(1);
        var landscape = new Landscape(sites: 30, scaleKm: 50, random);

        var classes = SynchronyCheck.Of(landscape.Panel(years: 200, random), random).All.ByDistance.Classes;

        Assert.InRange(landscape.RangeKm, classes.RangeKm.Q025, classes.RangeKm.Q975);
        for (int place = 0; place < classes.Km.Length; place++)
        {
            Assert.Equal(
                0.2 + (0.7 * Math.Exp(-classes.Km[place] / 50)),
                classes.Correlation[place],
                2 / Math.Sqrt(200)
            );
        }
    }

    [Fact]
    public void Five_sites_get_a_map_and_no_range()
    {
        var random = new RandomStream(1);

        var synchrony = SynchronyCheck.Of(
            new Landscape(sites: 5, scaleKm: 50, random).Panel(years: 20, random),
            random
        );

        Assert.Equal(5, synchrony.Sites.Count);
        Assert.Null(synchrony.All.ByDistance.Classes);
    }

    [Fact]
    public void A_map_keeps_neighbours_together_across_the_date_line()
    {
        PlacedSite[] sites = [new(0, "a", new(179.9, 60, true)), new(1, "b", new(-179.9, 60, true))];

        var drawn = new SiteMap(sites).Drawn();

        Assert.Equal(sites[0].Location.KmTo(sites[1].Location), drawn[1].EastKm - drawn[0].EastKm, 0.01);
    }
}
