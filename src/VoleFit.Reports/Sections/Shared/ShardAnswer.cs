using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Sections;

/// <summary>What a part of a run says in place of its answers.</summary>
internal static class ShardAnswer
{
    public static Answer Of(string shard) =>
        new(
            "Is this the whole run?",
            $"No, it is part {shard}.",
            "volefit merge joins the parts, and draws the report."
        );
}
