namespace VoleFit.Dynamics;

internal sealed partial record Cycle
{
    /// <summary>Use BifurcationKinds.All instead.</summary>
    public static IReadOnlyList<string> Kinds { get; } = ["fold", "period-doubling", "Neimark-Sacker"];
}
