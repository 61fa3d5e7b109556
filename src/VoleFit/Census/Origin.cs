namespace VoleFit.Census;

/// <summary>Where a file came from, as far as the command that reproduces a result needs more than its name.</summary>
internal sealed record Origin
{
    /// <summary>Its relative path, if it was in another folder. A whole path would tell readers of the user's computer.</summary>
    public string? Path { get; init; }

    /// <summary>Its short name, if it is inside VoleFit.</summary>
    public string? Example { get; init; }

    public static Origin Of(string path)
    {
        bool isWhole = System.IO.Path.IsPathRooted(path);
        bool isNameAlone = System.IO.Path.GetFileName(path) == path;
        return isWhole || isNameAlone
            ? new()
            : new() { Path = path.Replace(System.IO.Path.DirectorySeparatorChar, '/') };
    }
}
