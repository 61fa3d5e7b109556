using System.Text.Json;
using System.Text.Json.Nodes;
using VoleFit.Reports;
using VoleFit.Reports.Documents;
using VoleFit.Results;

namespace VoleFit.Tests.Reports;

/// <summary>A result is checked when it is opened, so that a report need not doubt it.</summary>
/// <remarks>Charts share ScottPlot's fonts, so no other test may draw while these build theirs.</remarks>
[Collection(nameof(DamagedResultTests))]
[CollectionDefinition(nameof(DamagedResultTests), DisableParallelization = true)]
public class DamagedResultTests
{
    private const int KeysDeep = 4;
    private const int LongestSeries = 3;

    private static readonly Lock Drawing = new();

    public static TheoryData<string> Fixtures =>
        [.. Directory.GetDirectories(Files.Fixture("stored")).Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Fixtures))]
    [Trait("Category", "Long")]
    public void A_damaged_result_is_refused_or_makes_a_whole_report(string fixture)
    {
        string text = File.ReadAllText(Path.Combine(Files.Fixture("stored"), fixture, ResultJson.FileName));
        Assert.NotNull(OpenUnlessRefused(text));

        JsonNode stored = Abridged(JsonNode.Parse(text));
        var damaged = Damage.EachInTurn(stored, KeysDeep).Select(harm => (Harm: harm, Text: stored.ToJsonString()));
        string[] holes = [.. damaged.AsParallel().Select(one => HoleIn(one.Text, one.Harm)).OfType<string>()];
        Assert.True(holes.Length == 0, string.Join('\n', holes));
    }

    /// <summary>What went wrong, or null if the result was refused or made a report.</summary>
    private static string HoleIn(string text, string harm)
    {
        Exception error = Record.Exception(() => ReportUnlessRefused(text));
        return error is null ? null : $"With {harm}: {error}";
    }

    private static CommandResult OpenUnlessRefused(string text)
    {
        try
        {
            return ResultJson.Read(text, "stored").Result;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static void ReportUnlessRefused(string text)
    {
        if (OpenUnlessRefused(text) is not { } result)
        {
            return;
        }

        Document report = ReportWriter.Compose(result);
        Assert.NotEmpty(TerminalDigest.Of(report));
        foreach (Table table in report.Blocks.OfType<Table>())
        {
            Assert.All(table.Rows, row => Assert.Equal(table.Header.Length, row.Length));
        }

        using Lock.Scope turn = Drawing.EnterScope();
        foreach (Figure figure in report.Blocks.OfType<Figure>())
        {
            Assert.All(figure.Charts(), Assert.NotNull);
        }
    }

    /// <summary>
    /// Long series only cost time, so they are cut short, unless the result would then be refused.
    /// </summary>
    private static JsonNode Abridged(JsonNode stored)
    {
        JsonNode copy = stored.DeepClone();
        CutSeries(copy);
        return OpenUnlessRefused(copy.ToJsonString()) is null ? stored : copy;
    }

    private static void CutSeries(JsonNode node)
    {
        if (node is JsonObject parts)
        {
            foreach ((_, JsonNode part) in parts)
            {
                CutSeries(part);
            }
        }
        else if (node is JsonArray items)
        {
            if (items.Count > LongestSeries && items.All(IsNumberOrGap))
            {
                items.RemoveRange(LongestSeries, items.Count - LongestSeries);
            }

            foreach (JsonNode item in items)
            {
                CutSeries(item);
            }
        }
    }

    private static bool IsNumberOrGap(JsonNode item) => item is null || item.GetValueKind() == JsonValueKind.Number;
}
