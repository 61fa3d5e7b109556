using VoleFit.Census;

namespace VoleFit.Cli.Serve;

/// <summary>The last few sheets that the page uploaded. They are kept in memory, under random ids.</summary>
internal sealed class Uploads
{
    private const int MostKept = 6;

    private readonly List<Upload> kept = [];
    private readonly Lock keeping = new();

    /// <summary>Returns the sheet's id.</summary>
    public string Keep(InputFile file)
    {
        var upload = new Upload(Guid.NewGuid().ToString("N"), file);
        lock (keeping)
        {
            if (kept.Count == MostKept)
            {
                kept.RemoveAt(0);
            }

            kept.Add(upload);
        }

        return upload.Id;
    }

    public InputFile Open(string? id)
    {
        lock (keeping)
        {
            Upload? found = kept.Find(upload => upload.Id == id);
            if (found is null)
            {
                throw new InputException("That sheet is no longer here.", "Choose the file again.");
            }

            return found.File;
        }
    }

    private sealed record Upload(string Id, InputFile File);
}
