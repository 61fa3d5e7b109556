namespace VoleFit.Benchmarks;

/// <summary>The folder with the censuses and the peers' programs.</summary>
internal sealed class ReferenceFolder(string root)
{
    /// <summary>The demonstration census stands in for one that is not there.</summary>
    public string Census(string name)
    {
        string path = Path.Combine(root, "data", name + ".csv");
        return File.Exists(path) ? path : Path.Combine("datasets", "simulated-cyclic-voles.csv");
    }

    public string PeerScript(string name) => Path.Combine(root, "peers", name);
}
