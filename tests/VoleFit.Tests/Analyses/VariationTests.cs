using VoleFit.Analyses;
using VoleFit.Census;

namespace VoleFit.Tests.Analyses;

public class VariationTests
{
    private const string Unchanging = "abundance is the same every year";

    [Theory]
    [InlineData("year,count\n2000,0\n2001,0", "nothing was caught")]
    [InlineData("year,count\n2000,3\n2001,NA\n2002,3", Unchanging)]
    [InlineData("year,count,effort\n2000,3,100\n2001,9,300", Unchanging)]
    [InlineData("site,year,count\nA,2000,3\nA,2001,3\nB,2000,7\nB,2001,7", Unchanging)]
    [InlineData("year,season,count\n2000,spring,3\n2000,fall,7\n2001,spring,3\n2001,fall,7", Unchanging)]
    public void Differences_of_effort_site_or_season_are_no_dynamics(string census, string words)
    {
        Panel panel = Panel.Of(Files.Census(census));

        Assert.False(Variation.IsIn(panel));
        Refusal.Says(() => Variation.Require(panel), words);
    }

    [Theory]
    [InlineData("year,count\n2000,0\n2001,1")]
    [InlineData("year,count,effort\n2000,3,100\n2001,3,300")]
    [InlineData("site,year,count\nA,2000,3\nA,2001,3\nB,2000,7\nB,2001,8")]
    public void One_change_at_one_site_is_enough(string census)
    {
        Panel panel = Panel.Of(Files.Census(census));

        Assert.True(Variation.IsIn(panel));
        Variation.Require(panel);
    }
}
