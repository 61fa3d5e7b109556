using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>
/// A result folder appears whole or not at all: it is built beside its place and renamed into it. It lists the files
/// that VoleFit wrote, and is replaced only while it holds nothing else.
/// </summary>
internal static class ResultFolder
{
    private const string Manifest = ".volefit";
    private static readonly string[] Litter = [Manifest, ".DS_Store", "Thumbs.db", "desktop.ini"];

    /// <summary>Refuses a place that cannot be written, so that a long fit does not find out at its end.</summary>
    public static void Check(string folder) => Guard(folder, () =>
        {
            string place = Resolve(folder);
            for (string? path = place; path is not null; path = Path.GetDirectoryName(path))
            {
                if (File.Exists(path))
                {
                    throw new InputException(
                        $"{Words.Printable(path)} is a file, so the result folder cannot go there. Choose another folder with --out."
                    );
                }
            }

            string[] foreign = Directory.Exists(place) ? [.. Entries(place).Except(Listed(place)).Take(4)] : [];
            if (foreign.Length > 0)
            {
                throw new InputException(
                    $"{Words.Printable(folder)} holds files that VoleFit did not write, such as {Words.List(foreign.Select(Words.Quote))}. "
                        + "Nothing was changed. Choose another folder with --out, or move them."
                );
            }
        });

    /// <summary>Writes the folder. <c>draw</c> adds the report to the folder that it is given.</summary>
    public static void Write(string folder, Output output, Action<string>? draw, Work work) =>
        Staged(folder, (place, stage) =>
        {
            // The draws come last and take longest, so they start first.
            (string Name, Func<string> Text)[] files =
            [
                .. output.Tables.Reverse(),
                (ResultJson.FileName, () => ResultJson.Write(output.Result)),
            ];
            work.For(files.Length, i => File.WriteAllText(Path.Combine(stage, files[i].Name), files[i].Text()));
            draw?.Invoke(stage);
            File.WriteAllLines(Path.Combine(stage, Manifest), [.. Entries(stage).Order(StringComparer.Ordinal)]);
            work.Cancellation.ThrowIfCancellationRequested();
            Check(folder);
            Swap(place, stage);
        });

    /// <summary>Replaces the report inside a result folder, a whole file at a time, and leaves the rest as it is.</summary>
    public static void Redraw(string folder, Action<string> draw, CancellationToken cancellation = default) =>
        Staged(folder, (place, stage) =>
        {
            draw(stage);
            cancellation.ThrowIfCancellationRequested();
            string[] drawn = [.. Entries(stage)],
                listed = Listed(place);
            if (
                drawn
                    .Except(listed)
                    .FirstOrDefault(name => listed.Length > 0 && File.Exists(Path.Combine(place, name))) is
                { } foreign
            )
            {
                throw new InputException(
                    $"{Words.Printable(folder)}: VoleFit did not write {Words.Quote(foreign)}, and will not replace it. Move it, or choose another folder with --out."
                );
            }

            foreach (string name in drawn.Where(name => File.Exists(Path.Combine(stage, name))))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(place, name))!);
                File.Move(Path.Combine(stage, name), Path.Combine(place, name), overwrite: true);
            }

            File.WriteAllLines(Path.Combine(place, Manifest), listed.Union(drawn).Order(StringComparer.Ordinal));
        });

    public static Output Read(string folder)
    {
        string path = Path.Combine(folder, ResultJson.FileName);
        Output? output = null;
        Guard(folder, () =>
            output = File.Exists(path)
                ? new(
                    ResultJson.Read(File.ReadAllText(path), Words.Printable(path)).Stored,
                    [.. Directory.GetFiles(folder, "*.csv").Select(Table)]
                )
                : throw new InputException(
                    $"{Words.Printable(folder)} has no {ResultJson.FileName}. Name a folder that VoleFit wrote."
                )
        );
        return output!;
    }

    private static (string, Func<string>) Table(string path) => (Path.GetFileName(path), () => File.ReadAllText(path));

    private static void Swap(string place, string stage)
    {
        string old = stage + "-old";
        bool replacing = Directory.Exists(place);
        if (replacing)
        {
            Directory.Move(place, old);
        }

        try
        {
            Directory.Move(stage, place);
        }
        catch (IOException) when (replacing)
        {
            Directory.Move(old, place);
            throw;
        }

        if (replacing)
        {
            Directory.Delete(old, recursive: true);
        }
    }

    private static void Staged(string folder, Action<string, string> write) => Guard(folder, () =>
        {
            string place = Resolve(folder),
                stage = Path.Combine(Path.GetDirectoryName(place) ?? place, $".volefit-{Guid.NewGuid():N}");
            Directory.CreateDirectory(stage);
            try
            {
                write(place, stage);
            }
            finally
            {
                if (Directory.Exists(stage))
                {
                    Directory.Delete(stage, recursive: true);
                }
            }
        });

    private static string Resolve(string folder)
    {
        var place = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        return place.LinkTarget is null ? place.FullName : place.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static string[] Listed(string place) =>
        File.Exists(Path.Combine(place, Manifest)) ? File.ReadAllLines(Path.Combine(place, Manifest)) : [];

    private static IEnumerable<string> Entries(string place) =>
        Directory
            .EnumerateFileSystemEntries(place, "*", SearchOption.AllDirectories)
            .Where(path => !Litter.Contains(Path.GetFileName(path)))
            .Select(path => Path.GetRelativePath(place, path).Replace('\\', '/'));

    private static void Guard(string folder, Action act)
    {
        if (folder.Length == 0 || folder.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException("The result folder has no usable name. Give one, as in --out results.");
        }

        try
        {
            act();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{Words.Printable(folder)} cannot be used: {Words.Printable(error.Message)} Close any program that has it open, or choose another folder with --out."
            );
        }
    }
}
