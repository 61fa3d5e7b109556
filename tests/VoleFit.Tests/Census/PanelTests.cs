using VoleFit.Census;

namespace VoleFit.Tests.Census;

public class PanelTests
{
    [Fact]
    public void A_blank_an_absent_row_and_zero_effort_are_gaps_and_not_zeros()
    {
        var panel = Panel.Of(Files.Census("site,year,season,count,effort\nA,2000,fall,4,2\nA,2001,spring,,2\nA,2001,fall,0,0\nA,2003,spring,0,2\n"));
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
        Assert.Equal(census.Rows.Select(row => row.Site).Order(), Files.Census(written).Rows.Select(row => row.Site).Order());
    }
}
