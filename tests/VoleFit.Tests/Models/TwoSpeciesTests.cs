using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Models.TwoSpecies;

namespace VoleFit.Tests.Models;

public class TwoSpeciesTests : Scratch
{
    [Theory]
    [InlineData("poisson", 1, 1)]
    [InlineData("negative-binomial", 3, 2)]
    [InlineData("lognormal", 3, 1)]
    [InlineData("lognormal", 1, 2)]
    public void Gradient_matches_finite_differences(string name, int sites, int perYear) => Targets.AssertGradient(new PeriodicModel(
        perYear == 1 ? TwoSpeciesSystem.Annual : TwoSpeciesSystem.Seasonal(0.4),
        [Targets.Ragged(sites, 10, perYear, Observation.Named(name), 1), Targets.Ragged(sites, 10, perYear, Observation.Named(name), 2)], Observation.Named(name)).NewTarget(), 1);

    [Fact]
    public void Known_matrices_are_recovered_from_seasonal_counts()
    {
        Matrix2 s = new(0.8, -0.3, 0.2, 0.7), w = new(0.5, -0.6, 0.4, 0.4);
        var random = new RandomStream(1);
        var text = "site,year,season,species,count\n";
        for (var site = 0; site < 4; site++)
        {
            (double vole, double weasel) = (0, 0);
            for (var k = 0; k < 80; k++)
            {
                (vole, weasel) = (k % 2 == 0 ? w : s).Times(vole, weasel);
                (vole, weasel) = (vole + (0.5 * random.Normal()), weasel + (0.4 * random.Normal()));
                var place = $"simulated-{site},{1980 + (k / 2)},{(k % 2 == 0 ? "spring" : "fall")}";
                text += $"{place},vole,{random.Count(Math.Exp(3 + (k % 2) + vole))}\n{place},weasel,{random.Count(Math.Exp(2.5 + weasel))}\n";
            }
        }

        var run = Run.Volefit("fit", Write(text), "--resource", "vole", "--consumer", "weasel", "--json", "--out", Out);
        Assert.Equal(0, run.Exit);
        var fitted = run.First["parameters"];
        Assert.All(new[] { ("S11", s.M11), ("S12", s.M12), ("S21", s.M21), ("S22", s.M22), ("W11", w.M11), ("W12", w.M12), ("W21", w.M21), ("W22", w.M22), ("a_w2", 1), ("a_s0", (4 - (0.8 * 3) + (0.3 * 2.5)) / 0.4) },
            p => Assert.Equal(p.Item2, (double)fitted[p.Item1]["mean"], 3.5 * (double)fitted[p.Item1]["sd"]));
        Assert.InRange((double)fitted["W12"]["sd"], 0, 0.15);
        Assert.Equal(-0.6, (double)run.First["least_squares"]["W12"]["estimate"], 0.3);
        Assert.Contains("as the summer shortens", PdfText);
    }

    [Fact]
    public void Both_species_must_be_named() => Numbers("fit", Files.Demo, "--resource", "vole").Refuses("--consumer");
}
