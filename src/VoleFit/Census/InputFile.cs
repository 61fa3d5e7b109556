using System.Security.Cryptography;
using VoleFit.Problems;

namespace VoleFit.Census;

/// <summary>A user's file. Its name is for messages, and never a path.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const string StandardInput = "-";
    private const int BufferBytes = 1 << 16;

    public Origin Origin { get; init; } = new();

    public string Sha256 => Convert.ToHexStringLower(SHA256.HashData(Bytes));

    /// <summary>The path "-" is standard input.</summary>
    public static InputFile Open(string path)
    {
        try
        {
            if (path == StandardInput)
            {
                using Stream input = Console.OpenStandardInput();
                return From("stdin", input) with { Origin = new() { Path = StandardInput } };
            }

            // A spreadsheet program may still have the file open.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return From(Path.GetFileName(path), file) with { Origin = Origin.Of(path) };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(WhyUnreadable(path).At(Words.Printable(path)));
        }
    }

    public static InputFile From(string name, Stream stream)
    {
        long knownLength = stream.CanSeek ? stream.Length : 0;
        RequireWithinLimit(name, knownLength);
        using var copy = new MemoryStream((int)knownLength);
        var buffer = new byte[BufferBytes];
        int read = stream.Read(buffer);
        while (read > 0)
        {
            RequireWithinLimit(name, copy.Length + read);
            copy.Write(buffer, 0, read);
            read = stream.Read(buffer);
        }

        bool fillsItsBuffer = copy.Length == copy.Capacity;
        return new(name, fillsItsBuffer ? copy.GetBuffer() : copy.ToArray());
    }

    public static InputException TooLarge(string name) =>
        Limits.Passed(Words.Printable(name), $"{Limits.FileBytes / Limits.Megabyte} MB for a file");

    private static void RequireWithinLimit(string name, long bytes)
    {
        if (bytes > Limits.FileBytes)
        {
            throw TooLarge(name);
        }
    }

    private static Problem WhyUnreadable(string path)
    {
        if (File.Exists(path))
        {
            return new("the file cannot be opened.", "Close it in other programs, and check its permissions.");
        }

        if (Directory.Exists(path))
        {
            return new("this is a folder.", "Name the file inside it.");
        }

        string cure = NearestFile(path) is { } nearest
            ? $"The nearest is {Words.Quote(nearest)}."
            : "Check the name and the folder.";
        return new("there is no such file.", cure);
    }

    /// <summary>A name in the same folder that differs by a slip, or by an extension that Windows hides.</summary>
    private static string? NearestFile(string path)
    {
        const int MostSlips = 2;
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        string typed = Path.GetFileName(path).ToUpperInvariant();
        int Slips(string name) =>
            Math.Min(
                Words.Distance(typed, name.ToUpperInvariant()),
                Words.Distance(typed, Path.GetFileNameWithoutExtension(name).ToUpperInvariant())
            );

        var readable = new EnumerationOptions { IgnoreInaccessible = true };
        IEnumerable<string> files = Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "*", readable) : [];
        string? nearest = files.Select(Path.GetFileName).OfType<string>().MinBy(Slips);
        return nearest is not null && Slips(nearest) <= MostSlips ? nearest : null;
    }
}
