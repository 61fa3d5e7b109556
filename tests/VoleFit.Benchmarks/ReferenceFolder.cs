namespace VoleFit.Benchmarks;

/// <summary>The folder with the censuses and the peers' programs.</summary>
internal sealed class ReferenceFolder(string root)
{
    public string Census(string name)
    {
        string path = Path.Combine(root, "data", name + ".csv");
        if (!File.Exists(path))
        {
            throw new BenchmarkException($"The census {path} is missing. Name the reference folder with SHARED=.");
        }

        return path;
    }

    public string PeerScript(string name) => Path.Combine(root, "peers", name);
}
