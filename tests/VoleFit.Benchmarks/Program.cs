using BenchmarkDotNet.Running;
using VoleFit.Benchmarks;

// make bench [ONLY=kernels|commands|threads|scaling|peers]
string only = args.ElementAtOrDefault(2) ?? "";
if (only is "" or "kernels")
{
    BenchmarkRunner.Run<GradientBenchmarks>();
}

using var timer = new PeerComparison(args[0], args[1]);
foreach ((string name, Action run) in new (string, Action)[] { ("commands", timer.Commands), ("threads", timer.Threads), ("scaling", timer.Scaling), ("peers", timer.Peers) })
{
    if (only == "" || only == name)
    {
        run();
    }
}
