using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Mechanistic
{
    internal abstract partial class Process
    {
        public double Expect(Span<double> state, bool summer) =>
            Expect(state, summer ? YearPart.Summer : YearPart.Winter);

        public double NoiseSd(double sigma, bool summer) => NoiseSd(sigma, summer ? YearPart.Summer : YearPart.Winter);
    }

    internal sealed partial class MechanisticFit
    {
        public ModelResult Describe(ModelResult result, Posterior posterior, Work work)
        {
            IReadOnlyList<SkeletonFate> fates = Fates(posterior, work);
            double[] periods = [.. fates.Select(fate => fate.DominantPeriod).OfType<double>()];
            double Share(Regime regime) => fates.Count(fate => fate.Regime == regime) / (double)fates.Count;
            return result.WithSettings(Model, FixedSettings(posterior)) with
            {
                Probabilities = new()
                {
                    ["stable"] = Share(Regime.Stable),
                    ["cyclic"] = Share(Regime.Cyclic),
                    ["chaotic"] = Share(Regime.Chaotic),
                    ["dies_out"] = Share(Regime.DiesOut),
                },
                Derived = periods.Length < 40 ? [] : new() { ["dominant_period"] = Summary.Of(periods) },
                Runs = Runs(posterior),
            };
        }
    }
}

namespace VoleFit.Models
{
    internal static class SettingForwarders
    {
        extension(Setting)
        {
            public static (Setting Setting, string Text) Named(
                IReadOnlyList<Setting> settings,
                string assignment,
                string option,
                string example
            ) => Setting.Named(settings, assignment, option == "--vary" ? Option.Vary : Option.Prior, example);
        }
    }
}
