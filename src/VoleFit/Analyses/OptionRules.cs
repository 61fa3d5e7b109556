using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Requests;

namespace VoleFit.Analyses;

/// <summary>What the declarations of the options cannot know, because it belongs to a higher layer.</summary>
internal static partial class OptionRules
{
    /// <summary>The parser's checks, and that the observation model exists.</summary>
    public static void Validate(this Options options)
    {
        OptionParser.Check(options);
        if (options.Observation is not null)
        {
            Observation.Named(options.Observation);
        }
    }

    public static RandomStream Random(this Options options) => new(options.SeedOrDefault);
}
