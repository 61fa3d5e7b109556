using VoleFit.Census;

namespace VoleFit.Tests.Census;

public class PanelTests
{
    [Fact]
    public void A_blank_an_absent_row_and_zero_effort_are_gaps_and_not_zeros()
    {
        const string Sheet = """
            site,year,season,count,effort
            A,2000,fall,4,2
            A,2001,spring,,2
            A,2001,fall,0,0
            A,2003,spring,0,2
            """;
        var panel = Panel.Of(Files.Census(Sheet));
        Assert.Equal([double.NaN, 4, double.NaN, double.NaN, double.NaN, double.NaN, 0, double.NaN], panel.Values);
        Assert.Equal(Math.Log(4.5 / 2), panel.LogAbundance()[1]);
        Assert.Equal((Math.Log(4.5 / 2) + Math.Log(0.5 / 2)) / 2, panel.Centre, 1e-12);
    }

    [Theory]
    [InlineData("count,density\n2000,3,0.4\n2001,0,0", 0.2, "densities are used")]
    [InlineData("count,density,effort\n2000,3,0.4,9\n2001,0,0,9", 0.5, "counts are used")]
    [InlineData("count\n2000,3\n2001,1", 0, "same effort")]
    public void The_measure_and_offset_follow_the_file(string text, double offset, string note)
    {
        var census = Files.Census("year," + text);
        Assert.Equal(offset, Panel.Of(census).Offset);
        Assert.Contains(census.Notes, line => line.Contains(note));
    }

    [Fact]
    public void Names_that_look_like_formulas_are_written_as_text_and_read_back_the_same()
    {
        var census = Files.Census("site,year,count\n=1+1,2000,3\n\"a,\"\"b\",2000,1\n@x,2000,1\n");
        var written = TidyCensus.Write(census);
        Assert.Contains("\n'=1+1,", written);
        Assert.Equal(SitesOf(census), SitesOf(Files.Census(written)));
    }

    [Fact]
    public void A_panel_knows_its_schedule()
    {
        var yearly = Files.Census("year,count\n2000,1\n2001,2");
        var seasonal = Files.Census("year,season,count\n2000,spring,1\n2000,fall,2");
        Assert.Equal(Schedule.Yearly, Panel.Of(yearly).Schedule);
        Assert.Equal(Schedule.Seasonal, Panel.Of(seasonal).Schedule);
        Assert.Equal(Schedule.Dated, Panel.Of(Table(Visit(month: 1, count: 1))).Schedule);
    }

    [Fact]
    public void Cells_run_site_after_site()
    {
        var panel = Panel.Of(Files.Census("site,year,count\nB,2000,1\nA,2002,2\nB,2002,0"));
        var cell = panel.Cell(site: 1, census: 2);
        Assert.Equal(5, cell);
        Assert.Equal(1, panel.SiteOf(cell));
        Assert.Equal(2, panel.CensusOf(cell));
        Assert.True(panel.IsTrapped(cell));
        Assert.False(panel.IsTrapped(panel.Cell(site: 0, census: 0)));
    }

    [Fact]
    public void Animals_removed_between_censuses_count_against_the_one_before()
    {
        var beforeAny = Visit(month: 1, count: double.NaN) with { Removed = 9 };
        var first = Visit(month: 2, count: 5) with { Removed = 1 };
        var between = Visit(month: 3, count: double.NaN) with { Removed = 2 };
        var panel = Panel.Of(Table(beforeAny, first, between, Visit(month: 4, count: 3)));
        Assert.Equal([5, 3], panel.Values);
        Assert.Equal([3, 0], panel.Removed);
    }

    private static CensusRow Visit(int month, double count) =>
        new("A", 2000, Season.None) { Date = new DateOnly(2000, month, 1), Count = count };

    private static CensusTable Table(params CensusRow[] rows) => new("census.csv", "", rows, Measure.Count);

    private static IEnumerable<string> SitesOf(CensusTable census) => census.Rows.Select(row => row.Site).Order();
}
