namespace VoleFit.Summaries;

internal sealed record Evidence(double LogEvidence, double Mcse);

/// <summary>One scenario of the evidence test. Its effects are season length × parameter.</summary>
internal sealed record ScenarioResult(
    double LogEvidence, double Mcse, string Vole, IReadOnlyList<string> Absent, double PriorKept, int Runs, int Particles,
    Dictionary<string, Evidence> ByPriorScale, Dictionary<string, Summary> Parameters, Dictionary<string, Check> Checks, Replicates Replicates, Bands? Unseen = null);

/// <summary>What four coefficients fix of the mechanism, as rates a year. An unbounded end of a range is null.</summary>
internal sealed record MechanismResult(
    [property: System.Text.Json.Serialization.JsonPropertyName("a_w1")] double WinterLimitation, IReadOnlyList<RhoRange> Rho, Dictionary<string, Isoclines> Isoclines);

internal sealed record RhoRange(
    double Low, double High,
    [property: System.Text.Json.Serialization.JsonPropertyName("b_s1")] double[] SummerLimitation,
    [property: System.Text.Json.Serialization.JsonPropertyName("b_w1")] double[] WinterLimitation);

/// <summary>The fall-to-fall matrix, and the power of N to which P is proportional along each isocline.</summary>
internal sealed record Isoclines(double Beta11, double Beta12, double Beta21, double Beta22, double Resource, double Consumer, double? Rho = null);

/// <summary>A share of simulated studies, with its standard error and Wilson's 95% interval.</summary>
internal sealed record Share(double Value, double Se, double Lower, double Upper)
{
    public static Share Of(int count, int total)
    {
        const double z = 1.959964;
        double p = count / (double)total, shrink = 1 + (z * z / total), middle = (p + (z * z / (2 * total))) / shrink;
        double half = z * Math.Sqrt((p * (1 - p) / total) + (z * z / (4.0 * total * total))) / shrink;
        return new(p, Math.Sqrt(p * (1 - p) / total), Math.Max(0, middle - half), Math.Min(1, middle + half));
    }
}

/// <summary>One design of a power analysis. Right, undecided and wrong add to 1.</summary>
internal sealed record DesignPower(int Sites, int Years, int Studies, Dictionary<string, Share> Shares);

/// <summary>How one simulated study came out. The log Bayes factor is the true scenario's over the other.</summary>
internal sealed record Study(int Sites, int Years, int Number, string Truth, string Verdict, double LogBayesFactor, string SignRule);
