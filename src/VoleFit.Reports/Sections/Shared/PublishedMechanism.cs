using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a report adds when the model that was run is a published mechanism.</summary>
internal static class PublishedMechanism
{
    extension(ModelSettings settings)
    {
        public bool IsOfMechanism => settings.Source is not null;

        /// <summary>Empty for any other model.</summary>
        public string NoiseMethods => settings.IsOfMechanism ? SharedSentences.MechanismNoise : "";

        public IReadOnlyList<string> References => settings.Source is { } paper ? [paper] : [];
    }
}
