using System.Text.RegularExpressions;

namespace VoleFit.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData("Inference", "")]
    [InlineData("Census", "Inference")]
    [InlineData("Mechanism", "Inference")]
    [InlineData("Results", "Inference Census")]
    [InlineData("Dynamics", "Inference Mechanism Results")]
    [InlineData("Models", "Inference Census Mechanism Results Dynamics")]
    [InlineData("Checks", "Inference Census Results Models")]
    public void A_layer_uses_only_the_layers_below_it(string layer, string allowed)
    {
        var used = Directory.GetFiles(Path.Combine(Files.Root, "src", "VoleFit", layer), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\bVoleFit\.([A-Z]\w+)")).Select(match => match.Groups[1].Value).ToHashSet();
        Assert.Contains(layer, used);
        Assert.Empty(used.Except([layer, "Requests", "Problems", "Parameters", "Observations", "Findings", "Summaries", .. allowed.Split(' ')]));
    }

    [Fact]
    public void Checks_know_no_model_by_name() => Assert.All(Directory.GetFiles(Path.Combine(Files.Root, "src", "VoleFit", "Checks")),
        file => Assert.DoesNotMatch(@"VoleFit\.Models\.(?!Observations)", File.ReadAllText(file)));
}
