using System.Text;
using VoleFit.Census;

namespace VoleFit.Tests.Census;

public class SiteTableTests
{
    private const string Counts = "site,year,count\nA,2001,3\nB,2001,4\nC,2001,5\nD,2001,6\n";
    private const string Sites =
        "site,group,lat,lon,snow\nA,x,69,20,1\nB,x,69.1,20.2,1\nC,y,69.2,20.1,2\nD,y,69.3,20,2\n";

    private static CensusTable Read(string sites, string census = Counts, string gradient = null, string group = null)
    {
        var table = new InputFile("sites.csv", Encoding.UTF8.GetBytes(sites));
        return Files.Census(
            census,
            new()
            {
                SiteTable = table,
                Gradient = GradientChoice.Parse(gradient),
                Group = group,
            }
        );
    }

    [Fact]
    public void A_table_gives_groups_places_and_the_gradient()
    {
        CensusRow third = Read(Sites, gradient: "snow").Rows[2];

        Assert.Equal(
            ("y", new Location(20.1, 69.2, InDegrees: true), 2.0),
            (third.Group, third.Location, third.Gradient)
        );
    }

    [Fact]
    public void The_same_columns_may_stand_in_the_census_and_its_tidy_copy_keeps_them()
    {
        CensusTable joined = Read(Sites, gradient: "snow");

        CensusTable again = Files.Census(TidyCensus.Write(joined), new() { Gradient = new("snow", TakesMean: false) });

        Assert.Equal(joined.Rows.Select(Attributes), again.Rows.Select(Attributes));
        static object Attributes(CensusRow row) => (row.Site, row.Group, row.Location, row.Gradient);
    }

    [Fact]
    public void A_Nordic_sheet_with_a_grid_is_read()
    {
        const string Grid = "Lokalitet;Region;Easting (m);Northing (m)\nA;n;500000;7700000,5\nB;n;503000;7704000,5\n";

        CensusTable census = Read(Grid, "site,year,count\nA,2001,3\nB,2001,4\n", group: "region");

        Assert.Equal("n", census.Rows[0].Group);
        Assert.Equal(5, census.Rows[0].Location.KmTo(census.Rows[1].Location), 1e-9);
    }

    [Fact]
    public void Groups_may_each_have_a_site_of_one_name()
    {
        const string Twins = "group,site,lat,lon\nx,1,60,20\ny,1,61,20\n";

        CensusTable census = Read(Twins, "group,site,year,count\nx,1,2001,3\ny,1,2001,4\n");

        // A degree of latitude on the mean sphere.
        Assert.Equal(111.195, census.Rows[0].Location.KmTo(census.Rows[1].Location), 1e-3);
    }

    [Theory]
    [InlineData("D,y,69.3,20,2", "d,y,69.3,20,2", "census.csv, line 5", "\"D\" is not in sites.csv", "If it is \"d\"")]
    [InlineData("69.2,20.1", "20.1,69.2", "sites.csv, line 4, column \"lat\"", "looks swapped", "Swap it with \"lon\"")]
    [InlineData("69.2,20.1", "141.3,43.1", "line 4, column \"lat\"", "is no latitude", "Swap it with")]
    [InlineData("69.2,20.1", "7700000,500000", "line 4", "is no latitude", "\"easting\"")]
    [InlineData("69.2,20.1", "69.2,201", "line 4, column \"lon\"", "is no longitude", "decimal degrees")]
    [InlineData("69.2,20.1", "0,0", "line 4", "ocean", "leave both blank")]
    [InlineData("69.2,", "69°12'N,", "line 4", "cannot be read as a coordinate", "decimal degrees")]
    [InlineData("69.2,20.1", "69,2,20,1", "line 4", "more cells than the header", "decimal comma")]
    [InlineData("B,x", "A,x", "line 3", "already on line 2", "one row for each site")]
    [InlineData("C,y", "C,", "line 4, column \"group\"", "is blank", "Write the group")]
    [InlineData("20.2,1", "20.2,1.5", "line 3, column \"snow\"", "differs from 1 on line 2", "--gradient snow:mean")]
    [InlineData("20.2,1", "20.2,deep", "line 3, column \"snow\"", "is not a number", "needs numbers")]
    [InlineData("snow", "sno", "no column \"snow\"", "in the site table", "nearest is \"sno\"")]
    public void A_fault_gets_its_place_and_cure(string right, string wrong, string place, string fault, string cure)
    {
        var refusal = Assert.Throws<InputException>(() => Read(Sites.Replace(right, wrong), gradient: "snow"));

        Assert.All([place, fault, cure], words => Assert.Contains(words, refusal.Message));
    }

    [Fact]
    public void The_cure_for_a_gradient_that_varies_takes_the_mean_of_the_sites() =>
        Assert.Equal(69.05, Read(Sites, gradient: "lat:mean").Rows[0].Gradient, 1e-12);

    [Fact]
    public void Two_files_must_agree_on_a_group()
    {
        var refusal = Assert.Throws<InputException>(() => Read(Sites, "site,group,year,count\nA,y,2001,3\n"));

        Assert.Contains("disagrees with census.csv, line 2", refusal.Message);
    }

    [Fact]
    public void Faulty_coordinates_in_a_census_only_warn()
    {
        CensusTable census = Files.Census("site,year,count,lat,lon\nA,2001,3,169,20\nB,2001,4,69,20\n");

        Assert.Contains("line 2, column \"lat\"", Assert.Single(census.Warnings));
        Assert.All(census.Rows, row => Assert.Null(row.Location));
    }

    [Fact]
    public void A_method_holds_through_a_gap_and_the_first_used_is_the_reference()
    {
        const string Sheet = "site,year,count,trap\nA,2002,1,new\nA,2004,1,new\nB,2001,1,old\nB,2003,1,new\n";

        TrappingMethods methods = Panel.Of(Files.Census(Sheet, new() { Catchability = "trap" })).Methods;

        Assert.Equal(["old", "new"], methods.Names);
        Assert.Equal([1, 1, 1, 1, 0, 0, 1, 1], methods.OfCell);
    }

    [Theory]
    [InlineData("A,2001,1,old\nA,2002,1,\n", "line 3: \"A\" in 2002 has no method")]
    [InlineData("A,2001,1,old\nA,2001,1,new\n", "a site name of their own")]
    public void Each_census_needs_one_method(string rows, string words)
    {
        void Reading() => Files.Census($"site,year,count,kind\n{rows}", new() { Catchability = "kind" });

        Assert.Contains(words, Assert.Throws<InputException>(Reading).Message);
    }
}
