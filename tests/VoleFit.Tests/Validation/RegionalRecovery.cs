using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Requests;
using VoleFit.Summaries;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

/// <summary>Censuses that were not drawn from the prior, as real ones are not.</summary>
[Trait("Category", "Validation")]
public class RegionalRecovery(ITestOutputHelper output)
{
    private const int Studies = 100;
    private static readonly Work AllCores = new(Environment.ProcessorCount);

    /// <summary>The parameters of a default fit are those of two lags, so four need not be fitted here.</summary>
    private static readonly Options TwoLags = new() { Order = 2 };

    [Theory]
    [InlineData(16, "LowestYear", null)]
    [InlineData(16, "HighestYear", null)]
    [InlineData(4, "Anywhere", 4.0)]
    public void Intervals_cover_the_coefficients_and_the_means(int sites, string start, double? k)
    {
        Growth cycle = Growth.Cycle;
        var world = new SeasonalWorld(cycle, Growth.Fading, sites)
        {
            Start = Enum.Parse<WindowStart>(start),
            Clumping = k,
        };
        Dictionary<string, double> truth = new()
        {
            ["s1"] = cycle.S1,
            ["s2"] = cycle.S2,
            ["w1"] = cycle.W1,
            ["w2"] = cycle.W2,
            ["mean_spring"] = SeasonalWorld.SpringMean,
            ["mean_fall"] = SeasonalWorld.FallMean,
        };

        Dictionary<string, Summary> FitStudy(int study)
        {
            Posterior posterior = Fit(world, TwoLags, study).Posterior;
            return truth.Keys.ToDictionary(name => name, name => Summary.Of(posterior[name]));
        }

        Dictionary<string, Summary>[] fits = AllCores.Map(Studies, FitStudy);

        int Covering(string name) => fits.Count(fit => fit[name].Q025 < truth[name] && truth[name] < fit[name].Q975);

        output.WriteLine(
            $"{sites} sites, {start}: {string.Join(", ", truth.Keys.Select(name => $"{name} {Covering(name)}"))}"
        );
        Assert.All(truth.Keys, name => Assert.InRange(Covering(name), 88, Studies));
    }

    [Fact]
    public void Cycling_sites_that_are_not_in_step_are_found_to_cycle()
    {
        const int Panels = 20;

        int found = CyclesFound(SeasonalWorld.OfCyclingSites(sites: 16, shared: 0), new(), Panels);

        output.WriteLine($"{found} of {Panels}");
        Assert.InRange(found, Panels - 2, Panels);
    }

    /// <summary>Independent sites that cycle correlate the most by chance, and sparse catches hide a region the most.</summary>
    [Theory]
    [InlineData(2, 0.35)]
    [InlineData(4, 0.2)]
    [InlineData(8, 0.1)]
    [InlineData(16, 0.05)]
    [InlineData(40, 0.05)]
    public void The_rule_tells_sites_that_move_together(int sites, double mostWrong)
    {
        const int Panels = 1000;

        double ShareTogether(SeasonalWorld world)
        {
            bool MoveTogether(int study) => DynamicsChoice.SynchronyOf(world.Census(new(study + 1))).SitesMoveTogether;

            return AllCores.Map(Panels, MoveTogether).ShareWhere(together => together);
        }

        var regional = new SeasonalWorld(Growth.Cycle, Growth.Fading, sites) { Clumping = 4 };
        double independent = ShareTogether(SeasonalWorld.OfCyclingSites(sites, shared: 0));
        double usual = ShareTogether(regional);
        double sparse = ShareTogether(regional with { Level = -2 });

        output.WriteLine($"{sites} sites: independent {independent:P1}, regional {usual:P1}, sparse {sparse:P1}");
        Assert.InRange(independent, 0, mostWrong);
        Assert.InRange(Math.Min(usual, sparse), 1 - mostWrong, 1);
    }

    /// <summary>Why there is a choice: each kind of dynamics misses the cycle that the other finds.</summary>
    [Fact]
    public void Neither_dynamics_serves_every_panel()
    {
        const int Panels = 20;
        SeasonalWorld apart = SeasonalWorld.OfCyclingSites(sites: 8, shared: 0);
        var together = new SeasonalWorld(Growth.Cycle, Growth.Fading, Sites: 8);

        int Found(SeasonalWorld world, string dynamics)
        {
            int found = CyclesFound(world, TwoLags with { Dynamics = dynamics }, Panels);
            output.WriteLine($"{(world == apart ? "apart" : "together")}, {dynamics}: {found} of {Panels}");
            return found;
        }

        Assert.True(Found(apart, "common") > Found(apart, "regional"));
        Assert.True(Found(together, "regional") > Found(together, "common"));
    }

    private static int CyclesFound(SeasonalWorld world, Options options, int panels)
    {
        double Probability(int study) =>
            new TriangleDraws(Fit(world, options, study)).Probabilities()[Claim.VisibleCycle];

        return AllCores.Map(panels, Probability).Count(probability => probability >= Thresholds.Likely);
    }

    /// <summary>Two chains of 500 draws place an interval well enough to count how often it covers.</summary>
    private static SampledFit Fit(SeasonalWorld world, Options options, int study)
    {
        var random = new RandomStream(study + 1);
        Panel panel = world.Census(random);
        return new SeasonalModel().Sample([panel], options, new(Chains: 2, Draws: 500, random.Branch(0), Work.Serial));
    }
}
