namespace VoleFit.Summaries;

/// <summary>The share of the draws in which each of some claims holds.</summary>
internal sealed class Probabilities(IEnumerable<KeyValuePair<string, double>> byKey)
{
    private readonly Dictionary<string, double> shares = new(byKey);

    public Probabilities()
        : this([]) { }

    public double this[Claim claim]
    {
        get => shares[claim.Key];
        set => shares[claim.Key] = value;
    }

    public bool Has(Claim claim) => shares.ContainsKey(claim.Key);

    public Dictionary<string, double> ByKey() => new(shares);
}
