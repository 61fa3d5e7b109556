using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Observations;

namespace VoleFit.Tests.Models;

public class TwoSpeciesTests : Scratch
{
    private const double SummerLength = 0.4;

    // Mean log abundances.
    private const double VolesInSpring = 3;
    private const double VolesInFall = 4;
    private const double Weasels = 2.5;

    [Theory]
    [InlineData("poisson", 1, 1)]
    [InlineData("negative-binomial", 3, 2)]
    [InlineData("lognormal", 3, 1)]
    [InlineData("lognormal", 1, 2)]
    public void Gradient_matches_finite_differences(string name, int sites, int perYear)
    {
        Observation observation = Observation.Named(name);
        PeriodicSystem system = perYear == 1 ? TwoSpeciesSystem.Annual : TwoSpeciesSystem.Seasonal(SummerLength);
        Panel resource = Targets.Ragged(sites, censuses: 10, perYear, observation, seed: 1);
        Panel consumer = Targets.Ragged(sites, censuses: 10, perYear, observation, seed: 2);

        var model = new PeriodicModel(system, [resource, consumer], observation);

        Targets.AssertGradient(model.NewTarget(), seed: 1);
    }

    [Fact]
    public void Known_matrices_are_recovered_from_seasonal_counts()
    {
        var summer = new Matrix2(0.8, -0.3, 0.2, 0.7);
        var winter = new Matrix2(0.5, -0.6, 0.4, 0.4);
        double summerIntercept = VolesInFall - (summer.M11 * VolesInSpring) - (summer.M12 * Weasels);
        (string Name, double Value)[] truths =
        [
            ("S11", summer.M11),
            ("S12", summer.M12),
            ("S21", summer.M21),
            ("S22", summer.M22),
            ("W11", winter.M11),
            ("W12", winter.M12),
            ("W21", winter.M21),
            ("W22", winter.M22),
            ("a_w2", 1),
            ("a_s0", summerIntercept / SummerLength),
        ];
        string census = Write(CountsOf(summer, winter));

        Run run = Reported("fit", census, "--resource", "vole", "--consumer", "weasel", "--json");

        Assert.Equal(0, run.Exit);
        JsonNode fitted = run.First["parameters"];
        foreach ((string name, double truth) in truths)
        {
            Assert.Equal(truth, (double)fitted[name]["mean"], 3.5 * (double)fitted[name]["sd"]);
        }

        Assert.InRange((double)fitted["W12"]["sd"], 0, 0.15);
        Assert.Equal(-0.6, (double)run.First["least_squares"]["W12"]["estimate"], 0.3);
        Assert.Contains("as the summer shortens", PdfText);
    }

    [Fact]
    public void Both_species_must_be_named() => Numbers("fit", Files.Demo, "--resource", "vole").Refuses("--consumer");

    /// <summary>Forty years of Poisson counts at four independent sites.</summary>
    private static string CountsOf(Matrix2 summer, Matrix2 winter)
    {
        var random = new RandomStream(1);
        string text = "site,year,season,species,count\n";
        for (int site = 0; site < 4; site++)
        {
            // Departures from mean log abundance.
            double vole = 0;
            double weasel = 0;
            for (int census = 0; census < 80; census++)
            {
                bool isSpring = census % 2 == 0;
                Matrix2 step = isSpring ? winter : summer;
                (vole, weasel) = step.Times(vole, weasel);
                vole += 0.5 * random.Normal();
                weasel += 0.4 * random.Normal();

                double voleMean = isSpring ? VolesInSpring : VolesInFall;
                string place = $"simulated-{site},{1980 + (census / 2)},{(isSpring ? "spring" : "fall")}";
                text += $"{place},vole,{random.Count(Math.Exp(voleMean + vole))}\n";
                text += $"{place},weasel,{random.Count(Math.Exp(Weasels + weasel))}\n";
            }
        }

        return text;
    }
}
