using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Tests.Analyses;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

/// <summary>How often page one affirms each of its claims, in worlds where the truth is known.</summary>
[Trait("Category", "Validation")]
public class Scoreboard(ITestOutputHelper output)
{
    /// <summary>The keys of the findings that have a column.</summary>
    public static readonly string[] Columns = ["regulated", "cycle", "changed", "stronger_season"];

    private const double MostFalseYes = 0.05;
    private const double MostFalselyAffirmed = 0.15;

    public static TheoryData<string> Worlds => [.. World.All.Select(world => world.Name)];

    public static TheoryData<string> MonthlyWorlds => [.. MonthlyWorld.All.Select(world => world.Name)];

    [Theory]
    [MemberData(nameof(Worlds))]
    public void Seasonal_and_yearly_worlds(string name)
    {
        int place = Array.FindIndex(World.All, one => one.Name == name);
        World world = World.All[place];
        Design[] designs = Design.All(20, 40);

        JsonNode[] findings = Fit(designs, world, new RandomStream(place));
        JsonNode[] ofForty = [.. findings.Where((_, i) => designs[i].Years == 40)];
        JsonNode[] wellTrapped = [.. findings.Where((_, i) => designs[i] is { Years: 40, IsOnePoorSite: false })];

        Print(name, findings);
        Print("  of 40 years", ofForty);
        Print("  the same, well trapped", wellTrapped);
        Print("  the same, one poor site", [.. ofForty.Except(wellTrapped)]);
        Print("  of 15 sites", [.. findings.Where((_, i) => designs[i].Sites > 1)]);
        Print("  spring and fall", [.. findings.Where((_, i) => designs[i].IsSeasonal)]);
        AssertRareUnless(world.IsRegulated, findings, "regulated");
        AssertRareUnless(world.Cycles, findings, "cycle");
        AssertRareUnless(world.Changes, findings, "changed");
        Assert.InRange(Affirmed(ofForty, "regulated"), world == World.FirstOrder ? 0.6 : 0, 1);
        Assert.InRange(Affirmed(wellTrapped, "changed"), world.Changes ? 0.7 : 0, 1);
    }

    [Fact]
    public void Clear_cycles_of_thirty_years()
    {
        Design[] designs = Design.All(30);
        JsonNode[] findings = Fit(designs, World.LinearCycle, new RandomStream(30));

        Print("linear cycle, 30 years", findings);
        Print("  well trapped", [.. findings.Where((_, i) => !designs[i].IsOnePoorSite)]);
        Print("  one poor site", [.. findings.Where((_, i) => designs[i].IsOnePoorSite)]);
        Assert.InRange(Affirmed(findings, "cycle"), 0.7, 1);
    }

    [Theory]
    [MemberData(nameof(MonthlyWorlds))]
    public void Dated_worlds(string name)
    {
        int place = Array.FindIndex(MonthlyWorld.All, one => one.Name == name);
        MonthlyWorld world = MonthlyWorld.All[place];
        var random = new RandomStream(100 + place);
        CensusTable Census(int i) =>
            world.Census(years: i % 2 == 0 ? 4 : 8, sites: i % 5 == 0 ? 4 : 1, i % 3 == 0 ? 4 : 25, random.Branch(i));

        JsonNode[] findings = FitEach(100, Census);

        Print(name, findings);
        AssertRareUnless(world.IsRegulated, findings, "regulated");
    }

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(0.1, 0.1)]
    [InlineData(0, 0)]
    [InlineData(0.1, 0)]
    public void Gradients(double slope, double scatter)
    {
        const int Runs = 100;
        var world = new GradientWorld(slope, scatter);
        var random = new RandomStream((long)((1000 * slope) + (100 * scatter)));
        JsonNode GradientOf(int run) =>
            JsonNode.Parse(Fits.Of(world.Census(random.Branch(run)), new()).Json())["gradients"][0];

        JsonNode[] gradients = new Work(Environment.ProcessorCount).Map(Runs, GradientOf);

        JsonNode[] slopes = [.. gradients.Select(one => one["slopes"]["alpha1"]["slope"])];
        int covered = slopes.Count(one => (double)one["q025"] < slope && slope < (double)one["q975"]);
        int claimed = gradients.Count(one => (string)one["answer"] == "yes");
        int unconverged = gradients.Count(one => one["groups"].AsArray().Any(group => !(bool)group["converged"]));
        double mean = slopes.Average(one => (double)one["median"]);
        output.WriteLine(
            $"| {world} | claimed {claimed} | covered {covered} | mean {mean:F3} | unconverged {unconverged} |"
        );
        Assert.InRange(claimed, 0, slope == 0 ? MostFalseYes * Runs : Runs);
        Assert.InRange(covered, 90, slope == 0 ? Runs : 99);
    }

    private static JsonNode[] Fit(Design[] designs, World world, RandomStream random) =>
        FitEach(designs.Length, i => designs[i].Census(world, random.Branch(i)));

    /// <summary>With every default but the draws, which are fixed so that a rare stubborn fit cannot take ten minutes.</summary>
    private static JsonNode[] FitEach(int count, Func<int, CensusTable> census)
    {
        var options = new Options { Draws = 1000 };
        JsonNode FindingsOf(int i) => JsonNode.Parse(Fits.Of(census(i), options).Json())["results"][0]["findings"];
        return new Work(Environment.ProcessorCount).Map(count, FindingsOf);
    }

    private static void AssertRareUnless(bool isTrue, JsonNode[] findings, string claim)
    {
        Assert.InRange(Share(findings, claim, "yes"), 0, isTrue ? 1 : MostFalseYes);
        Assert.InRange(Affirmed(findings, claim), 0, isTrue ? 1 : MostFalselyAffirmed);
    }

    private static double Affirmed(JsonNode[] findings, string claim) =>
        Share(findings, claim, "yes", "probably", "winter", "summer");

    /// <summary>Among the censuses that were asked.</summary>
    private static double Share(JsonNode[] findings, string claim, params string[] answers)
    {
        string[] given = [.. findings.Select(one => (string)one[claim]?["answer"]).OfType<string>()];
        return given.Count(answers.Contains) / (double)Math.Max(1, given.Length);
    }

    private void Print(string name, JsonNode[] findings)
    {
        string Cell(string claim) =>
            $"{100 * Share(findings, claim, "yes"):F0}, {100 * Affirmed(findings, claim):F0}, "
            + $"{100 * Share(findings, claim, "no", "probably-not"):F0}";
        double unconverged = findings.Count(one => (string)one["trust"] == "not-converged");
        output.WriteLine(
            $"| {name} | {string.Join(" | ", Columns.Select(Cell))} | {unconverged} of {findings.Length} |"
        );
    }
}
