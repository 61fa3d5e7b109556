using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

/// <summary>Pieces of the name that a result folder has when the user gives none.</summary>
internal static class FolderNames
{
    /// <summary>A file's name without its folder and extension, and never that of a hidden folder.</summary>
    public static string Stem(string file)
    {
        string stem = Path.GetFileNameWithoutExtension(file).TrimStart('.');
        return stem.Length > 0 ? stem : "census";
    }

    /// <summary>As in "porsanger-test", or only "test" if no file was read.</summary>
    public static string For(string? file, string what) => file is null ? what : $"{Stem(file)}-{what}";

    /// <summary>Keeps the shards of one run apart.</summary>
    public static string PartSuffix(Options options) => options.IsShard ? $"-part-{options.Part.Part}" : "";
}
