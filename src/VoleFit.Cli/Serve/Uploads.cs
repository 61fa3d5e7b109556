using VoleFit.Census;

namespace VoleFit.Cli.Serve;

/// <summary>The sheets that the page used last. They are kept in memory, under random ids.</summary>
internal sealed class Uploads
{
    private const int MostKept = 12;

    private readonly List<Upload> kept = [];
    private readonly Lock keeping = new();

    public static InputException Gone() => new("That sheet is no longer here.", "Choose the file again.");

    public SheetReply Keep(InputFile file)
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

        return new(upload.Id, file.Name);
    }

    public InputFile Open(string? id)
    {
        lock (keeping)
        {
            Upload? found = kept.Find(upload => upload.Id == id);
            if (found is null)
            {
                throw Gone();
            }

            kept.Remove(found);
            kept.Add(found);

            return found.File;
        }
    }

    private sealed record Upload(string Id, InputFile File);
}
