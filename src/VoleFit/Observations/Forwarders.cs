global using VoleFit.Observations;

namespace VoleFit.Models.Observations
{
    internal static class MovedToVoleFitObservations;
}

namespace VoleFit.Observations
{
    internal abstract partial class Observation
    {
        /// <summary>Use <see cref="NeedsCounts"/>.</summary>
        public bool Counts => NeedsCounts;

        /// <summary>Use <see cref="Scale"/>.</summary>
        public string? ScaleName => Scale?.Name;
    }
}
