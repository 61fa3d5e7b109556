#pragma warning disable IDE0161
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models;
using VoleFit.Models.Covariates;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit
{
    internal static class PeriodicForwarders
    {
        public static Parameter Untyped(string name) => new(name, ParameterRole.Derived, "");

        public static void Deconstruct(
            this DerivedQuantity quantity,
            out string name,
            out Func<Func<string, double>, double> value
        )
        {
            name = quantity.Parameter.Name;
            value = read => quantity.Value(parameter => read(parameter.Name));
        }

        extension(DerivedQuantity quantity)
        {
            public string Name => quantity.Parameter.Name;
        }

        extension(Coefficient coefficient)
        {
            public string Name => coefficient.Parameter.Name;
        }

        extension(Phase phase)
        {
            public string NoiseSuffix => phase.OwnNoise.Name["sigma".Length..];

            public string LevelSuffix => phase.Mean.Name["mean".Length..];
        }

        extension(SeasonalSystem)
        {
            public static SeasonalCoefficients Coefficients(Func<string, double> read) =>
                SeasonalSystem.Coefficients((Parameter parameter) => read(parameter.Name));
        }

        extension(PeriodicSimulation)
        {
            public static (Panel Design, double[] LogAbundance) Run(
                PeriodicSystem system,
                bool stationary,
                IReadOnlyDictionary<string, double> settings,
                string[] sites,
                int years,
                RandomStream random
            ) => PeriodicSimulation.Run(system, new Royama(stationary ? 0 : 2, 0), settings, sites, years, random);
        }

        extension(DatedSeries)
        {
            public static double Coverage(IEnumerable<double> places) => YearCoverage.Of(places);
        }

        extension(Node node)
        {
            public int Start => node.Step?.FromCell ?? -1;

            public int Cell => node.CensusCell ?? -1;
        }

        extension(SineGrowth)
        {
            public static SineGrowth Named(Func<string, double> read) =>
                SineGrowth.From(parameter => read(parameter.Name));
        }

        extension(PriorChoices)
        {
            public static Prior[] Apply(
                IReadOnlyList<(string Name, Prior Prior)> defaults,
                IEnumerable<string>? choices
            ) => PriorChoices.Apply(defaults.Select(one => Untyped(one.Name).With(one.Prior)).ToArray(), choices);
        }

        extension(CovariateTerm term)
        {
            public static string Prefix => "effect_";

            public string Name => term.Effect.Name;

            public ByCell Applies =>
                new(cell => term.ActsIn(Season.None) || term.ActsIn(cell % 2 == 0 ? Season.Spring : Season.Fall));

            public ByCell Missing => new(term.IsMissing);

            public static string[] Columns(IEnumerable<string>? options) => CovariateChoice.Columns(options);
        }

        extension(CovariateEffects)
        {
            public static string PerUnit => "_per_unit";

            public static void Add(
                Dictionary<string, LeastSquaresEstimate> estimates,
                IEnumerable<CovariateTerm> terms,
                Regression fit,
                int first
            )
            {
                var typed = new ByParameter<LeastSquaresEstimate>();
                CovariateEffects.Add(typed, terms, fit, first);
                foreach ((Parameter parameter, LeastSquaresEstimate estimate) in typed)
                {
                    estimates[parameter.Name] = estimate;
                }
            }
        }

        internal sealed class ByCell(Func<int, bool> holds)
        {
            public bool this[int cell] => holds(cell);
        }
    }
}

namespace VoleFit.Models
{
    internal sealed partial class DerivedQuantity
    {
        public static implicit operator DerivedQuantity((string Name, Func<Func<string, double>, double> Value) old) =>
            new(PeriodicForwarders.Untyped(old.Name), read =>
                old.Value(name => read(PeriodicForwarders.Untyped(name)))
            );
    }
}

namespace VoleFit.Models.TwoSpecies
{
    internal static partial class TwoSpeciesSystem
    {
        public static SeasonalMechanism Mechanism(Func<string, double> read) =>
            Mechanism((Parameter parameter) => read(parameter.Name));
    }
}

namespace VoleFit.Models.Periodic
{
    internal sealed partial record Phase
    {
        public Phase(string noiseSuffix, string levelSuffix)
            : this() { }
    }

    internal sealed partial record Coefficient
    {
        public Coefficient(string name, int phase, int lag, Prior prior)
            : this(CommonParameters.Alpha(lag), phase, lag, prior) { }
    }
}
