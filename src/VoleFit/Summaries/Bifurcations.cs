using System.Text.Json.Serialization;

namespace VoleFit.Summaries;

/// <summary>In the plane of a model's two continued parameters: for vole-weasel, l first and g second.</summary>
internal sealed record Bifurcations(
    IReadOnlyList<BifurcationPoint> Points,
    IReadOnlyList<BifurcationCurve> Curves,
    IReadOnlyList<Tongue> Tongues
);

/// <summary>Where a cycle bifurcates. <c>Kind</c> is the name of <see cref="Bifurcation"/> in files.</summary>
internal sealed record BifurcationPoint(int Period, string Kind, double First, double Second, double[] State)
{
    [JsonIgnore]
    public BifurcationKind Bifurcation => BifurcationKinds.Named(Kind);
}

/// <summary><c>BoundsStable</c> is 1 where the cycle is stable on one side of the curve.</summary>
internal sealed record BifurcationCurve(int Period, string Kind, double[] First, double[] Second, double[] BoundsStable)
{
    [JsonIgnore]
    public BifurcationKind Bifurcation => BifurcationKinds.Named(Kind);
}

/// <summary>A range of the second parameter over which a cycle is stable, at one value of the first.</summary>
internal sealed record Tongue(int Period, double First, double From, double To);
