namespace VoleFit.Benchmarks;

/// <summary>A temporary folder for what the timed programs write.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("volefit-bench").FullName;

    public string PathOf(string name) => Path.Combine(root, name);

    public void Dispose() => Directory.Delete(root, recursive: true);
}
