using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Tests.Mechanism;

public class CriteriaTests : Scratch
{
    /// <summary>Svennungsen's (2005) Table 1. The ranges were checked by brute-force reconstruction of S and W.</summary>
    [Theory]
    [InlineData("1S", "beta21", 1.1417, 1.514, 5.474)]
    [InlineData("1N", "a_w2_b_w2 beta21", 1.2167, 1.122, 3.697)]
    [InlineData("2S", "beta21", 1.2667, 1.827, 7.467)]
    [InlineData("2N", "beta21", 1.25, 0.8, 4.8)]
    [InlineData("5S", "", 1.2833, 0.688, 3.029)]
    [InlineData("5N", "beta21", 1.1333, 2.673, 8.385)]
    [InlineData("Mean", "beta21", 1.0333, 1.656, 5)]
    public void The_thesis_table_is_reproduced(string group, string fails, double limitation, double low, double high)
    {
        var row = Numbers("criteria", Files.Dataset("svennungsen-2005-table-1.csv")).Json["results"].AsArray().Single(result => (string)result["group"] == group);
        Assert.Equal(fails, string.Join(' ', row["criteria"].AsArray().Where(c => (double)c["margin"] <= 0).Select(c => (string)c["key"])));
        Assert.Equal((fails == "" ? 1 : 0, 1), ((int)row["probabilities"]["predator_consistent"], (int)row["probabilities"]["vegetation_consistent"]));
        Assert.Equal(limitation, (double)row["mechanism"]["a_w1"], 1e-4);
        var rho = Assert.Single(row["mechanism"]["rho"].AsArray());
        Assert.Equal(low, (double)rho["low"], 1e-3);
        Assert.Equal(high, (double)rho["high"], 1e-3);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_lists_equal_the_criteria_read_from_beta_and_gamma(bool predator)
    {
        var random = new RandomStream(1);
        var feasible = 0;
        for (var i = 0; i < 20000; i++)
        {
            var system = SeasonalMechanism.FromEffects([.. Enumerable.Range(0, 8).Select(j => j == 0 || j == (predator ? 2 : 4) ? 0 : Math.Abs(random.Normal()))]);
            var (c, rho) = system.SeenIn(resource: predator);
            var direct = system.Beta.Annual.Stationary && new[] { system.Beta, system.Gamma }.All(m => m.M12 < 0 && m.M21 > 0 && m.M11 < 1 && m.M22 < 1);
            var consistent = Criteria.Consistent(predator ? Criteria.Predator : Criteria.Vegetation, c);
            Assert.Equal(direct, consistent && (predator || Criteria.AdmissibleRho(c).Any(range => range.Low < rho && rho < range.High)));
            Assert.True(consistent || !system.Feasible);
            Assert.Equal(system.Beta.Trace, c.Annual.Alpha1, 1e-6);
            Assert.Equal(system.Effects[predator ? 4 : 7] / 0.6, predator ? Implied.WinterLimitation(c, 0.4) : Implied.VoleLimitation(c, rho, 0.4).Winter, 1e-6);
            Assert.Equal(system.Beta.M11, (predator ? Implied.PredatorBeta(c) : Implied.VegetationBeta(c, rho)).M11, 1e-6);
            feasible += system.Feasible ? 1 : 0;
        }

        Assert.Equal(predator ? 0.360 : 0.323, feasible / 20000.0, 0.014);
    }

    [Fact]
    public void Standard_errors_give_probabilities()
    {
        var run = Numbers("criteria", "--s1", "-0.29", "--s2", "-0.05", "--w1", "-0.79", "--w2", "0.1", "--s1-se", "0", "--s2-se", "0", "--w1-se", "0", "--w2-se", "0.1");
        Assert.Equal(0.1587, (double)run.First["probabilities"]["predator_consistent"], 0.011);
    }

    [Fact]
    public void Missing_coefficients_are_refused()
    {
        Numbers("criteria", "--s1", "0").Refuses("--w2");
        Numbers("criteria", Write("s1,s2,w1,w2\n0,0,x,0\n")).Refuses("line 2", "w1");
    }
}
