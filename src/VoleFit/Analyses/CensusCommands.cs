using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>The three analyses of a census, by name, for the library and the browser page.</summary>
internal static class CensusCommands
{
    private const string Shared = "site species years group column missing sheet encoding date-format decimal season-months effort observation seed ";

    private static readonly Dictionary<string, (Func<CensusTable, Options, Work, Output> Run, string Takes)> All = new()
    {
        ["fit"] = (FitAnalysis.Run, Shared + "model resource consumer season split order step exclude covariate set prior forecast offset summer-length method chains draws"),
        ["test"] = (TestAnalysis.Run, Shared + "scenario prior-scale offset summer-length chains draws"),
        ["compare"] = (CompareAnalysis.Run, Shared + "models season order"),
    };

    public static string[] Takes(string command) => All.TryGetValue(command, out var known) ? known.Takes.Split(' ') : throw new InputException($"{Words.Quote(command)} is not an analysis. {Words.Suggest(command, All.Keys)}");

    public static Options Options(string command, IReadOnlyList<KeyValuePair<string, string>> given)
    {
        Takes(command);
        return OptionParser.Read(OptionParser.Identify(CommandNames.Find(command) ?? Command.Fit, given));
    }

    public static Output Run(string command, CensusTable census, Options options, Work work) => All[command].Run(census, options, work);
}
