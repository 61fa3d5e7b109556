using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;

namespace VoleFit.Models.TwoSpecies;

/// <summary>
/// Resource and consumer as one periodic series: each census is a step of the resource and then one of the consumer,
/// so an entry of beta, S or W is a coefficient at a lag of one to three steps. No signs are imposed.
/// </summary>
internal static class TwoSpeciesSystem
{
    private const int StepsPerCensus = 2;

    // The place of each season's first phase, which is the resource's.
    private const int Winter = 0;
    private const int Summer = StepsPerCensus;

    /// <summary>For one census a year.</summary>
    public static PeriodicSystem Annual { get; } =
        new(PhasesOf(Season.None), Entries(PairParameters.Beta, resourcePhase: 0), Initial: StepsPerCensus)
        {
            Derived = Alphas(read => Matrix2.Of(PairParameters.Beta, read)),
        };

    /// <summary>For spring and fall censuses.</summary>
    public static PeriodicSystem Seasonal(double summerLength)
    {
        Phase[] phases = [.. PhasesOf(Season.Spring), .. PhasesOf(Season.Fall)];
        Coefficient[] coefficients = [.. Entries(PairParameters.S, Summer), .. Entries(PairParameters.W, Winter)];
        return new(phases, coefficients, Initial: StepsPerCensus)
        {
            Derived =
            [
                .. Rates(summerLength),
                .. GrowthRates(PairParameters.S, Season.Spring, Season.Fall, summerLength),
                .. GrowthRates(PairParameters.W, Season.Fall, Season.Spring, 1 - summerLength),
                .. Product(PairParameters.Beta, read => Mechanism(read).Beta),
                .. Product(PairParameters.Gamma, read => Mechanism(read).Gamma),
                .. Alphas(read => Mechanism(read).Beta),
            ],
        };
    }

    public static SeasonalMechanism Mechanism(Func<Parameter, double> read) =>
        new(Matrix2.Of(PairParameters.S, read), Matrix2.Of(PairParameters.W, read));

    private static Phase[] PhasesOf(Season season) =>
        [new(season, SpeciesRole.Resource), new(season, SpeciesRole.Consumer)];

    /// <summary>
    /// The steps run …, resource, consumer, resource, consumer. So the last census of a species itself is two steps
    /// back. That of the other is one step back for the resource, and three for the consumer.
    /// </summary>
    private static Coefficient[] Entries(MatrixParameters matrix, int resourcePhase)
    {
        int consumerPhase = resourcePhase + 1;
        Prior prior = Prior.Normal(0, 1);
        return
        [
            new(matrix.M11, resourcePhase, Lag: 2, prior) { StartingSlope = Coefficient.UsualCarryOver },
            new(matrix.M12, resourcePhase, Lag: 1, prior) { StartingSlope = 0 },
            new(matrix.M21, consumerPhase, Lag: 3, prior) { StartingSlope = 0 },
            new(matrix.M22, consumerPhase, Lag: 2, prior) { StartingSlope = Coefficient.UsualCarryOver },
        ];
    }

    /// <summary>Each effect of the mechanism, over the length of its season.</summary>
    private static IEnumerable<DerivedQuantity> Rates(double summerLength)
    {
        foreach ((int index, Parameter rate) in PairParameters.Rates.Index())
        {
            double length = rate.Season == Season.Fall ? summerLength : 1 - summerLength;
            yield return new(rate, read => Mechanism(read).Effects[index] / length);
        }
    }

    /// <summary>A season's constant terms: what its matrix leaves between the means at its start and its end.</summary>
    private static DerivedQuantity[] GrowthRates(MatrixParameters matrix, Season starts, Season ends, double length)
    {
        Parameter resourceBefore = CommonParameters.Mean(starts, SpeciesRole.Resource);
        Parameter consumerBefore = CommonParameters.Mean(starts, SpeciesRole.Consumer);
        Parameter resourceAfter = CommonParameters.Mean(ends, SpeciesRole.Resource);
        Parameter consumerAfter = CommonParameters.Mean(ends, SpeciesRole.Consumer);

        (double Resource, double Consumer) Carried(Func<Parameter, double> read) =>
            Matrix2.Of(matrix, read).Times(read(resourceBefore), read(consumerBefore));

        double ResourceGrowth(Func<Parameter, double> read) => (read(resourceAfter) - Carried(read).Resource) / length;

        double ConsumerGrowth(Func<Parameter, double> read) => (read(consumerAfter) - Carried(read).Consumer) / length;

        return
        [
            new(PairParameters.Growth(SpeciesRole.Resource, ends), ResourceGrowth),
            new(PairParameters.Growth(SpeciesRole.Consumer, ends), ConsumerGrowth),
        ];
    }

    private static DerivedQuantity[] Product(MatrixParameters entries, Func<Func<Parameter, double>, Matrix2> matrix) =>
        [
            new(entries.M11, read => matrix(read).M11),
            new(entries.M12, read => matrix(read).M12),
            new(entries.M21, read => matrix(read).M21),
            new(entries.M22, read => matrix(read).M22),
        ];

    /// <summary>What a yearly census of either species alone would show.</summary>
    private static DerivedQuantity[] Alphas(Func<Func<Parameter, double>, Matrix2> beta) =>
        [
            new(CommonParameters.Alpha(1), read => beta(read).Annual.Alpha1),
            new(CommonParameters.Alpha(2), read => beta(read).Annual.Alpha2),
        ];
}
