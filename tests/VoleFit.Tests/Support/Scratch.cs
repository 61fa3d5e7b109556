using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests;

/// <summary>A test class with a folder of its own.</summary>
public abstract class Scratch : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("volefit-test").FullName;

    /// <summary>Where commands write their result.</summary>
    protected string Out => Path.Combine(Folder, "out");

    /// <summary>The words of the last report, with a form feed between pages.</summary>
    protected string PdfText
    {
        get
        {
            using var pdf = PdfDocument.Open(Path.Combine(Out, "report.pdf"));
            return string.Join("\f", pdf.GetPages().Select(TextOf));
        }
    }

    /// <summary>The first population of the last fit, read back from its folder.</summary>
    private protected Fit SavedFit => ((FitResult)ResultFolder.Read(Out).Result).Populations[0].Fit;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Writes a file, and returns its path.</summary>
    protected string Write(string text, string name = "census.csv")
    {
        string path = Path.Combine(Folder, name);
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>Runs simulate, and returns the path of a copy of its census.</summary>
    protected string Simulated(params string[] args)
    {
        Run run = Numbers(["simulate", .. args]);
        Assert.True(run.Exit == 0, run.Error);
        return Write(File.ReadAllText(Path.Combine(Out, "census.csv")), "simulated.csv");
    }

    /// <summary>Runs a command for its numbers alone.</summary>
    private protected Run Numbers(params string[] args) =>
        Run.Volefit([.. args, "--out", Out, "--json", "--no-report"]);

    /// <summary>Runs a command, and draws its report. Its PNGs are coarse unless it asks otherwise, to save time.</summary>
    private protected Run Reported(params string[] args) =>
        Run.Volefit([.. args, "--out", Out, .. args.Contains("--dpi") ? [] : new[] { "--dpi", "50" }]);

    private static string TextOf(Page page) => string.Join(" ", page.GetWords().Select(word => word.Text));
}
