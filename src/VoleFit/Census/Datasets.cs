using VoleFit.Census.Reading;

namespace VoleFit.Census;

/// <summary>The example censuses and published tables of datasets/, which ship inside the library.</summary>
internal static class Datasets
{
    public const string UsualExample = "voles";

    private static readonly Dictionary<string, string> ExampleFiles = new()
    {
        [UsualExample] = "simulated-cyclic-voles",
        ["lynx"] = "lynx",
    };

    /// <summary>By the short name that a user gives.</summary>
    public static InputFile Example(string name)
    {
        if (!ExampleFiles.TryGetValue(name, out string? file))
        {
            throw new InputException($"{Words.Quote(name)} is not an example.", Words.Suggest(name, ExampleFiles.Keys));
        }

        return Open(file) with
        {
            Origin = new() { Example = name },
        };
    }

    /// <summary>By its file's name, without the extension.</summary>
    public static InputFile Open(string name)
    {
        string file = name + ".csv";
        using Stream? stream = typeof(Datasets).Assembly.GetManifestResourceStream(file);
        if (stream is null)
        {
            throw new InvalidOperationException($"The library was built without {file}.");
        }

        return InputFile.From(file, stream);
    }

    /// <summary>The rows below the header.</summary>
    public static IEnumerable<string[]> Rows(string name)
    {
        Sheet sheet = Sheet.Read(Open(name), new ReadingOptions(), new Account(name), score: _ => 1);
        return sheet.Rows.Skip(1).Select(row => row.Cells);
    }
}
