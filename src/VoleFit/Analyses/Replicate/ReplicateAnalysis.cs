using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Analyses;

/// <summary><c>volefit replicate</c>: a source paper's published values beside the same quantities computed here.</summary>
internal static class ReplicateAnalysis
{
    /// <summary>The start of a paper's name is enough, from this many letters.</summary>
    private const int LeastLetters = 4;

    private static readonly Dictionary<string, Func<Options, Work, Replication>> ByPaper = new()
    {
        ["burkey-stenseth-1994"] = (options, _) => Burkey.Run(options.Random()),
        ["stenseth-1985"] = (_, _) => Stenseth.Run(),
        ["taylor-2013"] = Taylor.Run,
        ["svennungsen-2005"] = (_, _) => Svennungsen.Run(),
        ["turchin-ostfeld-1997"] = (options, work) => Turchin.Run(options.Random(), work),
    };

    public static IEnumerable<string> Papers => ByPaper.Keys;

    public static string Find(string name)
    {
        bool IsMeant(string paper) =>
            name.Length >= LeastLetters && paper.StartsWith(name, StringComparison.OrdinalIgnoreCase);

        if (Papers.FirstOrDefault(IsMeant) is { } found)
        {
            return found;
        }

        throw new InputException($"{Words.Quote(name)} is not a source paper.", Words.Suggest(name, Papers));
    }

    public static Output Run(Options options, Work work)
    {
        Replication replication = ByPaper[Find(options.Model ?? "")](options, work);
        var result = new ReplicationResult(RunRecord.Of(options, census: null, []), replication);
        return Output.Of(result, [result.Table()]);
    }
}
