using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Models.Scenarios;

/// <summary>Carries a scenario's draws to shorter and longer summers, with their rates held fixed.</summary>
internal static class SummerPaths
{
    // Summers of 10% to 90% of the year, in twentieths. A year of one season has no spring and fall to count in.
    private const double StepsInYear = 20;
    private const int FirstStep = 2;
    private const int Steps = 17;

    private const int Examples = 40;
    private const int ExampleDecimals = 3;

    public static SummerPath Of(Scenario scenario, IReadOnlyList<SeasonalMechanism> draws, double assumed)
    {
        Royama Place(SeasonalMechanism draw, double summer) => scenario.Annual(draw.WithSummer(assumed, summer));
        Royama[] PlacesAt(double summer) => [.. draws.Select(draw => Place(draw, summer))];

        double[] summers = SummerLengths(assumed);
        Royama[][] places = Array.ConvertAll(summers, PlacesAt);

        Bands BandsOf(Func<Royama[], double[]> values) => Bands.Of(summers.Length, step => values(places[step]));
        double[] Shares(Func<Royama, bool> holds) => Array.ConvertAll(places, atSummer => atSummer.ShareWhere(holds));
        TrianglePath PathOf(SeasonalMechanism draw) => Rounded([.. summers.Select(summer => Place(draw, summer))]);

        return new(
            assumed,
            summers,
            BandsOf(Alpha1),
            BandsOf(Alpha2),
            BandsOf(Periods),
            Stationary: Shares(place => place.Stationary),
            Cyclic: Shares(place => place.Cyclic),
            VisibleCycle: Shares(place => VisibleWave(place) is not null),
            Examples: [.. Stats.Thin(draws, Examples).Select(PathOf)]
        );
    }

    private static double[] SummerLengths(double assumed)
    {
        IEnumerable<double> even = Enumerable.Range(FirstStep, Steps).Select(step => step / StepsInYear);
        return [.. even.Union([assumed]).Order()];
    }

    private static double[] Alpha1(Royama[] places) => Array.ConvertAll(places, place => place.Alpha1);

    private static double[] Alpha2(Royama[] places) => Array.ConvertAll(places, place => place.Alpha2);

    /// <summary>
    /// Growing swings count, as on a fit's page one. Without them, a summer that makes a cycle fiercer would seem to
    /// end it.
    /// </summary>
    private static Wave? VisibleWave(Royama place) => Wave.VisibleIn([place.Alpha1, place.Alpha2]);

    private static double[] Periods(Royama[] places)
    {
        Wave[] waves = [.. places.Select(VisibleWave).OfType<Wave>()];
        return waves.Length >= Thresholds.LeastDrawsOfDerived ? Array.ConvertAll(waves, wave => wave.Period) : [];
    }

    private static TrianglePath Rounded(Royama[] path)
    {
        static double Round(double alpha) => Math.Round(alpha, ExampleDecimals);

        return new(Array.ConvertAll(Alpha1(path), Round), Array.ConvertAll(Alpha2(path), Round));
    }
}
