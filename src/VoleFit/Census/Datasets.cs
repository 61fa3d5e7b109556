using VoleFit.Census.Reading;

namespace VoleFit.Census;

/// <summary>The example censuses and published tables of datasets/, which ship inside the library.</summary>
internal static class Datasets
{
    public static IReadOnlyDictionary<string, string> Examples { get; } = new Dictionary<string, string> { ["voles"] = "simulated-cyclic-voles", ["lynx"] = "lynx" };

    public static InputFile Open(string name)
    {
        using Stream stream = typeof(Datasets).Assembly.GetManifestResourceStream(name + ".csv")!;
        return InputFile.From(name + ".csv", stream);
    }

    /// <summary>The rows below the header.</summary>
    public static IEnumerable<string[]> Rows(string name) => Sheet.Read(Open(name), new(), new(name), _ => 1).Rows.Skip(1).Select(row => row.Cells);
}
