using System.Diagnostics;
using System.Text;
using VoleFit.Census;
using VoleFit.Cli;

namespace VoleFit.Tests;

internal static class Files
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string SharedRoot { get; } = Environment.GetEnvironmentVariable("VOLEFIT_SHARED") ?? Path.Combine(Root, "..", "shared");

    public static string Demo => Dataset("simulated-cyclic-voles.csv");

    public static string Dataset(string name) => Path.Combine(Root, "datasets", name);

    public static string Fixture(string name) => Path.Combine(Root, "tests", "VoleFit.Tests", "Fixtures", name);

    public static string Shared(string name) => Path.Combine(SharedRoot, name);

    public static CensusTable Census(string text, ReadingOptions options = null) => CensusReader.Read(new("census.csv", Encoding.UTF8.GetBytes(text)), options ?? new());

    public static string Rscript(params string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo("Rscript", args) { RedirectStandardOutput = true });
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "VoleFit.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}

internal sealed record Run(int Exit, string Out, string Error)
{
    public System.Text.Json.Nodes.JsonNode Json => System.Text.Json.Nodes.JsonNode.Parse(Out);

    public System.Text.Json.Nodes.JsonNode First => Json["results"][0];

    public static Run Volefit(params string[] args) => Until(CancellationToken.None, args);

    public static Run Until(CancellationToken cancellation, params string[] args)
    {
        using StringWriter output = new(), error = new();
        var exit = Commands.Run(args, new Terminal(output, error, false, cancellation));
        return new(exit, output.ToString(), error.ToString());
    }

    public void Refuses(params string[] words)
    {
        Assert.True(Exit == 2, $"exit {Exit}: {Error}");
        Assert.All(words, word => Assert.Contains(word, Error));
        Assert.DoesNotContain("   at ", Error);
    }
}

/// <summary>A test class with a folder of its own.</summary>
public abstract class Scratch : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("volefit-test").FullName;

    protected string Out => Path.Combine(Folder, "out");

    protected string PdfText
    {
        get
        {
            using var pdf = UglyToad.PdfPig.PdfDocument.Open(Path.Combine(Out, "report.pdf"));
            return string.Join("\f", pdf.GetPages().Select(page => string.Join(" ", page.GetWords().Select(word => word.Text))));
        }
    }

    public void Dispose()
    {
        Directory.Delete(Folder, true);
        GC.SuppressFinalize(this);
    }

    protected string Write(string text, string name = "census.csv")
    {
        File.WriteAllText(Path.Combine(Folder, name), text);
        return Path.Combine(Folder, name);
    }

    /// <summary>Runs a command for its numbers alone.</summary>
    private protected Run Numbers(params string[] args) => Run.Volefit([.. args, "--out", Out, "--json", "--no-report"]);

    private protected Run Reported(params string[] args) => Run.Volefit([.. args, "--out", Out]);

    protected string Simulated(params string[] args)
    {
        var run = Numbers(["simulate", .. args]);
        Assert.True(run.Exit == 0, run.Error);
        return Write(File.ReadAllText(Path.Combine(Out, "census.csv")), "simulated.csv");
    }
}

/// <summary>Runs where the reference answers and real censuses are at hand.</summary>
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Directory.Exists(Files.Shared("reference")) ? null : "The shared folder is not here.";
}

public sealed class RFactAttribute : FactAttribute
{
    public RFactAttribute() => Skip = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, "Rscript"))) ? null : "R is not installed.";
}
