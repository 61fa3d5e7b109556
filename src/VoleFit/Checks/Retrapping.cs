using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Observations;

namespace VoleFit.Checks;

/// <summary>What trapping showed in each cell of a panel, or NaN in a gap.</summary>
/// <param name="Logs">Observed log abundance, on the first trapping method's scale.</param>
/// <param name="Values">The counts or densities.</param>
internal sealed record Recording(double[] Logs, double[] Values);

/// <summary>A new run of a model as it was recorded, and whether it left the census's range far behind.</summary>
internal sealed record Retrapped(Recording Recording, bool Exploded, bool DiedOut);

/// <summary>Runs a model anew, and sees it through the census's own sites, effort, gaps and observation model.</summary>
internal sealed class Retrapping
{
    /// <summary>A wild run is held within this of the census's log abundance, so that it can still be trapped.</summary>
    private const double Leeway = 50;

    /// <summary>A run has died out if it stays far below the census for this many years at the end.</summary>
    private const int LastYears = 2;

    private static readonly double Thousandfold = Math.Log(1000);

    private readonly ISimulator model;
    private readonly Panel panel;
    private readonly Recorder recorder;
    private readonly CatchFactors factors;
    private readonly double lowest;
    private readonly double highest;
    private readonly double offset;
    private readonly double zeroOffset;
    private readonly int firstLateCensus;

    public Retrapping(ISimulator model)
    {
        this.model = model;
        panel = model.Panel;
        factors = model.CatchFactors;
        recorder = model.Observation.RecorderFor(panel);
        IsExact = !model.Observation.GivesProbability;

        double[] observed = [.. panel.LogAbundance().Where(double.IsFinite)];
        lowest = observed.Min();
        highest = observed.Max();
        offset = panel.Offset;
        zeroOffset = panel.ZeroOffset;

        int firstLateYear = panel.FirstYear + panel.Years - LastYears;
        firstLateCensus = Enumerable.Range(0, panel.Censuses).First(census => panel.Year(census) >= firstLateYear);
    }

    /// <summary>The census is taken as true abundance, so a run's states are compared with it and zeros mean nothing.</summary>
    public bool IsExact { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Retrapped Draw(Snapshot draw, RandomStream random)
    {
        // The run's true log abundance is overwritten, cell by cell, with what trapping shows of it.
        double[] logs = model.Rerun(draw, random);
        var values = new double[logs.Length];
        double scale = model.ObservationScale(draw.Parameters);
        int censuses = panel.Censuses;
        double top = double.NegativeInfinity;
        double lateTop = double.NegativeInfinity;
        for (int cell = 0; cell < logs.Length; cell++)
        {
            if (!panel.IsTrapped(cell))
            {
                logs[cell] = double.NaN;
                values[cell] = double.NaN;
                continue;
            }

            double z = WithinLeeway(logs[cell]);
            top = Math.Max(top, z);
            if (cell % censuses >= firstLateCensus)
            {
                lateTop = Math.Max(lateTop, z);
            }

            double logFactor = factors.LogFactor(draw.Parameters, panel, cell);
            values[cell] = recorder.Draw(z + logFactor, panel.Efforts[cell], scale, random);
            logs[cell] = IsExact ? z : ObservedLog(values[cell], panel.Efforts[cell]) - logFactor;
        }

        return new(new(logs, values), Exploded: top > highest + Thousandfold, DiedOut: lateTop < lowest - Thousandfold);
    }

    /// <summary>A run that overflowed is NaN, and counts as high.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WithinLeeway(double z) =>
        double.IsNaN(z) ? highest + Leeway : Math.Clamp(z, lowest - Leeway, highest + Leeway);

    /// <summary>A replicate may hold a zero where the census, and so its offset, has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ObservedLog(double value, double effort)
    {
        double positive = value + offset > 0 ? value + offset : zeroOffset;
        return Math.Log(positive / effort);
    }
}
