using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Models.Scenarios
{
    /// <summary>Use VoleRole, or Scenario.HasUnseenSpecies.</summary>
    internal static class Role
    {
        public const VoleRole Alone = VoleRole.Alone;
    }

    internal sealed partial record Scenario
    {
        public static Scenario Read(string path) => ScenarioFile.Read(path);
    }

    internal sealed partial class ScenarioPrior
    {
        public IReadOnlyList<string> Names => [.. Parameters.Select(parameter => parameter.Name)];

        public double[] Scales => [.. EffectPrior.Scales.Select(Effects.Sd)];

        public double[] KeptShares => [.. EffectPrior.Scales.Select(Effects.KeptShare)];

        public void Draw(Span<double> point, int scale, RandomStream random) => Draw(point, (PriorScale)scale, random);
    }

    internal sealed partial class ScenarioEvidence
    {
        public Evidence At(int scale) => At((PriorScale)scale);
    }
}

namespace VoleFit.Analyses
{
    /// <summary>Use ParticleBudget.</summary>
    internal static class Effort
    {
        public static ParticleBudget Full => ParticleBudget.Full;

        public static ParticleBudget Light => ParticleBudget.Light;
    }
}
