using System.Text.Json.Nodes;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Parameters;

namespace VoleFit.Tests.Mechanism;

public class CriteriaTests : Scratch
{
    private const int Systems = 20000;
    private const double SummerLength = 0.4;

    /// <summary>
    /// Svennungsen's (2005) Table 1. The ranges were checked by brute-force reconstruction of S and W.
    /// </summary>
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
        var run = Numbers("criteria", Files.Dataset("svennungsen-2005-table-1.csv"));

        JsonNode row = run.Json["results"].AsArray().Single(result => (string)result["group"] == group);
        var failed = row["criteria"].AsArray().Where(criterion => (double)criterion["margin"] <= 0);
        Assert.Equal(fails, string.Join(' ', failed.Select(criterion => (string)criterion["key"])));
        Assert.Equal(fails == "" ? 1 : 0, (int)row["probabilities"]["predator_consistent"]);
        Assert.Equal(1, (int)row["probabilities"]["vegetation_consistent"]);
        Assert.Equal(limitation, (double)row["mechanism"]["a_w1"], 1e-4);

        JsonNode rho = Assert.Single(row["mechanism"]["rho"].AsArray());
        Assert.Equal(low, (double)rho["low"], 1e-3);
        Assert.Equal(high, (double)rho["high"], 1e-3);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_lists_equal_the_criteria_read_from_beta_and_gamma(bool predator)
    {
        var random = new RandomStream(1);
        Effect absent = predator ? Effect.SummerConsumerFed : Effect.WinterResourceLimitation;
        Action<SeasonalMechanism> assertAgrees = predator ? AssertPredatorAgrees : AssertVegetationAgrees;
        int feasible = 0;
        for (int i = 0; i < Systems; i++)
        {
            SeasonalMechanism system = RandomSystem(random, Effect.SummerResourceLimitation, absent);
            assertAgrees(system);
            feasible += system.Feasible ? 1 : 0;
        }

        Assert.Equal(predator ? 0.360 : 0.323, feasible / (double)Systems, 0.014);
    }

    [Fact]
    public void Standard_errors_give_probabilities()
    {
        string[] estimates = ["--s1", "-0.29", "--s2", "-0.05", "--w1", "-0.79", "--w2", "0.1"];
        string[] errors = ["--s1-se", "0", "--s2-se", "0", "--w1-se", "0", "--w2-se", "0.1"];

        var run = Numbers(["criteria", .. estimates, .. errors]);

        Assert.Equal(0.1587, (double)run.First["probabilities"]["predator_consistent"], 0.011);
    }

    [Fact]
    public void Missing_coefficients_are_refused()
    {
        Numbers("criteria", "--s1", "0").Refuses("--w2");
        Numbers("criteria", Write("s1,s2,w1,w2\n0,0,x,0\n")).Refuses("line 2", "w1");
    }

    private static SeasonalMechanism RandomSystem(RandomStream random, params Effect[] absent)
    {
        var effects = new double[SeasonalMechanism.AllEffects.Count];
        foreach (Effect effect in SeasonalMechanism.AllEffects.Except(absent))
        {
            effects[(int)effect] = Math.Abs(random.Normal());
        }

        return SeasonalMechanism.FromEffects(effects);
    }

    private static void AssertPredatorAgrees(SeasonalMechanism system)
    {
        SeasonalCoefficients seen = system.SeenIn(SpeciesRole.Resource).Coefficients;
        bool consistent = Criteria.Consistent(Criteria.Predator, seen);
        double limitation = Implied.WinterLimitation(seen, SummerLength);

        Assert.Equal(MeetsCriteriaDirectly(system), consistent);
        Assert.True(consistent || !system.Feasible);
        Assert.Equal(system.Beta.Trace, seen.Annual.Alpha1, 1e-6);
        Assert.Equal(system.Rate(Effect.WinterResourceLimitation, SummerLength), limitation, 1e-6);
        Assert.Equal(system.Beta.M11, Implied.PredatorBeta(seen).M11, 1e-6);
    }

    private static void AssertVegetationAgrees(SeasonalMechanism system)
    {
        (SeasonalCoefficients seen, double rho) = system.SeenIn(SpeciesRole.Consumer);
        bool consistent = Criteria.Consistent(Criteria.Vegetation, seen);
        bool admitsRho = Criteria.AdmissibleRho(seen).Any(range => range.Low < rho && rho < range.High);
        double limitation = Implied.VoleLimitation(seen, rho, SummerLength).Winter;

        Assert.Equal(MeetsCriteriaDirectly(system), consistent && admitsRho);
        Assert.True(consistent || !system.Feasible);
        Assert.Equal(system.Beta.Trace, seen.Annual.Alpha1, 1e-6);
        Assert.Equal(system.Rate(Effect.WinterConsumerLimitation, SummerLength), limitation, 1e-6);
        Assert.Equal(system.Beta.M11, Implied.VegetationBeta(seen, rho).M11, 1e-6);
    }

    private static bool MeetsCriteriaDirectly(SeasonalMechanism system) =>
        system.Beta.Annual.Stationary && HasRightSigns(system.Beta) && HasRightSigns(system.Gamma);

    private static bool HasRightSigns(Matrix2 yearly) => yearly is { M12: < 0, M21: > 0, M11: < 1, M22: < 1 };
}
