using System.Text.RegularExpressions;

namespace VoleFit.Tests;

public class ArchitectureTests
{
    /// <summary>From the bottom up, as in docs/architecture.md.</summary>
    private static readonly string[] Layers =
    [
        "Inference",
        "Progress",
        "Requests",
        "Problems",
        "Census",
        "Parameters",
        "Mechanism",
        "Observations",
        "Summaries",
        "Dynamics",
        "Findings",
        "Models",
        "Checks",
        "Results",
        "Analyses",
    ];

    /// <summary>A refusal names options, and a check knows whether it failed.</summary>
    private static readonly (string Layer, string Uses)[] Exceptions =
    [
        ("Requests", "Problems"),
        ("Summaries", "Findings"),
    ];

    public static TheoryData<string> EachLayer => [.. Layers];

    [Theory]
    [MemberData(nameof(EachLayer))]
    public void A_layer_uses_only_the_layers_below_it(string layer)
    {
        var used = Matches($"VoleFit/{layer}", @"\bVoleFit\.([A-Z]\w+)").ToHashSet();
        var below = Layers[..Array.IndexOf(Layers, layer)];
        var excepted = Exceptions.Where(pair => pair.Layer == layer).Select(pair => pair.Uses);
        Assert.Contains(layer, used);
        Assert.Empty(used.Except([layer, .. below, .. excepted]));
    }

    [Fact]
    public void Every_folder_is_a_layer()
    {
        var folders = Directory.GetDirectories(Path.Combine(Files.Root, "src", "VoleFit")).Select(Path.GetFileName);
        Assert.Empty(folders.Except([.. Layers, "bin", "obj"]));
    }

    [Fact]
    public void Checks_know_no_model_by_name() => Assert.Empty(Matches("VoleFit/Checks", @"(VoleFit\.Models\.\w+)"));

    [Fact]
    public void Inference_words_nothing() => Assert.Empty(Matches("VoleFit/Inference", @"\b(Words|InputException)\b"));

    [Theory]
    [InlineData("VoleFit.Reports")]
    [InlineData("VoleFit.Cli")]
    [InlineData("VoleFit/Analyses")]
    public void Only_the_mappings_read_the_shape_of_the_file(string folder) =>
        Assert.Empty(Matches(folder, @"\b(StoredEntry|StoredResult)\b"));

    [Fact]
    public void Reports_name_no_model() =>
        Assert.Empty(Matches("VoleFit.Reports", "(\"(seasonal-ar|annual-ar|sine-logistic|two-species)\")"));

    /// <summary>The first group of each match in the source below a folder.</summary>
    private static List<string> Matches(string folder, string pattern)
    {
        var files = Directory.GetFiles(Path.Combine(Files.Root, "src", folder), "*.cs", SearchOption.AllDirectories);
        var matches = files.SelectMany(file => Regex.Matches(File.ReadAllText(file), pattern));
        return [.. matches.Select(match => match.Groups[1].Value)];
    }
}
