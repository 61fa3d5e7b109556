using System.Globalization;

namespace VoleFit.Requests;

/// <summary>One of the parts that <c>--shard 3/16</c> splits a run into, counting from 1.</summary>
internal sealed record Shard(int Part, int Parts)
{
    private const int MostParts = 100_000;

    public static Shard Whole { get; } = new(1, 1);

    private bool IsPossible => Part >= 1 && Part <= Parts && Parts <= MostParts;

    public static Shard Parse(string text)
    {
        Shard? shard = Read(text);
        if (shard is not { IsPossible: true })
        {
            throw new InputException(
                $"{Option.Shard} {Words.Quote(text)} is not a part of a run.",
                $"Write PART/PARTS, counting from 1, as in {Option.Shard.With("3/16")}."
            );
        }

        return shard;
    }

    /// <summary>This part's jobs. They are dealt out in turn, so that the parts take about as long.</summary>
    public int[] Jobs(int count) => [.. Enumerable.Range(0, count).Where(job => job % Parts == Part - 1)];

    private static Shard? Read(string text)
    {
        string[] sides = text.Split('/');
        if (
            sides.Length == 2
            && int.TryParse(sides[0], CultureInfo.InvariantCulture, out int part)
            && int.TryParse(sides[1], CultureInfo.InvariantCulture, out int parts)
        )
        {
            return new(part, parts);
        }

        return null;
    }
}
