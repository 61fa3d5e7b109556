using VoleFit.Census;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>replicate</c>.</summary>
internal sealed record ReplicationResult(RunRecord Run, Replication Replication) : CommandResult(Run)
{
    public override StoredResult ToStored() => ReplicateMapping.ToStored(this);

    /// <summary>replication.csv: every published value beside VoleFit's.</summary>
    public ResultFile Table() => new("replication.csv", TableText);

    private string TableText()
    {
        var csv = new CsvText("table", "row", "column", "published", "ours", "match", "likely_cause");
        foreach (ReplicatedTable table in Replication.Tables)
        {
            foreach (ReplicatedCell cell in table.Cells)
            {
                csv.Row(
                    table.Title,
                    cell.Row,
                    cell.Column,
                    cell.Published,
                    cell.Ours,
                    cell.Match ? "yes" : "no",
                    cell.Cause
                );
            }
        }

        return csv.ToString();
    }
}

/// <summary>A paper's published values beside VoleFit's.</summary>
/// <param name="Model">The name of the paper's model.</param>
/// <param name="Source">The paper, as a reference.</param>
/// <param name="Remarks">What a reader must know of how they were computed.</param>
/// <param name="Tables">The values.</param>
internal sealed record Replication(
    string Model,
    string Source,
    IReadOnlyList<string> Remarks,
    IReadOnlyList<ReplicatedTable> Tables
)
{
    /// <summary>For a paper whose results are maps.</summary>
    public SweepMap? Map { get; init; }
}

internal static class ReplicateMapping
{
    public static StoredResult ToStored(ReplicationResult result)
    {
        Replication replication = result.Replication;
        var entry = new StoredEntry
        {
            Model = replication.Model,
            Source = replication.Source,
            Remarks = replication.Remarks,
            Replication = replication.Tables,
        };
        return result.Run.ToStored(
            Command.Replicate,
            [replication.Map is { } map ? SweepMapping.Add(entry, map) : entry]
        );
    }

    public static ReplicationResult From(StoredResult stored)
    {
        StoredEntry entry = stored.Results[0];
        IReadOnlyList<ReplicatedTable> tables = Stored.Need(entry.Replication, "replication");
        Stored.Require(tables.All(table => table.HasEveryCell), "replication");
        var replication = new Replication(entry.Model, SourceOf(entry), Stored.Need(entry.Remarks, "remarks"), tables)
        {
            Map = entry.Sweep is null ? null : SweepMapping.MapOf(entry),
        };
        return new(RunRecord.From(stored), replication);
    }

    /// <summary>Version 0.1.0 stored no source for the two papers whose models are not mechanisms.</summary>
    private static string SourceOf(StoredEntry entry) =>
        entry switch
        {
            { Source: { } source } => source,
            { Model: Models.SeasonalAr.SeasonalModel.Id } => Papers.Svennungsen,
            _ => Papers.Turchin,
        };
}
