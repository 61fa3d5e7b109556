using System.Text;

namespace VoleFit.Census;

/// <summary>Opens a user's file, or says why it cannot.</summary>
internal static class TextFile
{
    public static byte[] Bytes(string path)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{Words.Printable(path)}: " + (File.Exists(path) ? "the file cannot be opened. Close it in other programs, and check its permissions."
                : Directory.Exists(path) ? "this is a folder. Name the file inside it." : "there is no such file. Check the name and the folder."));
        }
    }

    public static string Read(string path) => Decode(Bytes(path), Words.Printable(Path.GetFileName(path)));

    public static string Decode(byte[] bytes, string file)
    {
        string text = Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');
        return text.IndexOf('\uFFFD') is >= 0 and int bad
            ? throw new InputException($"{file}, line {text.AsSpan(0, bad).Count('\n') + 1}: the text is not UTF-8. Save it as UTF-8.") : text;
    }
}
