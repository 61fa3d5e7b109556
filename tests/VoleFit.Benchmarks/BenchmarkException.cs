namespace VoleFit.Benchmarks;

/// <summary>Something that must be mended before any further figure can be trusted.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
