using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Observations;

namespace VoleFit.Checks;

/// <summary>One possible future, at each of its censuses.</summary>
/// <param name="LogAbundance">True log abundance, as a mean over sites.</param>
/// <param name="Index">What trapping would show.</param>
internal sealed record ProjectedRun(double[] LogAbundance, double[] Index);

/// <summary>Runs a model on from the end of a past census through a future one, and traps it as the past was.</summary>
internal sealed class Projection(IFittedModel model, Panel past, Panel future)
{
    /// <summary>A run that explodes is trapped at this log abundance, whose exponential is still a number.</summary>
    private const double MostLogAbundance = 200;

    private readonly Recorder recorder = model.Observation.RecorderFor(past);

    /// <summary>The future census with other efforts to divide its catches by, if not its own.</summary>
    public Panel? Units { get; init; }

    public ProjectedRun Run(Snapshot draw, RandomStream random)
    {
        double[] z = model.Onward(draw, future, (_, mean, sd) => mean + (sd * random.Normal()), random);
        double scale = model.ObservationScale(draw.Parameters);
        var values = new double[z.Length];
        for (int cell = 0; cell < z.Length; cell++)
        {
            double seen = z[cell] + model.CatchFactors.LogFactor(draw.Parameters, future, cell);
            double held = Math.Min(seen, MostLogAbundance);
            values[cell] = double.IsNaN(held) ? held : recorder.Draw(held, future.Efforts[cell], scale, random);
        }

        var regional = new double[future.Censuses];
        for (int census = 0; census < regional.Length; census++)
        {
            regional[census] = Regional.Mean(future, census, cell => z[cell]);
        }

        return new(regional, Regional.Index(Units ?? future, values));
    }
}
