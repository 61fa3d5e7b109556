namespace VoleFit.Analyses;

/// <summary>One of the parts that <c>--shard 3/16</c> splits a run into. Jobs are dealt out in turn, so that the parts take about as long.</summary>
internal sealed record Shard(int Part, int Parts)
{
    public static Shard Of(string? option) => option is null ? new(1, 1)
        : option.Split('/') is [var part, var parts] && int.TryParse(part, out int i) && int.TryParse(parts, out int n) && i >= 1 && i <= n && n <= 100_000 ? new(i, n)
        : throw new InputException($"--shard {Words.Quote(option)} is not a part of a run. Write PART/PARTS, counting from 1, as in --shard 3/16.");

    public int[] Jobs(int count) => [.. Enumerable.Range(0, count).Where(job => job % Parts == Part - 1)];
}
