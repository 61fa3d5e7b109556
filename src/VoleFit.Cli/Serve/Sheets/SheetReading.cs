using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Census.Reading;

namespace VoleFit.Cli.Serve;

/// <summary>One attempt to read a census, with all that was found before any refusal.</summary>
internal sealed class SheetReading
{
    private readonly ReadingTrace trace = new();
    private readonly ReadingOptions options = new();

    public SheetReading(Submission given)
    {
        Given = given;
        InputFile sheet = given.Sheet ?? throw Uploads.Gone();
        try
        {
            options = CensusInput.Reading(given.Options) with
            {
                Effort = given.Effort,
                SiteTable = given.SiteTable,
                Trace = trace,
            };
            given.Options.Validate();
            Whole = CensusReader.Read(sheet, options);
            Chosen = CensusInput.Chosen(Whole, given.Options);
        }
        catch (InputException refusal)
        {
            Refusal = refusal;
        }

        Catches = trace.Of(sheet) ?? trace.Glance(sheet, options);
        Traces = [Catches, .. new[] { given.Effort, given.SiteTable }.OfType<InputFile>().Select(TraceOfOther)];
    }

    public Submission Given { get; }

    /// <summary>Before sites, species and years are chosen. Null if a file was refused.</summary>
    public CensusTable? Whole { get; }

    /// <summary>Null if there is a refusal.</summary>
    public CensusTable? Chosen { get; }

    public InputException? Refusal { get; }

    public SheetTrace Catches { get; }

    /// <summary>The catches, and then any tables of effort and of sites.</summary>
    public IReadOnlyList<SheetTrace> Traces { get; }

    private SheetTrace TraceOfOther(InputFile file) =>
        trace.Of(file) ?? trace.Glance(file, options with { Sheet = null });
}
