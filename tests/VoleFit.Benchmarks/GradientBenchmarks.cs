using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using VoleFit.Analyses;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;

namespace VoleFit.Benchmarks;

/// <summary>One gradient of the seasonal model on 30 simulated years.</summary>
[MemoryDiagnoser]
[Config(typeof(Quick))]
public class GradientBenchmarks
{
    private const int Years = 30;
    private const int Seed = 1;

    private ITarget? target;
    private ArraySegment<double> position;
    private ArraySegment<double> gradient;

    [Params(1, 19, 84)]
    public int Sites { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        target = SimulatedTarget(Sites);

        // Aligned as the sampler aligns them.
        position = Arena.Aligned(target.Dimension);
        gradient = Arena.Aligned(target.Dimension);
        target.Start(position, new double[target.DenseDimension], new RandomStream(Seed));
    }

    [Benchmark]
    public double Gradient()
    {
        if (target is null)
        {
            throw new InvalidOperationException("Setup has not been run.");
        }

        return target.Evaluate(position, gradient);
    }

    /// <summary>No command stops at one gradient, so this benchmark alone reaches into the library.</summary>
    private static ITarget SimulatedTarget(int sites)
    {
        var model = new SeasonalModel();
        var settings = Setting.Resolve(SimulateAnalysis.SettingsOf(model), []);
        var random = new RandomStream(Seed);
        var census = Trapping.Census(model, settings, Observation.Poisson, sites, Years, random);
        var stateSpace = (IStateSpaceModel)model.StateSpace([census], new());
        return stateSpace.NewTarget();
    }

    private sealed class Quick : ManualConfig
    {
        public Quick() => AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
    }
}
