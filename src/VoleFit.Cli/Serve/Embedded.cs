using System.Reflection;
using VoleFit.Reports;

namespace VoleFit.Cli.Serve;

/// <summary>The page and the manual, which ship inside the program.</summary>
internal static class Embedded
{
    /// <summary>Null if there is no such file.</summary>
    public static byte[]? Read(string name) => Read(typeof(Embedded).Assembly, name);

    /// <summary>The page is set in the reports' own font.</summary>
    public static byte[]? Font(string name) => Read(typeof(Report).Assembly, name);

    private static byte[]? Read(Assembly assembly, string name)
    {
        using Stream? stream = assembly.GetManifestResourceStream(name);
        if (stream is null)
        {
            return null;
        }

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
