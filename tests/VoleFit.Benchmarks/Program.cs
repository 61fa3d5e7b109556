using BenchmarkDotNet.Running;
using VoleFit.Benchmarks;

// make bench [ONLY=kernels|peers]
string only = args.ElementAtOrDefault(2) ?? "";
if (only is "" or "kernels")
{
    BenchmarkRunner.Run<GradientBenchmarks>();
}

if (only is "" or "peers")
{
    new PeerComparison(args[0], args[1]).Run();
}
