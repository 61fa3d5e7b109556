using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using VoleFit.Analyses;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Models.SeasonalAr;

namespace VoleFit.Benchmarks;

/// <summary>One gradient of the seasonal model on 30 simulated years.</summary>
[MemoryDiagnoser]
[Config(typeof(Quick))]
public unsafe class GradientBenchmarks
{
    private readonly Arena arena = new();
    private ITarget? target;
    private double* position, gradient;

    [Params(1, 19, 84)]
    public int Sites { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var model = new SeasonalModel();
        var census = SimulateAnalysis.Census(model, Setting.Resolve(SimulateAnalysis.SettingsOf(model), []), Observation.Poisson, Sites, 30, new(1));
        target = ((IStateSpaceModel)model.StateSpace([census], new())).NewTarget();
        position = arena.Take<double>(target.Dimension);
        gradient = arena.Take<double>(target.Dimension);
        target.Start(new(position, target.Dimension), new double[target.DenseDimension], new(1));
    }

    [Benchmark]
    public double Gradient() => target!.Evaluate(new(position, target.Dimension), new(gradient, target.Dimension));

    private sealed class Quick : ManualConfig
    {
        public Quick() => AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
    }
}
