using System.Security.Cryptography;

namespace VoleFit.Census;

/// <summary>A user's file. Its name is for messages, and never a path.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public string Sha256 => Convert.ToHexStringLower(SHA256.HashData(Bytes));

    /// <summary>The path "-" is standard input.</summary>
    public static InputFile Open(string path)
    {
        try
        {
            using Stream stream = path == "-" ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return From(path == "-" ? "stdin" : Path.GetFileName(path), stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{Words.Printable(path)}: " + (File.Exists(path) ? "the file cannot be opened. Close it in other programs, and check its permissions."
                : Directory.Exists(path) ? "this is a folder. Name the file inside it." : "there is no such file. Check the name and the folder."));
        }
    }

    public static InputException TooLarge(string name) => Limits.Passed(Words.Printable(name), $"{Limits.FileBytes >> 20} MB for a file");

    public static InputFile From(string name, Stream stream)
    {
        using var copy = new MemoryStream(!stream.CanSeek ? 0 : stream.Length <= Limits.FileBytes ? (int)stream.Length : throw TooLarge(name));
        var buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            copy.Write(buffer, 0, copy.Length + read <= Limits.FileBytes ? read : throw TooLarge(name));
        }

        return new(name, copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray());
    }
}
