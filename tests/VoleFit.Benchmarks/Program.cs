using BenchmarkDotNet.Running;
using VoleFit.Benchmarks;

// make bench [ONLY=kernels|commands|threads|scaling|peers]
if (args.Length < 2)
{
    Console.Error.WriteLine("Give the volefit program, the reference folder, and the part to run if not all.");
    return 2;
}

using var scratch = new ScratchFolder();
var volefit = new VoleFitProgram(executable: args[0], scratch);
var reference = new ReferenceFolder(root: args[1]);
string only = args.ElementAtOrDefault(2) ?? "";

(string Name, Action Run)[] parts =
[
    ("kernels", () => BenchmarkRunner.Run<GradientBenchmarks>()),
    ("commands", new CommandTimes(volefit, reference).Print),
    ("threads", new ThreadScaling(volefit, reference).Print),
    ("scaling", new CensusScaling(volefit, reference, scratch).Print),
    ("peers", new PeerComparison(volefit, reference, scratch).Print),
];
string[] names = [.. parts.Select(part => part.Name)];
if (only != "" && !names.Contains(only))
{
    Console.Error.WriteLine($"There is no part called {only}. The parts are {string.Join(", ", names)}.");
    return 2;
}

try
{
    foreach ((string name, Action run) in parts)
    {
        if (only == "" || only == name)
        {
            run();
        }
    }
}
catch (BenchmarkException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}

return 0;
