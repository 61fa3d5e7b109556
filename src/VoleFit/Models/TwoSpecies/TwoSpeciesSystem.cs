using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;

namespace VoleFit.Models.TwoSpecies;

/// <summary>
/// Resource and consumer as one periodic series: each census is a step of the resource and then one of the consumer,
/// so an entry of beta, S or W is a coefficient at a lag of one to three steps. No signs are imposed.
/// </summary>
internal static class TwoSpeciesSystem
{
    public static IReadOnlyList<string> Roles { get; } = ["resource", "consumer"];

    public static PeriodicSystem Annual { get; } = new([.. Phases("", "")], [.. Entries("beta", 0)], Initial: 2)
    {
        Derived = [.. Yearly(p => Matrix2.Named("beta", p))],
    };

    public static PeriodicSystem Seasonal(double summerLength) => new([.. Phases("_w", "_spring"), .. Phases("_s", "_fall")], [.. Entries("S", 2), .. Entries("W", 0)], Initial: 2)
    {
        Derived =
        [
            .. SeasonalMechanism.EffectNames.Select((name, i) => Quantity(name, p => Mechanism(p).Effects[i] / (i < 4 ? summerLength : 1 - summerLength))),
            Quantity("a_s0", p => Growth(p, "S", "spring", "fall").Resource / summerLength),
            Quantity("b_s0", p => Growth(p, "S", "spring", "fall").Consumer / summerLength),
            Quantity("a_w0", p => Growth(p, "W", "fall", "spring").Resource / (1 - summerLength)),
            Quantity("b_w0", p => Growth(p, "W", "fall", "spring").Consumer / (1 - summerLength)),
            .. Product("beta", p => Mechanism(p).Beta),
            .. Product("gamma", p => Mechanism(p).Gamma),
            .. Yearly(p => Mechanism(p).Beta),
        ],
    };

    public static SeasonalMechanism Mechanism(Func<string, double> read) => new(Matrix2.Named("S", read), Matrix2.Named("W", read));

    private static (string, Func<Func<string, double>, double>) Quantity(string name, Func<Func<string, double>, double> value) => (name, value);

    private static IEnumerable<Phase> Phases(string noise, string level) => Roles.Select(role => new Phase($"{noise}_{role}", $"{level}_{role}"));

    private static IEnumerable<Coefficient> Entries(string name, int firstPhase) =>
        from row in Enumerable.Range(0, 2)
        from column in Enumerable.Range(0, 2)
        select new Coefficient($"{name}{row + 1}{column + 1}", firstPhase + row, 2 + row - column, Prior.Normal(0, 1), Guess: row == column ? 0.3 : 0);

    private static (string, Func<Func<string, double>, double>)[] Product(string name, Func<Func<string, double>, Matrix2> matrix) =>
        [(name + "11", p => matrix(p).M11), (name + "12", p => matrix(p).M12), (name + "21", p => matrix(p).M21), (name + "22", p => matrix(p).M22)];

    private static (string, Func<Func<string, double>, double>)[] Yearly(Func<Func<string, double>, Matrix2> beta) =>
        [("alpha1", p => beta(p).Annual.Alpha1), ("alpha2", p => beta(p).Annual.Alpha2)];

    /// <summary>A season's constant terms: what its matrix leaves between the means at its start and its end.</summary>
    private static (double Resource, double Consumer) Growth(Func<string, double> p, string matrix, string from, string to)
    {
        (double resource, double consumer) = Matrix2.Named(matrix, p).Times(p($"mean_{from}_resource"), p($"mean_{from}_consumer"));
        return (p($"mean_{to}_resource") - resource, p($"mean_{to}_consumer") - consumer);
    }
}
